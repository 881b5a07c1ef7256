import { singleFileOf } from './single-file.js';

/** A story's caption, and its example's file as the source that readers see and copy. */
export function about(story: string, path: string): object {
  const source = { code: singleFileOf(path), language: 'tsx', type: 'code' };
  return { docs: { description: { story }, source } };
}

/** The Controls tab is hidden, except in a story with these parameters. */
export const WITH_CONTROLS = { controls: { disable: false } };
