'use client';

import type { ReactElement } from 'react';
import type { ContributionOptions } from '../../registry/types.js';

/** A hook contribution that is in an outlet's HTML. */
export type Mention = [key: string, signature: string];

/** Enough of the options to tell most contributors apart, and to sort them. */
export function signatureOf({ order, id }: ContributionOptions): string {
  return `${order ?? 0} ${typeof id === 'string' ? id : typeof id}`;
}

/** Tells the browser which contributors to wait for. A `<template>` is valid anywhere, and inert. */
export function Marker({ id, mentions }: { id: string; mentions: Mention[] }): ReactElement {
  return <template id={id} data-keys={JSON.stringify(mentions)} />;
}

export function readMarker(id: string): Mention[] | undefined {
  const json = globalThis.document?.getElementById(id)?.dataset.keys;
  return json === undefined ? undefined : (JSON.parse(json) as Mention[]);
}
