import { vi } from 'vitest';

const copies = (globalThis.libraryCopies ??= new Map());

/** A copy of the library that is loaded for this user alone, as a server's or a plugin's is. */
export async function copyFor(user) {
  if (!copies.has(user)) {
    vi.resetModules();
    copies.set(user, await import('react-ordered-slots'));
    // So that a later import does not get this copy.
    vi.resetModules();
  }
  return copies.get(user);
}

export function forgetCopies() {
  copies.clear();
  vi.resetModules();
}
