'use client';

import type { ReactElement } from 'react';
import { structural } from '../../comparers/structural.js';
import type { OutletProps, Scope } from '../../react/seam.js';
import { isEnabled, type Contribution, type Options } from '../../registry/contribution.js';
import type { RecordedContribution } from './recorded-contribution.js';

/** A component's contribution as one outlet saw it. With this, the outlet can hydrate without it. */
export interface Description extends Omit<Options, 'order' | 'when'> {
  /** As text, since JSON has no infinity. */
  order?: string | undefined;
  plugin?: string | undefined;
  isEmpty?: true | undefined;
  /** Whether an id or the `meta` was left out, because JSON would change it. */
  isPartial?: true | undefined;
}

export type ManifestEntry = [key: string, description: Description];

/** What the browser has to know to render an outlet as the server did. */
export interface Manifest {
  entries: ManifestEntry[];
  /** The keys of the registry's contributions that the server left out, because they threw. */
  failed: string[];
}

function survivesJson(value: unknown): boolean {
  if (value === undefined || typeof value === 'string') return true;
  try {
    return structural.equals(JSON.parse(JSON.stringify(value)), value);
  } catch {
    return false;
  }
}

function describe(
  { parts }: Scope,
  copy: Contribution,
  { props = {}, children }: OutletProps,
): Description {
  const { order, priority, id, before, after, inheritMeta } = copy.options;
  // Only a child function reads `meta`.
  const meta = children ? copy.options.meta : undefined;
  const isPartial = ![priority, id, before, after, meta].every(survivesJson);
  return {
    order: order?.toString(),
    plugin: copy.plugin,
    ...(isPartial
      ? { id: survivesJson(id) ? id : undefined, isPartial }
      : { priority, id, before, after, meta, inheritMeta }),
    enabled: isEnabled(copy.options) && parts.appliesTo(copy, props) ? undefined : false,
    isEmpty: copy.render ? undefined : true,
  };
}

/** Enough of a description to tell most contributors apart. */
export function signatureOf(
  { order = 0, id }: Description | Options,
  plugin: string | undefined,
): string {
  return JSON.stringify([Number(order), typeof id === 'string' ? id : null, plugin]);
}

export function createManifest(
  scope: Scope,
  props: OutletProps,
  contributors: readonly RecordedContribution[],
  failed: Iterable<string>,
): Manifest {
  const entries = contributors.map((each): ManifestEntry => [
    each.key,
    describe(scope, each.toContribution(props.name, 0), props),
  ]);
  return { entries, failed: [...failed] };
}

/** A `<template>` is valid anywhere, and inert. It asks for the manifest after the content has rendered. */
export function ManifestElement({ id, read }: { id: string; read: () => Manifest }): ReactElement {
  return <template id={id} data-keys={JSON.stringify(read())} />;
}

export function readManifest(id: string): Manifest | undefined {
  const json = globalThis.document?.getElementById(id)?.dataset.keys;
  return json === undefined ? undefined : (JSON.parse(json) as Manifest);
}
