import {
  Activity,
  createContext,
  Fragment,
  memo,
  Suspense,
  useCallback,
  useContext,
  useEffect,
  useInsertionEffect,
  useLayoutEffect,
  useReducer,
  useRef,
  useState,
} from 'react';
import {
  ContextFill,
  createPluginRegistry,
  Fill,
  PluginBoundary,
  PortalFill,
  Slot,
  SlotProvider,
  SlotScope,
  useSlot,
} from 'react-ordered-slots';
import { createGate } from '../gate.js';
import { fullNameOf, hasPluginState, hiderOf, wraps } from './model.js';

/** What the test and the running app share. */
const Probe = createContext(null);
const Side = createContext('none');
const { Gate: Never } = createGate();

function Hider({ by, isHidden, fallback = null, children }) {
  if (by === 'Activity')
    return <Activity mode={isHidden ? 'hidden' : 'visible'} children={children} />;
  if (!by) return children;
  return (
    <Suspense fallback={fallback}>
      {isHidden && <Never />}
      {children}
    </Suspense>
  );
}

const Scope = ({ id, children }) =>
  id ? <SlotScope id={id} slots={['other']} children={children} /> : children;

/** Notes when the component first rendered, which is what ties and portals go by. */
function useArrival(list, index) {
  const probe = useContext(Probe);
  const [arrival] = useState(() => probe.clock++);
  useInsertionEffect(() => void (probe.arrivals[list][index] = arrival));
}

/** Suspends until the app has finished this round of loads. */
function Load({ round }) {
  const { Gate } = useContext(Probe).gateOf(round);
  return <Gate />;
}

function Content({ index, unit, loads, row, props, step, onStep, children }) {
  const probe = useContext(Probe);
  probe.renders++;
  const [instance] = useState(() => probe.clock++);
  const side = useContext(Side);
  useEffect(() => void row.name, [row]);
  useLayoutEffect(() => void (step < unit.goal && onStep(step + 1)), [step, unit.goal, onStep]);
  if (unit.looksUpIn === 'component') void row.name;
  if (unit.content === 'throws') throw new Error(`planned ${index}`);
  return (
    <b data-content={`${props.outlet}:${index}`} data-instance={instance}>
      {unit.content === 'loads' && <Load round={loads} />}[{index} v{unit.version} {row?.name} n
      {props.number} {side}
      {step < unit.goal && ' is behind'}
      {children}]
    </b>
  );
}

function useFillProps({ index, unit, row, loads }) {
  const [ownStep, setStep] = useState(0);
  const onStep = useCallback((next) => setStep((now) => Math.max(now, next)), []);
  // A portal's content is a child of its contributor, so its chain would not pass through the slot.
  const step = unit.kind === 'PortalFill' ? Infinity : ownStep;
  const rows = { [row]: { name: `row${row}` } };
  function render(props, { replaced }) {
    if (unit.content === 'throws in the callback') throw new Error(`planned ${index}`);
    const found = unit.looksUpIn === 'callback' ? { name: rows[props.row].name } : rows[props.row];
    return (
      <Content
        {...{ index, unit, loads, props, step, onStep }}
        row={found}
        children={wraps(unit) && replaced}
      />
    );
  }
  function when(props) {
    if (unit.when === 'throws') throw new Error(`planned when ${index}`);
    return rows[props.row].name && unit.when === (props.number % 2 ? 'odd' : 'even');
  }
  const { hides, ...options } = unit.options;
  const { slot, inheritMeta } = unit;
  const defaults = { before: undefined, after: undefined };
  return {
    ...defaults,
    ...options,
    slot,
    inheritMeta,
    meta: { [index]: true },
    when: unit.when && when,
    children: hides ? null : render,
  };
}

function Hooked({ slot, children, ...options }) {
  useSlot(slot, children, options);
}

const KINDS = { useSlot: Hooked, Fill, ContextFill, PortalFill, 'nested Fill': Fill };

function Contribution(props) {
  useContext(Probe).renders++;
  useArrival('contributors', props.index);
  const Kind = KINDS[props.unit.kind];
  return <Side.Provider value="page" children={<Kind {...useFillProps(props)} />} />;
}

function Registered(props) {
  const { index, unit } = props;
  const probe = useContext(Probe);
  const handle = useRef(null);
  const name = fullNameOf(unit);
  useLayoutEffect(() => {
    const { registry } = probe;
    probe.arrivals.contributors[index] = probe.clock++;
    handle.current = (
      unit.isPlugin ? createPluginRegistry(registry, `plugin ${index}`) : registry
    ).add(name, null);
    return handle.current.remove;
  }, [probe, index, name, unit.isPlugin]);
  const { children: render, ...options } = useFillProps(props);
  useLayoutEffect(() => handle.current.update({ ...options, render }));
}

/** Offers `retry` to the test, which calls it as a user would. */
function Failed({ retry, isPlugin = false }) {
  const { retries } = useContext(Probe);
  useEffect(() => {
    const offer = { retry, isPlugin };
    retries.add(offer);
    return () => void retries.delete(offer);
  }, [retries, retry, isPlugin]);
  return !isPlugin && '!';
}

function Crash({ index }) {
  throw new Error(`planned plugin ${index}`);
}

const Contributor = memo(function Contributor(props) {
  const { index, unit, loads } = props;
  if (!unit.isMounted) return null;
  if (unit.kind === 'registry') return <Registered {...props} />;
  let element = <Scope id={unit.scope} children={<Contribution {...props} />} />;
  if (unit.kind === 'nested Fill') {
    for (let level = 0; level < unit.depth; level++) {
      const name = `${index}.${level}`;
      element = (
        <>
          <Slot name={name} />
          <Fill slot={name} children={element} />
        </>
      );
    }
    element = <Fill slot="contributors" children={element} />;
  }
  if (unit.isPlugin) {
    element = (
      <PluginBoundary
        name={`plugin ${index}`}
        errorFallback={({ retry }) => <Failed retry={retry} isPlugin />}
      >
        {element}
        {hasPluginState(unit, 'loads') && <Load round={loads} />}
        {hasPluginState(unit, 'throws') && <Crash index={index} />}
      </PluginBoundary>
    );
  }
  return <Hider by={hiderOf(unit)} isHidden={unit.isHidden} children={element} />;
});

const layOut = (entries) =>
  entries.map(({ key, meta, element, hidden }) => (
    <i key={key}>
      {!hidden && Object.keys(meta).join('+')}
      {element}
    </i>
  ));
const wrapPortal = (content) => <u>{content}</u>;

function MountedOutlet({ index, unit, row }) {
  useArrival('outlets', index);
  return (
    <Slot
      name={unit.slot}
      props={{ row, outlet: index, number: unit.number }}
      fallback="none"
      loadingFallback="…"
      keepAlive={unit.keepAlive}
      transition={unit.transition}
      suspend={!!unit.suspend}
      wrapPortal={unit.wrapsPortals ? wrapPortal : undefined}
      children={unit.hasLayout ? layOut : undefined}
    />
  );
}

const Outlet = memo(function Outlet(props) {
  const { unit } = props;
  if (!unit.isMounted) return null;
  let element = <Scope id={unit.scope} children={<MountedOutlet {...props} />} />;
  // Suspense that only hides would catch what is meant for the app's boundary.
  if (unit.suspend === 'to its own boundary' || (unit.suspend && hiderOf(unit) === 'Suspense')) {
    element = <Suspense fallback="skeleton" children={element} />;
  }
  return <Hider by={hiderOf(unit)} isHidden={unit.isHidden} children={<span>{element}</span>} />;
});

/** Lets the test make a commit that touches nothing. */
function Unrelated() {
  const probe = useContext(Probe);
  const [, commit] = useReducer((count) => count + 1, 0);
  useLayoutEffect(() => void (probe.commit = commit), [probe]);
}

export function App({ probe, first }) {
  const [state, setState] = useState(first);
  useLayoutEffect(() => void (probe.setState = setState), [probe]);
  const { row, loads } = state;
  const contributors = (isRegistry) =>
    state.contributors.map(
      (unit, index) =>
        (unit.kind === 'registry') === isRegistry && (
          <Contributor key={index} {...{ index, unit, row, loads }} />
        ),
    );
  return (
    <Probe.Provider value={probe}>
      <Unrelated />
      <Side.Provider value="app">
        <SlotProvider
          registry={probe.registry}
          ties={state.ties}
          autoRetry={state.autoRetry}
          overrides={state.overrides}
          onError={(error, info) => probe.errors.push({ message: error.message, ...info })}
          errorFallback={({ retry }) => <Failed retry={retry} />}
        >
          {contributors(true)}
          <Hider by="Suspense" isHidden={state.isHidden} fallback="app skeleton">
            <main>
              {state.outlets.map((unit, index) => (
                <Fragment key={index}>
                  {index > 0 && '|'}
                  <Outlet {...{ index, unit, row }} />
                </Fragment>
              ))}
            </main>
            {contributors(false)}
            <Slot name="contributors" />
          </Hider>
        </SlotProvider>
      </Side.Provider>
    </Probe.Provider>
  );
}
