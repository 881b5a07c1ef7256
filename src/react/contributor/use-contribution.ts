'use client';

import { useId, useReducer } from 'react';
import { checkOptions } from '../../registry/check-contribution.js';
import type { Contribution, Options } from '../../registry/contribution.js';
import { useCommitEffect } from '../lifecycle/use-commit-effect.js';
import { useIsServerPass } from '../lifecycle/use-is-server-pass.js';
import { useLifetimeEffect } from '../lifecycle/use-lifetime-effect.js';
import { useScope } from '../provider/scope.js';
import type { ServerRecord } from '../server/server-record.js';
import { toRender, type Content } from './content.js';
import { Contributor, type Update } from './contributor.js';
import { noteOrigin } from './note-origin.js';

const apply = (contributor: Contributor, update: Update): Contributor => update(contributor);

interface Binding {
  contribution: Contribution;
  /** Present in the render that makes or hydrates HTML with this contribution in it. */
  recordedIn: ServerRecord | undefined;
}

/** Binds a `Contributor` to a component's life. `useSlot`, `Fill` and `PortalFill` all do this. */
export function useContribution(
  caller: string,
  slot: string,
  content: Content,
  options: Options,
): Binding {
  const scope = useScope(caller, slot);
  checkOptions(slot, options);
  // eslint-disable-next-line react-hooks/rules-of-hooks -- `streams` never changes under a component
  const serverKey = scope.streams ? useServerKey() : undefined;

  const [contributor, dispatch] = useReducer(
    apply,
    slot,
    () => new Contributor(scope, slot, serverKey),
  );
  if (!contributor.belongsTo(scope, slot)) dispatch((old) => old.moveTo(scope, slot));
  contributor.noteRender();
  if (process.env.NODE_ENV !== 'production') noteOrigin(contributor.contribution, caller);
  if (serverKey) scope.server!.record(contributor.contribution, toRender(content), options);

  useLifetimeEffect(() => contributor.mount(dispatch), [contributor]);
  useCommitEffect(() => contributor.show(content, options));
  useCommitEffect(() => contributor.hide, [contributor]);
  return {
    contribution: contributor.contribution,
    recordedIn: serverKey ? scope.server : undefined,
  };
}

/** A key that server and browser agree on, in the render that makes or hydrates the HTML. */
function useServerKey(): string | undefined {
  const id = useId();
  return useIsServerPass() ? id : undefined;
}
