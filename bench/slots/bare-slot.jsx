// The least that an ordered slot can do with the same two boundaries. It is the limit, not a peer:
// it has no ids, options or server rendering, and renders the whole outlet for any change.
import {
  Component,
  createContext,
  Suspense,
  useContext,
  useLayoutEffect,
  useReducer,
  useState,
} from 'react';

const Slots = createContext(null);
let mounted = 0;

export function SlotProvider({ children }) {
  const [slots] = useState(() => new Map());
  return <Slots.Provider value={slots}>{children}</Slots.Provider>;
}

function useSlotNamed(name) {
  const slots = useContext(Slots);
  if (!slots.has(name)) slots.set(name, { contents: new Map(), outlets: new Set() });
  return slots.get(name);
}

export function Fill({ slot: name, children }) {
  const { contents, outlets } = useSlotNamed(name);
  const [sequence] = useState(() => mounted++);
  useLayoutEffect(() => {
    contents.set(sequence, children);
    for (const rerender of outlets) rerender();
    return () => {
      contents.delete(sequence);
      for (const rerender of outlets) rerender();
    };
  });
  return null;
}

class Boundaries extends Component {
  state = { hasFailed: false };
  static getDerivedStateFromError = () => ({ hasFailed: true });
  render() {
    return this.state.hasFailed ? null : <Suspense>{this.props.children}</Suspense>;
  }
}

export function Slot({ name }) {
  const { contents, outlets } = useSlotNamed(name);
  const [, rerender] = useReducer((count) => count + 1, 0);
  useLayoutEffect(() => {
    outlets.add(rerender);
    return () => outlets.delete(rerender);
  }, [outlets]);
  const sorted = [...contents].sort(([a], [b]) => a - b);
  return sorted.map(([sequence, content]) => <Boundaries key={sequence}>{content}</Boundaries>);
}
