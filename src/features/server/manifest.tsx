'use client';

import type { ReactElement } from 'react';
import type { ContributionOptions } from '../../registry/types.js';

/** A component's contribution that is in an outlet's HTML. */
export type ManifestEntry = [key: string, signature: string];

/** What the browser has to know to render an outlet as the server did. */
export interface Manifest {
  entries: ManifestEntry[];
  /** The keys of the registry's contributions that the server left out, because they threw. */
  failed: string[];
}

/** Enough of the options to tell most contributors apart, and to sort them. */
export function signatureOf({ order, id }: ContributionOptions): string {
  return `${order ?? 0} ${typeof id === 'string' ? id : typeof id}`;
}

/** A `<template>` is valid anywhere, and inert. */
export function ManifestElement(props: { id: string; manifest: Manifest }): ReactElement {
  return <template id={props.id} data-keys={JSON.stringify(props.manifest)} />;
}

export function readManifest(id: string): Manifest | undefined {
  const json = globalThis.document?.getElementById(id)?.dataset.keys;
  return json === undefined ? undefined : (JSON.parse(json) as Manifest);
}
