// Callers test for development first, so that this file is in no production bundle.
import type { Contribution, Render } from '../../protocol/store.js';
import { warnOnce } from '../../shared/warn-once.js';
import { CONTENT_NAME } from './call.js';

/** @param before The callback that the view last committed. */
export function warnOfWrongCallback(
  contribution: Contribution,
  before: Render | undefined,
  now: Render,
): void {
  if (Object.prototype.toString.call(now) === '[object AsyncFunction]') {
    warnOnce(
      contribution,
      `Slot "${contribution.slot}": a render callback is async. It starts over each time that its ` +
        'contributor renders, and React 18 cannot show it at all. Remove `async`, and load the ' +
        'data in a component that the callback returns.',
    );
  }

  // Two components that are called in one place share their hooks, and the React Compiler's cache.
  const names = [before?.name ?? '', now?.name ?? ''];
  if (names[0] === names[1] || !names.every((name) => /^[A-Z]/.test(name))) return;
  warnOnce(
    contribution,
    `Slot "${contribution.slot}": the components ${names.join(' and ')} were passed as the ` +
      'render callback, which is called and not mounted, so the first may keep showing. ' +
      `Pass (props) => <${names[1]} {...props} /> instead.`,
    'swapped component',
  );
}

/** Explains React's error about the order of hooks, if the callback itself caused it. */
export function warnOfHookInCallback(
  contribution: Contribution,
  error: unknown,
  componentStack: string | null | undefined,
): void {
  const isAboutHooks = /^Rendered (more|fewer) hooks|^Should have a queue/.test(
    String((error as Error | undefined)?.message),
  );
  const thrower = componentStack?.trimStart().split('\n')[0];
  if (!isAboutHooks || !thrower?.includes(CONTENT_NAME)) return;
  warnOnce(
    contribution,
    `Slot "${contribution.slot}": a render callback calls a hook, but it is not a component. ` +
      'Move the hook to the contributor, or to a component that the callback returns.',
  );
}

const VIEW_PROPS = [
  'contribution',
  'settings',
  'replaced',
  'placedBy',
  'props',
  'portalRender',
  'isPaused',
  'cleanUpBoundary',
];

/** `asChild` and `cloneElement` add props to the element, which is ours and not the content's. */
export function warnOfAddedProps(props: {
  contribution: Contribution;
  settings: { scope: { store: object } };
}): void {
  const added = Object.keys(props).filter((name) => !VIEW_PROPS.includes(name));
  if (added.length === 0) return;
  const { slot } = props.contribution;
  warnOnce(
    props.settings.scope.store,
    `Slot "${slot}": an entry's \`element\` was given props (${added.join(', ')}), as \`asChild\` ` +
      'does, and they do not reach its content. Put an element of your own around it, or pass them ' +
      "in the outlet's `props`.",
    `props added in ${slot}`,
  );
}
