// Most values are small trees, which plain recursion handles with no bookkeeping. One that runs
// past these limits may be cyclic or heavily shared, and starts over with the graph algorithms.
export const MAX_DEPTH = 64;
export const MAX_OBJECTS = 5000;

/** An object that took fewer steps than this is cheaper to read again than to remember. */
export const WORTH_REMEMBERING = 32;
