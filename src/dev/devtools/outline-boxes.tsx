'use client';

import { useMemo, useRef, type ReactElement } from 'react';
import { useCommitEffect } from '../../react/lifecycle/use-commit-effect.js';
import { useCommitted, type OutlinedOutlet, type Outlines } from './outlines.js';
import { styles } from './styles.js';

/** The size of the box for an outlet that shows nothing. */
const EMPTY_SIZE = 14;
const LABEL_HEIGHT = 14;

type Area = Pick<DOMRect, 'left' | 'top' | 'width' | 'height'>;

/** A layer with a box over each outlet. It follows them in every frame, since any style can move one. */
export function OutlineBoxes({ outlines }: { outlines: Outlines }): ReactElement {
  const layer = useRef<HTMLDivElement>(null);
  const changes = useCommitted(outlines.changes, -1);
  // eslint-disable-next-line react-hooks/exhaustive-deps -- the set changes in place
  const outlets = useMemo(() => [...outlines.outlets], [outlines, changes]);

  useCommitEffect(() => {
    let frame: number;
    (function follow(): void {
      placeBoxes(layer.current!, outlets);
      frame = requestAnimationFrame(follow);
    })();
    return () => cancelAnimationFrame(frame);
  }, [outlets]);

  return (
    <div ref={layer} aria-hidden style={styles.outlines}>
      {outlets.map(({ key, slot, propNames }) => (
        <div key={key} data-slot-outline={slot} style={styles.outline}>
          <span style={styles.outlineLabel}>{propNames ? `${slot} { ${propNames} }` : slot}</span>
        </div>
      ))}
    </div>
  );
}

/** It reads everything before it writes, so that the browser lays out once. */
function placeBoxes(layer: HTMLElement, outlets: OutlinedOutlet[]): void {
  // An ancestor with a transform moves even a fixed layer.
  const origin = layer.getBoundingClientRect();
  const boxes = [...layer.children] as HTMLElement[];
  const labels = boxes.map((box) => box.firstElementChild as HTMLElement);
  const labelWidths = labels.map((label) => label.offsetWidth);
  const pageWidth = layer.ownerDocument.documentElement.clientWidth;
  outlets.map(areaOf).forEach((area, index) => {
    const { style } = boxes[index]!;
    style.visibility = area ? '' : 'hidden';
    if (!area) return;
    style.left = `${area.left - origin.left}px`;
    style.top = `${area.top - origin.top}px`;
    style.width = `${Math.max(area.width, EMPTY_SIZE)}px`;
    style.height = `${Math.max(area.height, EMPTY_SIZE)}px`;
    const label = labels[index]!.style;
    label.top = area.top < LABEL_HEIGHT ? '0' : `${-LABEL_HEIGHT}px`;
    label.left = `${Math.min(0, pageWidth - area.left - labelWidths[index]! - 2)}px`;
  });
}

/** `undefined` if the outlet is somewhere that is not displayed. */
function areaOf({ start, end }: OutlinedOutlet): Area | undefined {
  const parent = start.parentElement;
  if (!parent) return undefined;
  const range = start.ownerDocument.createRange();
  range.setStartAfter(start);
  range.setEndBefore(end);
  // jsdom lays nothing out, and has no such method.
  if (!range.getBoundingClientRect) return parent.getBoundingClientRect();
  const content = range.getBoundingClientRect();
  if (content.width > 0 || content.height > 0) return content;

  // An empty outlet is where what comes before it ends, or else where its parent starts.
  range.setStart(parent, 0);
  const before = [...range.getClientRects()].at(-1);
  if (before) return { left: before.right, top: before.top, width: 0, height: before.height };
  const [around] = parent.getClientRects();
  return around && { left: around.left, top: around.top, width: 0, height: 0 };
}
