import { hashString } from './mixing.js';
import type { EqualityComparer } from './types.js';

function foldCase(text: string): string {
  if (typeof text !== 'string') {
    throw new TypeError(`ignoreCase got a value of type ${typeof text}. Pass strings only.`);
  }
  // Both ways, so that ß, ẞ and SS meet, as do the two lower-case sigmas.
  return text.toLowerCase().toUpperCase();
}

/** Strings that are equal apart from letter case, the same in every locale. */
export const ignoreCase: EqualityComparer<string> = {
  equals: (a, b) => foldCase(a) === foldCase(b),
  hash: (text) => hashString(foldCase(text)),
};
