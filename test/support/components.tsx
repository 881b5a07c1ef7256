import { render } from '@testing-library/react';
import { Activity, Component, Suspense, useLayoutEffect, useRef, useState } from 'react';
import {
  ContextFill,
  Fill,
  PortalFill,
  Slot,
  SlotProvider,
  useSlot,
  useSlotRegistry,
} from 'react-ordered-slots';

/** Renders inside a provider. `show` replaces the children; `text` reads the page. */
export function mount(children, providerProps = {}) {
  const wrap = (content) => <SlotProvider {...providerProps}>{content}</SlotProvider>;
  const view = render(wrap(children));
  return {
    ...view,
    show: (content) => view.rerender(wrap(content)),
    text: () => view.container.textContent,
  };
}

/** Like `mount`, with an outlet of the slot "bar" before the children. */
export function mountBar(children, outletProps = {}, providerProps = {}) {
  const wrap = (content) => (
    <>
      <Slot name="bar" {...outletProps} />
      {content}
    </>
  );
  const view = mount(wrap(children), providerProps);
  return { ...view, show: (content) => view.show(wrap(content)) };
}

/** Contributes its label to the slot "bar", with a new callback on every render. */
export function Item({ label, slot = 'bar', children = null, ...options }) {
  useSlot(slot, () => <span>{label}</span>, options);
  return children;
}

export function Counter({ name = 'count' }) {
  const [count, setCount] = useState(0);
  return (
    <button aria-label={name} onClick={() => setCount(count + 1)}>
      {count}
    </button>
  );
}

export function Bomb({ message = 'boom' }) {
  throw new Error(message);
}

export class AppBoundary extends Component {
  state = { error: null };
  static getDerivedStateFromError = (error) => ({ error });
  render() {
    return this.state.error ? `app caught: ${this.state.error.message}` : this.props.children;
  }
}

/** `useSlot` with the props of `Fill`. */
function Hooked({ slot, children, ...options }) {
  useSlot(slot, typeof children === 'function' ? children : () => children, options);
  return null;
}

/** `registry.add` with the props of `Fill`, as a plugin that follows its host's state would call it. */
function Registered({ slot, children, ...options }) {
  const registry = useSlotRegistry();
  const handle = useRef(null);
  const render = typeof children === 'function' ? children : () => children;
  useLayoutEffect(() => {
    handle.current = registry.add(slot, null);
    return handle.current.remove;
  }, [registry, slot]);
  useLayoutEffect(() => handle.current.update({ render, ...options }));
  return null;
}

/** The ways to contribute from a component, for `describe.each`. */
export const COMPONENT_KINDS = Object.entries({ useSlot: Hooked, Fill, ContextFill, PortalFill });
export const ALL_KINDS = [...COMPONENT_KINDS, ['the registry', Registered]];

/** The ways to hide a subtree, each as a component with an `isHidden` prop. */
export const HIDERS = Object.entries({
  Suspense: ({ isHidden, children }) => (
    <Suspense>
      {children}
      {isHidden && <Pending />}
    </Suspense>
  ),
  ...(Activity && {
    Activity: ({ isHidden, children }) => (
      <Activity mode={isHidden ? 'hidden' : 'visible'}>{children}</Activity>
    ),
  }),
});

function Pending() {
  throw new Promise(() => {});
}

/** The text that a user would see: without what React has hidden. */
export function visibleText(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.nodeValue;
  return node.style?.display === 'none' ? '' : [...node.childNodes].map(visibleText).join('');
}
