import { isEnabled, type Contribution, type Render } from '../../registry/contribution.js';
import { isHidden } from '../../registry/keep-hidden.js';
import type { Inputs, Replaced } from './attempt.js';
import type { OutletSettings } from './outlet-context.js';

export interface ViewProps {
  contribution: Contribution;
  replaced: Replaced;
  /** In place of the contribution's: a `PortalFill`'s own callback. */
  render?: Render | undefined;
  /** In place of the outlet's: what a wrapper passed to `renderReplaced`. */
  props?: object | undefined;
  /** In place of the context, which holds still while some of the outlet's HTML is not hydrated. */
  outlet?: OutletSettings | undefined;
}

/** What the view's callback would be called with now. */
export function inputsOf(view: ViewProps, outlet: OutletSettings): Inputs {
  const { contribution, replaced, props } = view;
  const render = view.render ?? outlet.frame?.callbacks.get(contribution) ?? contribution.render;
  return {
    render: outlet.refusals.has(contribution) ? null : render,
    props: props ?? outlet.props,
    replaced,
    hasOwnProps: !!props,
  };
}

export function isKeptHidden({ contribution }: ViewProps, outlet: OutletSettings): boolean {
  return !!outlet.keepAlive && isHidden(contribution);
}

/** Whether the content has to stay as it is, because the outlet's props are not meant for it. */
export function isSetAside(view: ViewProps, outlet: OutletSettings): boolean {
  return isKeptHidden(view, outlet) || outlet.refusals.has(view.contribution);
}

/** Whether the view is on its way out, or has yet to get a callback that is waiting in a transition. */
export function isSuperseded(view: ViewProps, outlet: OutletSettings): boolean {
  const { contribution } = view;
  const { status, options, render } = contribution;
  if (status !== 'live' || !isEnabled(options) || isSetAside(view, outlet)) return true;
  return (outlet.frame?.callbacks.get(contribution) ?? render) !== render;
}
