import { combineHashes, structural } from 'react-ordered-slots/core';
import { expect, test } from 'vitest';
import { allowConsole } from '../../support/console.js';

test('combineHashes warns once of words, and names structural.hash', () => {
  const warnings = allowConsole(/combineHashes got a value of type string.*structural\.hash/);
  combineHashes(1, NaN, true, undefined, structural.hash('a'));
  expect(warnings()).toEqual([]);
  combineHashes('a', 'b');
  combineHashes(1, 'c');
  expect(warnings()).toHaveLength(1);
});
