import { cpus } from 'node:os';
import { chosenSuites } from './options.js';

const SUITES = {
  slots: './slots/run.js',
  server: './server/run.js',
  layouts: './layouts/run.js',
  growth: './growth/run.js',
  collections: './collections/run.js',
  rows: './collections/rows.js',
  hashes: './collections/hash-quality.js',
};

const unknown = chosenSuites.find((name) => !Object.hasOwn(SUITES, name));
if (unknown)
  throw new Error(`There is no suite "${unknown}". Pick from ${Object.keys(SUITES).join(', ')}.`);

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
for (const name of chosenSuites.length ? chosenSuites : Object.keys(SUITES)) {
  await import(SUITES[name]);
}
