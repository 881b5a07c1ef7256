import { createContext } from 'react';

/** The toolbar's colour scheme, on a page of the docs. */
export const Scheme = createContext('system');
