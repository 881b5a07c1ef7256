import { warnOnce } from '../../collections/warn-once.js';
import type { Contribution } from '../../registry/contribution.js';
import type { Attempt } from './attempt.js';

/** Two components that are called in one place share their hooks, and the React Compiler's cache. */
export function warnOfSwappedComponent(
  contribution: Contribution,
  before: Attempt | undefined,
  now: Attempt,
): void {
  const names = [before?.render?.name ?? '', now.render?.name ?? ''];
  if (names[0] === names[1] || !names.every((name) => /^[A-Z]/.test(name))) return;
  warnOnce(
    contribution,
    `Slot "${contribution.slot}": the components ${names.join(' and ')} were passed as the ` +
      'render callback, which is called and not mounted, so the first may keep showing. ' +
      `Pass (props) => <${names[1]} {...props} /> instead.`,
  );
}
