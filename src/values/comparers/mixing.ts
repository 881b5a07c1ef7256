/** Differs per process, so that no fixed input collides everywhere. */
export const seed: number = (Math.random() * 2 ** 32) | 0;

const float = /* @__PURE__ */ new Float64Array(1);
const floatHalves = /* @__PURE__ */ new Int32Array(/* @__PURE__ */ (() => float.buffer)());

/** MurmurHash3's finalizer: one-to-one, and each input bit affects every output bit. */
export function scramble(bits: number): number {
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}

/** Folds a hash into a running state. One-to-one in each argument, so no input fades. */
export function absorb(state: number, hash: number): number {
  return scramble((state + scramble(hash) + 0x3c6ef372) | 0);
}

/** Any number as 32 bits. `| 0` alone would merge fractions, and drop the high bits. */
export function toBits(value: number): number {
  if ((value | 0) === value) return value | 0;
  if (Number.isNaN(value)) return seed;
  float[0] = value;
  return absorb(floatHalves[0]! ^ seed, floatHalves[1]!);
}

export function hashString(text: string): number {
  const { length } = text;
  let state = seed ^ Math.imul(length, 0x9e3779b1);
  // Two code units fill the 32 bits of each step.
  for (let index = 0; index < length; index += 2) {
    const next = index + 1 < length ? text.charCodeAt(index + 1) : 0;
    const block = Math.imul(text.charCodeAt(index) | (next << 16), 0xcc9e2d51);
    state = Math.imul(state + (block ^ (block >>> 17)), 0x5bd1e995);
    state ^= state >>> 15;
  }
  return state;
}
