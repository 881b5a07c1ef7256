import type { Contribution, Options } from '../../protocol/store.js';
import type { Feature } from '../../react/seam.js';
import { warnOnce } from '../../shared/warn-once.js';
import { isObject } from '../../values/comparers/identity.js';

/** In development, names a function in `meta` that is new on each turn of a very long chain. */
export const newFunctionWarning: Feature = (next) => ({
  createContributor(scope, slot, key) {
    const contributor = next.createContributor(scope, slot, key);
    const { show, contribution } = contributor;
    contributor.show = (content, options) => {
      if (scope.parts.chainStatus(scope) === 'over its limit')
        warnOfNewFunction(contribution, options);
      show.call(contributor, content, options);
    };
    return contributor;
  },
});

/** The path to a function that is another one than before. */
function findNewFunction(
  before: unknown,
  now: unknown,
  path: string,
  depth = 0,
): string | undefined {
  if (before === now || depth > 4) return undefined;
  if (typeof before === 'function' && typeof now === 'function') return path;
  if (!isObject(before) || !isObject(now)) return undefined;
  return Object.entries(now)
    .map(([name, value]) =>
      findNewFunction(Reflect.get(before, name), value, `${path}.${name}`, depth + 1),
    )
    .find(Boolean);
}

function warnOfNewFunction(contribution: Contribution, { meta }: Options): void {
  const path = findNewFunction(contribution.options.meta, meta, 'meta');
  if (!path) return;
  warnOnce(
    contribution,
    `Slot "${contribution.slot}": \`${path}\` is a new function on each render, so the slot keeps ` +
      'changing. Give it one identity, as with useCallback.',
  );
}
