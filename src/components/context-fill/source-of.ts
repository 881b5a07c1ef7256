import type { Context } from 'react';
import { isSameProvider, type MountedProvider } from './providers-above.js';

/** Where the nearest provider of one context is, on the contributor's side and on the outlet's. */
export interface Source {
  readonly kind:
    'shared' | 'nearer at the outlet' | 'nearer at the contributor' | 'one on each side';
  readonly atContributor: MountedProvider;
  readonly atOutlet: MountedProvider | undefined;
}

export function sourceOf(
  context: Context<unknown>,
  aboveContributor: readonly MountedProvider[],
  aboveOutlet: readonly MountedProvider[],
): Source {
  const atContributor = aboveContributor.find((each) => each.context === context)!;
  const atOutlet = aboveOutlet.find((each) => each.context === context);
  const outletHasContributors = aboveOutlet.some((each) => isSameProvider(each, atContributor));
  const outletHasItsOwn =
    !!atOutlet && !aboveContributor.some((each) => isSameProvider(each, atOutlet));

  let kind: Source['kind'];
  if (outletHasContributors) kind = outletHasItsOwn ? 'nearer at the outlet' : 'shared';
  else kind = outletHasItsOwn ? 'one on each side' : 'nearer at the contributor';
  return { kind, atContributor, atOutlet };
}
