import { memo, useLayoutEffect, useRef, useState } from 'react';
import { Slot, SlotProvider, useSlot } from 'react-ordered-slots';

const INDEXES = [...Array(1000).keys()];

/** Shows how often it has rendered. It is not memoised. */
function Cell() {
  const element = useRef<HTMLSpanElement>(null);
  const renders = useRef(new Set<object>());
  // One per render, so that StrictMode's second run of an effect does not count.
  const thisRender = {};
  useLayoutEffect(() => {
    const count = renders.current.add(thisRender).size;
    element.current!.textContent = String(count);
    element.current!.className = count > 1 ? 'hot' : '';
  });
  return <span ref={element} />;
}

const Contributor = memo<{ version: number }>(function Contributor() {
  useSlot('cells', () => <Cell />);
  return null;
});

export function Thousand() {
  const [versions, setVersions] = useState(() => INDEXES.map(() => 0));
  const update = (count: number) => {
    const chosen = new Set<number>();
    while (chosen.size < count) chosen.add(Math.floor(Math.random() * INDEXES.length));
    setVersions(versions.map((version, index) => version + Number(chosen.has(index))));
  };
  return (
    <SlotProvider>
      <div className="stack">
        <div className="row">
          <button className="primary" onClick={() => update(1)}>
            Update one
          </button>
          <button onClick={() => update(50)}>Update fifty</button>
        </div>
        <div className="card cells" role="img" aria-label="Render counts">
          <Slot name="cells" />
        </div>
      </div>
      {INDEXES.map((index) => (
        <Contributor key={index} version={versions[index]!} />
      ))}
    </SlotProvider>
  );
}
