// Stands in for the package in the projects that run a feature's tests with no other feature.
import * as library from '../../src/index.js';

export * from '../../src/index.js';
export const SlotProvider = library.createSlotProvider([library[process.env.FEATURE]]);
