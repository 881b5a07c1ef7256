import { hashString } from './mixing.js';
import type { EqualityComparer } from './types.js';

/** So that ß, ẞ and SS meet, as do the two lower-case sigmas. */
function bothWays(text: string): string {
  return text.toLowerCase().toUpperCase();
}

function foldCase(text: string): string {
  if (typeof text !== 'string') {
    throw new TypeError(`ignoreCase got a value of type ${typeof text}. Pass strings only.`);
  }
  // The dotless ı is the one letter that would meet another (I) which case folding keeps apart.
  return text.includes('ı') ? text.split('ı').map(bothWays).join('ı') : bothWays(text);
}

/** Strings that are equal apart from letter case, by Unicode's default case folding. */
export const ignoreCase: EqualityComparer<string> = {
  equals: (a, b) => foldCase(a) === foldCase(b),
  hash: (text) => hashString(foldCase(text)),
};
