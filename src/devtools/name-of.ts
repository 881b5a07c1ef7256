import type { Contribution } from '../registry/contribution.js';

/** A frame whose function is named like a component: `at Name (…)`, or `Name@…` outside V8. */
const COMPONENT_FRAME = /^\s*(?:at )?([A-Z][\w$]*)(?: \(|@)/m;

/** The contributing component's name where development has noted one, and otherwise the key. */
export function nameOf({ key, origin }: Contribution): string {
  return COMPONENT_FRAME.exec(origin?.stack ?? '')?.[1] ?? key;
}
