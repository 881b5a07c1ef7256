'use client';

import type { ReactElement } from 'react';
import type { IdGroup, Options } from '../../../protocol/store.js';
import type { Scope } from '../../../react/scope.js';
import type { OutletProps } from '../../../react/seam.js';
import { followedAnchorOf } from '../../../store/apply-anchors.js';
import { asGiven, isEnabled } from '../../../store/contribution.js';
import { structural } from '../../../values/comparers/structural.js';
import type { RecordedContribution } from './recorded-contribution.js';
import type { OutletContents } from './server-record.js';

/** A component's contribution as one outlet saw it. With this, the outlet can hydrate without it. */
export interface Description extends Omit<Options, 'order' | 'when'> {
  /** As text, since JSON has no infinity. */
  order?: string | undefined;
  /** Only for one that shows. */
  plugin?: string | undefined;
  /** The hashes of the plugins around it, innermost last. They tell when it is not coming. */
  pluginHashes?: number[] | undefined;
  hasMarker?: true | undefined;
  /** For one that only hides an id, and does not name it: the keys of those that it hides. */
  hides?: string[] | undefined;
  isEmpty?: true | undefined;
  /** Whether an id or the `meta` was left out, because JSON would change it. */
  isPartial?: true | undefined;
}

export type ManifestEntry = [key: string, description: Description];

/** FNV-1a. The comparers' hashes would not do: they differ between the server and the browser. */
export function hashPluginName(name: string): number {
  return [...name].reduce(
    (hash, each) => Math.imul(hash ^ each.codePointAt(0)!, 0x01000193),
    0x811c9dc5,
  );
}

/** Whether nothing that shows depends on it, so that there is no reason to wait for it. */
export function isInert({ enabled, id, isPartial }: Description): boolean {
  return enabled === false && id === undefined && !isPartial;
}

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

/** The keys of the contributions whose `meta` reaches a group that shows. */
function keysWithShownMeta(groups: readonly IdGroup[]): Set<string> {
  const keys = new Set<string>();
  for (const { members } of groups) {
    for (const { key, options } of members) {
      keys.add(key);
      if (!options.inheritMeta) break;
    }
  }
  return keys;
}

/** The keys of the contributions that show, and of those that give one its place. */
function keysThatShape(groups: readonly IdGroup[]): Set<string> {
  const reached = new Set(groups);
  for (const group of reached) {
    const anchor = followedAnchorOf(group);
    if (anchor) reached.add(anchor);
  }
  return new Set([...reached].flatMap(({ members }) => members.map(({ key }) => key)));
}

/** It says nothing of what does not show, which may be what a permission hides. */
export function createManifest(
  { parts }: Scope,
  { name, props = {}, children }: OutletProps,
  { contributors, shownGroups = [], snapshot }: OutletContents,
  failed: Iterable<string>,
): Manifest {
  // Only a child function reads `meta`.
  const keysWithMeta = keysWithShownMeta(children ? shownGroups : []);
  const shapingKeys = keysThatShape(shownGroups);
  const shownKeys = new Set(shownGroups.flatMap(({ members }) => members.map(({ key }) => key)));
  const membersByKey = new Map(
    snapshot?.groups.flatMap(({ members }) => members.map(({ key }) => [key, members])),
  );

  function describe(recorded: RecordedContribution): Description {
    const copy = recorded.toContribution(name, 0);
    const { key, render } = copy;
    const { order, priority, id, before, after, inheritMeta } = asGiven(copy);
    const isOn = isEnabled(copy.options) && parts.appliesTo(copy, props);
    const common: Description = {
      order: order?.toString(),
      isEmpty: render ? undefined : true,
      hasMarker: recorded.hasMarker || undefined,
    };
    const plugins =
      copy.plugin === undefined ? [] : [...(recorded.outerPlugins ?? []), copy.plugin];
    const pluginHashes = plugins.length > 0 ? plugins.map(hashPluginName) : undefined;
    if (!shapingKeys.has(key)) {
      const hides = isOn && !render ? membersByKey.get(key)?.map((each) => each.key) : undefined;
      if (!hides) return { ...common, enabled: false };
      return survivesJson(priority)
        ? { ...common, pluginHashes, priority, hides }
        : { ...common, pluginHashes, isPartial: true };
    }

    const meta = keysWithMeta.has(key) ? copy.options.meta : undefined;
    const isPartial = ![priority, id, before, after, meta].every(survivesJson);
    return {
      ...common,
      pluginHashes,
      ...(shownKeys.has(key) && { plugin: copy.plugin }),
      ...(isPartial ? { isPartial } : { priority, id, before, after, meta, inheritMeta }),
      ...(!isOn && { enabled: false }),
    };
  }

  return { entries: contributors.map((each) => [each.key, describe(each)]), failed: [...failed] };
}

/** A `<template>` is valid anywhere, and inert. It asks for the manifest after the content has rendered. */
export function ManifestElement({ id, read }: { id: string; read: () => Manifest }): ReactElement {
  return <template id={id} data-keys={JSON.stringify(read())} />;
}

export function readManifest(id: string): Manifest | undefined {
  const json = globalThis.document?.getElementById(id)?.dataset.keys;
  return json === undefined ? undefined : (JSON.parse(json) as Manifest);
}
