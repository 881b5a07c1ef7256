import { test } from 'vitest';

/** `npm run test:features` runs each feature's tests under a provider that has no other. */
export const HAS_ONE_FEATURE = !!process.env.FEATURE;

/** A test of where two features meet. */
export const testAcrossFeatures = test.skipIf(HAS_ONE_FEATURE);
