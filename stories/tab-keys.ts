import type { KeyboardEvent } from 'react';

/** For a tab list's `onKeyDown`: the arrow keys, Home and End choose a tab. */
export function moveBetweenTabs(event: KeyboardEvent<HTMLElement>) {
  const tabs = [...event.currentTarget.children] as HTMLElement[];
  const current = tabs.indexOf(event.target as HTMLElement);
  const next = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: -1 }[event.key];
  if (next === undefined) return;
  event.preventDefault();
  const tab = tabs.at(next % tabs.length)!;
  tab.focus();
  tab.click();
}
