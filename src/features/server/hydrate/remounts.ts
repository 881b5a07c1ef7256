'use client';

// React mounts a contributor anew, under another key, if its Suspense boundary cannot hydrate. No
// public API says that this has happened. So the HTML's contribution is known by its id or, if it
// has none, by what it renders.
import { isValidElement, type ReactNode } from 'react';
import type { RenderContext } from '../../../protocol/public-types.js';
import type { Contribution, Options } from '../../../protocol/store.js';
import { listIn } from '../../../shared/list-in.js';
import { isObject } from '../../../values/comparers/identity.js';
import type { Description } from '../record/manifest.js';

const NOTHING_REPLACED: RenderContext<never> = { replaced: null, renderReplaced: () => null };

/** The node's text, tags and simple props. A component's name may differ between two bundles. */
function outline(node: unknown): string {
  if (Array.isArray(node)) return node.map(outline).join();
  if (!isValidElement<object>(node)) return isObject(node) ? '' : String(node);
  const tag = typeof node.type === 'string' ? node.type : '';
  return `${tag}(${outline(Object.values(node.props))})`;
}

/** A hash that every process agrees on, unlike those of the comparers. */
function digestOf(node: ReactNode): number {
  return [...outline(node)].reduce((hash, each) => (hash * 31 + each.charCodeAt(0)) | 0, 0);
}

/** On the server, has a component's contribution with no id note the digest of what it renders. */
export function noteDigest(copy: Contribution, digests: Map<string, number>): void {
  const { key, render, fromRegistry, options } = copy;
  if (!render || fromRegistry || options.id !== undefined) return;
  copy.render = (props, context) => {
    const output = render(props, context);
    if (!digests.has(key)) digests.set(key, digestOf(output));
    return output;
  };
}

function signatureOf({ order = 0, id }: Description | Options, plugin: string | undefined): string {
  return JSON.stringify([Number(order), typeof id === 'string' ? id : null, plugin]);
}

function rendersDigest({ render }: Contribution, props: object, digest: number): boolean {
  try {
    return digestOf(render?.(props as never, NOTHING_REPLACED)) === digest;
  } catch {
    return false;
  }
}

/**
 * Returns a function that finds the contribution which has taken the place of one in the HTML. It
 * gives each only once.
 *
 * @param candidates Those that have mounted without hydrating.
 */
export function createRemountFinder(
  candidates: Contribution[],
  props: object,
): (description: Description) => Contribution | undefined {
  const bySignature = new Map<string, Contribution[]>();
  for (const each of candidates)
    listIn(bySignature, signatureOf(each.options, each.plugin)).push(each);
  return (description) => {
    const { plugin, digest } = description;
    const alike = bySignature.get(signatureOf(description, plugin)) ?? [];
    const index = alike.findIndex(
      (each) => digest === undefined || rendersDigest(each, props, digest),
    );
    return index < 0 ? undefined : alike.splice(index, 1)[0];
  };
}
