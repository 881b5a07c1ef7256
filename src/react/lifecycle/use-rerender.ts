'use client';

import { useReducer } from 'react';

const increment = (count: number): number => count + 1;

/** How often the component was asked to render again, and the function that asks. */
export function useRerender(): [count: number, rerender: () => void] {
  return useReducer(increment, 0);
}
