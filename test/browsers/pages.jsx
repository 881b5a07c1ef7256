// The pages of the browser tests. Each takes its state as props.
import { createContext, Suspense, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { Fill, PluginBoundary, PortalFill, Slot, SlotProvider } from 'react-ordered-slots';
import { OverflowToolbar } from '../../stories/recipes/overflow-toolbar.tsx';
import { Workbench } from '../../stories/showcase/workbench.tsx';

function Counter() {
  const [count, setCount] = useState(0);
  return (
    <button id="count" onClick={() => setCount(count + 1)}>
      {count}
    </button>
  );
}

/** It counts the events of a listener that is not React's. */
function Listening() {
  const listen = (element) => element?.addEventListener('click', noteClick);
  return <span ref={listen} children={<Counter />} />;
}
const noteClick = () => void (window.nativeClicks = (window.nativeClicks ?? 0) + 1);

function Echo() {
  const [text, setText] = useState('');
  return (
    <input id="echo" value={text} onChange={({ target }) => setText(target.value.toUpperCase())} />
  );
}

function Frame({ children }) {
  const [frame, setFrame] = useState();
  const onLoad = ({ target }) => setFrame(target.contentDocument.body);
  return (
    <iframe title="Frame" src="/blank" onLoad={frame ? undefined : onLoad}>
      {frame && createPortal(children, frame)}
    </iframe>
  );
}

/** The outlet is in an iframe of React's, in any other document's `body`, or in the page. */
function Documents({ isFramed, body }) {
  const outlet = <Slot name="s" />;
  return (
    <SlotProvider>
      {isFramed ? <Frame>{outlet}</Frame> : <main>{outlet}</main>}
      {body && createPortal(outlet, body)}
      <PortalFill slot="s">
        <Listening />
        <Echo />
      </PortalFill>
    </SlotProvider>
  );
}

function Shadowed({ children }) {
  const [root, setRoot] = useState();
  const attach = (host) =>
    void (host && !host.shadowRoot && setRoot(host.attachShadow({ mode: 'open' })));
  return (
    <div id="host" ref={attach}>
      {root && createPortal(children, root)}
    </div>
  );
}

function Modal() {
  const dialog = useRef(null);
  useEffect(() => dialog.current.showModal(), []);
  const onClose = () => void (window.wasClosed = true);
  return (
    <dialog ref={dialog} onClose={onClose}>
      <button>first</button>
      <input id="field" />
    </dialog>
  );
}

const FIELDS = (
  <>
    <input id="field" defaultValue="abcd" />
    <p id="editable" contentEditable suppressContentEditableWarning>
      abcd
    </p>
    <div id="scroller" style={{ height: 30, overflow: 'auto' }}>
      <div style={{ height: 300 }} />
    </div>
  </>
);

const CONTENTS = {
  fields: FIELDS,
  'fields in a shadow root': <Shadowed>{FIELDS}</Shadowed>,
  modal: <Modal />,
  popover: <div id="popover" popover="manual" />,
  iframe: <iframe title="Inner" src="/blank" />,
};

function Moving({ content, place = 'a', keepMounted, body }) {
  return (
    <SlotProvider>
      <Counter />
      <iframe id="elsewhere" title="Elsewhere" src="/blank" />
      {place && <section key={place} id={place} children={<Slot name="s" />} />}
      {body && createPortal(<Slot name="s" />, body)}
      <PortalFill slot="s" keepMounted={keepMounted}>
        {CONTENTS[content]}
      </PortalFill>
    </SlotProvider>
  );
}

function Many({ count, place }) {
  return (
    <SlotProvider>
      {place && <section key={place} id={place} children={<Slot name="s" />} />}
      {Array.from({ length: count }, (_, key) => (
        <PortalFill key={key} slot="s">
          <div className="scroller" style={{ height: 10, overflow: 'auto' }}>
            <div style={{ height: 300 }} />
          </div>
        </PortalFill>
      ))}
    </SlotProvider>
  );
}

function ThrowsAsItLeaves() {
  useEffect(
    () => () => {
      if (window.isArmed) throw new Error('planned');
    },
    [],
  );
}

function CleanUp({ hasFill }) {
  return (
    <SlotProvider onError={(_, { id }) => (window.blamed = id)}>
      <nav children={<Slot name="s" />} />
      <Fill slot="s" children="stays" />
      {hasFill && <Fill slot="s" id="leaves" children={<ThrowsAsItLeaves />} />}
    </SlotProvider>
  );
}

function Controlled({ order = 0 }) {
  const [text, setText] = useState('ad');
  return (
    <SlotProvider>
      <Slot name="s" />
      <Fill slot="s" order={order}>
        <input id="field" value={text} onChange={({ target }) => setText(target.value)} />
      </Fill>
      <Fill slot="s" order={1} children={<b>sibling</b>} />
    </SlotProvider>
  );
}

function Dialog() {
  const dialog = useRef(null);
  useLayoutEffect(() => {
    let isCurrent = true;
    queueMicrotask(() => isCurrent && dialog.current.showModal());
    return () => void (isCurrent = false);
  }, []);
  return (
    <SlotProvider>
      <dialog ref={dialog}>
        <Slot name="s" />
        <button>Close</button>
      </dialog>
      <PortalFill slot="s" children={<input id="field" />} />
    </SlotProvider>
  );
}

const Theme = createContext('light');

/** In the browser, this waits for `window.loadCode()`. */
let code =
  typeof window === 'undefined' ? undefined : new Promise((resolve) => (window.loadCode = resolve));
code?.then(() => (code = undefined));
function Slow() {
  if (code) throw code;
  return null;
}

function Served({ ssr, hasTheme }) {
  const [theme, setTheme] = useState('light');
  useEffect(() => void (hasTheme && setTheme('dark')), [hasTheme]);
  const [page] = useState(
    <SlotProvider ssr={ssr}>
      <nav children={<Slot name="s" />} />
      <PluginBoundary name="search">
        <Fill slot="s">
          <input id="field" />
          <Counter />
        </Fill>
      </PluginBoundary>
      <Suspense>
        <Fill slot="s" children={<b id="crumb">crumb</b>} />
        {!hasTheme && <Slow />}
      </Suspense>
    </SlotProvider>,
  );
  return <Theme.Provider value={theme}>{page}</Theme.Provider>;
}

export const PAGES = {
  Documents,
  Moving,
  Many,
  CleanUp,
  Controlled,
  Dialog,
  Served,
  OverflowToolbar,
  Workbench,
};
