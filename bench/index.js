import { cpus } from 'node:os';

const SUITES = {
  slots: './slots/run.js',
  collections: './collections/run.js',
  hashes: './collections/hash-quality.js',
};

const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !Object.hasOwn(SUITES, name));
if (unknown)
  throw new Error(`There is no suite "${unknown}". Pick from ${Object.keys(SUITES).join(', ')}.`);

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
for (const name of chosen.length ? chosen : Object.keys(SUITES)) await import(SUITES[name]);
