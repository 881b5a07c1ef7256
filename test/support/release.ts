// The real source of 0.3.0.
export * from '../.release/0af0af0/src/index.js';
export * from '../.release/0af0af0/src/devtools/index.js';
