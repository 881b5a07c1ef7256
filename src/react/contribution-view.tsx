'use client';

import type { ReactElement } from 'react';
import type { Contribution, View } from '../registry/contribution.js';
import type { Line } from '../registry/form-lines.js';
import { Isolation } from './isolation.js';

/** Follows one contribution, so that a new callback re-renders it and nothing else. */
class ContributionView extends Isolation<Contribution> implements View {
  #followed: Contribution | undefined;

  refresh(): void {
    this.forceUpdate();
  }

  override componentDidUpdate(): void {
    if (this.#followed !== this.props.source) this.#follow(this.props.source);
    super.componentDidUpdate();
  }

  override componentWillUnmount(): void {
    this.#follow(undefined);
  }

  #follow(source: Contribution | undefined): void {
    this.#followed?.views!.delete(this);
    this.#followed = source;
    if (source) (source.views ??= new Set()).add(this);
  }
}

function wrap(replaced: ReactElement | null, source: Contribution): ReactElement | null {
  if (!source.render) return null;
  if (!replaced && source.element) return source.element as ReactElement;
  const element = <ContributionView key={source.key} source={source} replaced={replaced} />;
  if (!replaced) source.element = element;
  return element;
}

/** The element of a shown line: its winner, with the rest of the line as `replaced`. */
export function elementOf({ members }: Line): ReactElement {
  return members.reduceRight(wrap, null)!;
}
