'use client';

import { useId, useMemo, type ReactElement, type ReactNode } from 'react';
import { routeBySlot } from '../../protocol/route-by-slot.js';
import { useHostProvider } from '../../react/provider/use-host-provider.js';
import { fullNameIn, useHost } from '../../react/provider/use-host.js';
import type { Scope } from '../../react/scope.js';
import { wrongType } from '../../store/check-contribution.js';
import { idProblem, scopedSlot } from '../../store/scoped-slot.js';

/** Props of `SlotScope`. */
export interface SlotScopeProps {
  /** The slots that are private to this instance. You can write the list inline. */
  slots: readonly string[];
  /**
   * Names the instance, so that `scopedSlot(slot, id)` and stored layouts can reach it.
   * @default a `useId`
   */
  id?: string | number | undefined;
  /** The contributors and outlets that share the private slots. */
  children?: ReactNode;
}

/**
 * Makes the listed slots private to its children. Every other slot, and all of the provider's props,
 * pass through.
 *
 * @example
 * <SlotScope slots={[CardHeader]}><Slot name={CardHeader} />{children}</SlotScope>
 */
export function SlotScope(props: SlotScopeProps): ReactElement {
  const ownId = useId();
  const { slots, id = ownId, children } = props;
  const problem = slotsProblem(slots) ?? idProblem(id);
  if (problem) throw new TypeError(`<SlotScope>: ${problem}`);

  const outer = useHost('SlotScope').scope as Scope;
  // As text, so that an inline list is the same on each render.
  const names = JSON.stringify([...slots].sort());
  const scope = useMemo(() => withPrivateSlots(outer, JSON.parse(names), id), [outer, names, id]);
  return useHostProvider(scope, children);
}

function slotsProblem(slots: unknown): string | undefined {
  if (!Array.isArray(slots)) return wrongType('slots', slots, "a list, such as ['header']");
  const index = slots.findIndex((slot) => typeof slot !== 'string');
  return index < 0 ? undefined : wrongType(`slots[${index}]`, slots[index], "a slot's name");
}

function withPrivateSlots(outer: Scope, slots: string[], id: string | number): Scope {
  const { parts } = outer;
  const { contracts } = outer.store;
  const currentNameOf = (slot: string): string => contracts?.nameOf(slot) ?? slot;
  const listed = slots.map(currentNameOf);
  // A former name stays in the result, because the provider goes by it for the props.
  const rename = (slot: string): string =>
    listed.includes(currentNameOf(slot)) ? scopedSlot(slot, id) : slot;
  return {
    ...outer,
    outsideSlotScope: outer,
    fullNameOf: (slot) => fullNameIn(outer, rename(slot)),
    parts: routeBySlot(parts, (slot) => [parts, rename(slot)]),
  };
}
