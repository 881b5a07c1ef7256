import { parseArgs } from 'node:util';

const { values, positionals } = parseArgs({
  options: { release: { type: 'string' } },
  allowPositionals: true,
});

export const chosenSuites = positionals;
/** A git ref of this repository to measure as one more peer, if one was given. */
export const releaseRef = values.release;
