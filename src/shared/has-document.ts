/** In a server pass, tells hydration from the server. Ink has no `document`, but never has such a pass. */
export function hasDocument(): boolean {
  return typeof document !== 'undefined';
}
