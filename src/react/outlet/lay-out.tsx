'use client';

import { Fragment, type ReactElement, type ReactNode } from 'react';
import type { Contribution } from '../../registry/contribution.js';
import { isHidden } from '../../registry/keep-hidden.js';
import { entryOf, winnerOf, type Line } from '../../registry/line.js';
import { ContributionView } from './contribution-view.js';
import type { OutletSettings } from './outlet-context.js';
import type { OutletEntry, SlotProps } from './types.js';
import type { ViewProps } from './view-inputs.js';

type ViewElement = ReactElement<ViewProps>;

/** React skips an element that it has seen before. Most lines have one member, and need only one. */
const loneElements = /* @__PURE__ */ new WeakMap<Contribution, ViewElement>();

function viewOf(
  contribution: Contribution,
  replaced: ViewElement | null,
  outlet: OutletSettings | undefined,
): ViewElement {
  const isLone = !replaced && !outlet;
  const cached = isLone && loneElements.get(contribution);
  if (cached) return cached;
  const element = (
    <ContributionView
      key={contribution.key}
      contribution={contribution}
      replaced={replaced}
      outlet={outlet}
    />
  );
  if (isLone) loneElements.set(contribution, element);
  return element;
}

/** The element of a shown line: its winner, with the rest of the line as `replaced`. */
function elementOf({ members }: Line, outlet: OutletSettings | undefined): ReactElement {
  let replaced: ViewElement | null = null;
  for (let index = members.length - 1; index > 0; index--) {
    const member = members[index]!;
    replaced = member.render ? viewOf(member, replaced, outlet) : null;
  }
  return viewOf(members[0]!, replaced, outlet);
}

/**
 * An outlet's lines as elements, laid out by its child function if it has one.
 *
 * @param outlet Only when the views cannot take it from the context.
 */
export function layOut(
  { children, keepAlive }: SlotProps,
  lines: readonly Line[],
  outlet: OutletSettings | undefined,
): ReactNode {
  // A loop: in development an element keeps its stack, which under `map` would hold all the lines.
  const elements: ReactElement[] = [];
  for (const line of lines) elements.push(elementOf(line, outlet));
  // Keyed, so that React inserts a first list whole: n separate siblings take it n² time.
  if (!children) return <Fragment key="list">{elements}</Fragment>;

  const toEntry = (line: Line, index: number): OutletEntry => {
    const entry = { ...entryOf(line), element: elements[index]! };
    return keepAlive && isHidden(winnerOf(line)) ? { ...entry, hidden: true } : entry;
  };
  return children(lines.map(toEntry));
}
