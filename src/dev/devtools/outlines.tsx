'use client';

import { useId, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { useCommitEffect } from '../../react/lifecycle/use-commit-effect.js';
import type { Parts } from '../../react/seam.js';
import { Subscribable } from '../../shared/subscribable.js';

/** One outlet that is on the screen, between two markers. */
export interface OutlinedOutlet {
  readonly key: string;
  readonly slot: string;
  readonly propNames: string;
  readonly start: Element;
  readonly end: Element;
}

/** What one `SlotOutlines` shares with the outlets below it. None of that travels by context. */
export class Outlines {
  readonly isEnabled = new Subscribable(false);
  readonly outlets = new Set<OutlinedOutlet>();
  readonly changes = new Subscribable(0);
  readonly #decorated = new WeakMap<Parts, Parts>();

  /** The parts, with each outlet between markers. They render nothing while outlines are off. */
  readonly decorate = (parts: Parts): Parts => {
    const useOutlet: Parts['useOutlet'] = (scope, props) => (
      <Marked
        outlines={this}
        slot={props.name}
        propNames={Object.keys(props.props ?? {}).join(', ')}
      >
        {parts.useOutlet(scope, props)}
      </Marked>
    );
    if (!this.#decorated.has(parts)) this.#decorated.set(parts, { ...parts, useOutlet });
    return this.#decorated.get(parts)!;
  };

  /** Returns how to take it away. */
  add(outlet: OutlinedOutlet): () => void {
    const { outlets, changes } = this;
    outlets.add(outlet);
    changes.set(changes.value + 1);
    return () => {
      outlets.delete(outlet);
      changes.set(changes.value + 1);
    };
  }
}

interface MarkedProps {
  outlines: Outlines;
  slot: string;
  propNames: string;
  children: ReactNode;
}

/** A `<template>` is valid in a list or a table too, and takes no part in layout. */
function Marked({ outlines, slot, propNames, children }: MarkedProps): ReactElement {
  const isEnabled = useCommitted(outlines.isEnabled, false);
  const key = useId();
  const start = useRef<HTMLTemplateElement>(null);
  const end = useRef<HTMLTemplateElement>(null);
  useCommitEffect(() => {
    if (!isEnabled) return undefined;
    return outlines.add({ key, slot, propNames, start: start.current!, end: end.current! });
  }, [outlines, isEnabled, key, slot, propNames]);
  return (
    <>
      {isEnabled && <template ref={start} />}
      {children}
      {isEnabled && <template ref={end} />}
    </>
  );
}

/** The value as of the last commit. It starts as `initial`, so that the server's HTML hydrates. */
export function useCommitted<Value>(source: Subscribable<Value>, initial: Value): Value {
  const [value, setValue] = useState(initial);
  useCommitEffect(() => {
    setValue(source.value);
    return source.subscribe(() => setValue(source.value));
  }, [source]);
  return value;
}
