'use client';

import type { ServerRender } from '../registry/server-render.js';

/** How long an outlet stays inert for a contributor that is in the HTML but has not hydrated. */
const PATIENCE_MS = 1000;

/**
 * Returns a function that gives the keys of the hook contributions in an outlet's HTML, and
 * suspends until they can be rendered.
 */
export function createServerGate(
  server: ServerRender,
  slot: string,
  markerId: string,
  giveUp: () => void,
): () => string[] {
  let hasWaited = false;
  return () => {
    const marker = globalThis.document?.getElementById(markerId)?.dataset.keys;
    if (!marker) {
      // On the server: one task lets the rest of the page render, and record itself.
      if (hasWaited) return server.keysOf(slot);
      throw new Promise((resolve) => setTimeout(() => resolve((hasWaited = true))));
    }
    const keys = JSON.parse(marker) as string[];
    if (server.hasCommitted(slot, keys)) return keys;
    if (!hasWaited) setTimeout(() => server.hasCommitted(slot, keys) || giveUp(), PATIENCE_MS);
    hasWaited = true;
    throw server.nextCommit();
  };
}
