export { measureHash, type HashReport } from './measure-hash.js';
export { verifyEquality } from './verify-equality.js';
export { verifyOrdering } from './verify-ordering.js';
