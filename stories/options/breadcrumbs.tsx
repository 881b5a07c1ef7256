import { useEffect, useState, type ReactNode } from 'react';
import { defineSlot, Fill, Slot, SlotProvider, useSlotEntries } from 'react-ordered-slots';

const Crumbs = defineSlot<object, { title: string }>('breadcrumbs');

/** A route whose title takes a while to load. Its children do not wait for it. */
function Route({ title, ms, children }: { title: string; ms: number; children?: ReactNode }) {
  const [isLoaded, setIsLoaded] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setIsLoaded(true), ms);
    return () => clearTimeout(timer);
  }, [ms]);
  return (
    <>
      {isLoaded && (
        <Fill slot={Crumbs} meta={{ title }}>
          <li>{title}</li>
        </Fill>
      )}
      {children}
    </>
  );
}

function PageTitle() {
  return <h2>{useSlotEntries(Crumbs).at(-1)?.meta?.title ?? 'Loading'}</h2>;
}

export function Breadcrumbs() {
  const [visit, setVisit] = useState(0);
  return (
    <SlotProvider ties="tree">
      <div className="card stack">
        <div className="row">
          <ol className="row crumbs" aria-label="Breadcrumbs">
            <Slot name={Crumbs} />
          </ol>
          <button className="push" onClick={() => setVisit(visit + 1)}>
            Load again
          </button>
        </div>
        <PageTitle />
      </div>
      <Route key={visit} title="Home" ms={0}>
        <Route title="Project" ms={900}>
          <Route title="Task" ms={300} />
        </Route>
      </Route>
    </SlotProvider>
  );
}
