import { render } from '@testing-library/react';
import { Component, useState } from 'react';
import { Slot, SlotProvider, useSlot } from 'react-ordered-slots';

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
