// Stands in for the package in the "basic" test project.
export * from '../../src/index.js';
export { BasicSlotProvider as SlotProvider } from '../../src/index.js';
