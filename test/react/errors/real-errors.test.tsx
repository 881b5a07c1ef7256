import { act, fireEvent, render, screen } from '@testing-library/react';
import {
  createContext,
  useActionState,
  useContext,
  useEffect,
  useLayoutEffect,
  useOptimistic,
  useState,
} from 'react';
import { Fill, Slot, SlotProvider } from 'react-ordered-slots';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import {
  ALL_KINDS,
  AppBoundary,
  Bomb,
  Counter,
  Item,
  mount,
  mountBar,
} from '../../support/components.js';
import { allowCaught } from '../../support/console.js';

beforeEach(() => allowCaught(/boom|reading 'name'/));

const rejects = () => Promise.reject(new Error('boom'));
const InPlace = ({ children }) => children;

/** Content that breaks on a click, in the same update as it tells its contributor of the click. */
function breaking(useBreak) {
  return function Content({ onPress }) {
    const [isBroken, setIsBroken] = useState(false);
    useBreak(isBroken);
    return <button onClick={() => (setIsBroken(true), onPress())} />;
  };
}
const breakingIn = (useSomeEffect) =>
  breaking((isBroken) => useSomeEffect(() => void (isBroken && Bomb({})), [isBroken]));

function Updater({ onPress }) {
  const [, update] = useState();
  return <button onClick={() => (update(() => Bomb({})), onPress())} />;
}

const pressing = (Content) =>
  function Contributor({ Kind }) {
    const [presses, setPresses] = useState(0);
    return (
      <Kind slot="bar">
        <Content presses={presses} onPress={() => setPresses(presses + 1)} />
      </Kind>
    );
  };

function FormAction({ Kind }) {
  const [label, guess] = useOptimistic('Save');
  async function save() {
    guess('Saved');
    await rejects();
  }
  // The elements differ too, so that only the stored error shows that it is real.
  return (
    <Kind slot="bar">
      <form action={save}>
        <input />
        <button>{label === 'Save' ? <b>{label}</b> : <i>{label}</i>}</button>
      </form>
    </Kind>
  );
}

function ActionState({ onAction }) {
  const [, action] = useActionState(() => (onAction(), rejects()));
  return <form action={action} children={<button />} />;
}

function WithActionState({ Kind }) {
  const [isSaving, setIsSaving] = useOptimistic(false);
  return (
    <Kind
      slot="bar"
      children={<ActionState isSaving={isSaving} onAction={() => setIsSaving(true)} />}
    />
  );
}

describe.each([
  ['a render that its own state breaks', pressing(breaking((isBroken) => isBroken && Bomb({})))],
  ['an effect', pressing(breakingIn(useEffect))],
  ['a layout effect', pressing(breakingIn(useLayoutEffect))],
  ['a state updater', pressing(Updater)],
  ...(useOptimistic
    ? [
        ['a form action', FormAction],
        ['useActionState', WithActionState],
      ]
    : []),
])('an error from %s, in the same update as a new callback,', (_, Contributor) => {
  const press = () => act(async () => fireEvent.click(screen.getByRole('button')));

  test.each([['in place', InPlace], ...ALL_KINDS])(
    "reaches the app's boundary without isolation (%s)",
    async (_, Kind) => {
      const view = mount(
        <AppBoundary>
          <Slot name="bar" isolate={false} />
          <Contributor Kind={Kind} />
        </AppBoundary>,
      );
      await press();
      expect(view.text()).toBe('app caught: boom');
    },
  );

  test.each(ALL_KINDS)('reaches onError and the fallback (%s)', async (_, Kind) => {
    const onError = vi.fn();
    const view = mountBar(<Contributor Kind={Kind} />, { errorFallback: 'failed' }, { onError });
    await press();
    expect([view.text(), onError.mock.calls.map(([error]) => error.message)]).toEqual([
      'failed',
      ['boom'],
    ]);
  });
});

describe.each(ALL_KINDS)('%s', (_, Kind) => {
  const Rows = createContext();
  const Name = ({ id }) => useContext(Rows)[id].name;
  function FirstName({ id }) {
    return <Name id={useState(id)[0]} />;
  }
  function NameInEffect({ id }) {
    const rows = useContext(Rows);
    useEffect(() => void rows[id].name, [rows, id]);
    return rows[id]?.name;
  }

  describe.each([
    ['directly', InPlace],
    ['from inside a contribution', Fill],
  ])('old content that only meets new data is forgiven, contributed %s:', (_, Outer) => {
    test.each([
      ['as it renders', (id) => <Name id={id} />],
      ['in an effect', (id) => <NameInEffect id={id} />],
      ['with state that a new key resets', (id) => <p children={<FirstName key={id} id={id} />} />],
    ])('%s', (_, content) => {
      const onError = vi.fn();
      const page = (id) => (
        <Rows.Provider value={{ [id]: { name: id } }}>
          <Slot name="bar" errorFallback="failed" />
          <Slot name="outer" />
          <Outer slot="outer">
            <Kind slot="bar">{content(id)}</Kind>
          </Outer>
        </Rows.Provider>
      );
      const view = mount(page('a'), { onError });
      for (const id of 'bcd') view.show(page(id));
      expect([view.text(), onError.mock.calls]).toEqual(['d', []]);
    });
  });

  test.each([
    ['a layout effect', useLayoutEffect],
    ['an effect', useEffect],
  ])("%s that sets its contributor's state and throws ends in the fallback", (_, useSomeEffect) => {
    const Content = ({ onMount }) => void useSomeEffect(() => (onMount(), Bomb({})));
    function App() {
      const [count, setCount] = useState(0);
      const countUp = () => setCount((earlier) => earlier + 1);
      return (
        <SlotProvider onError={countUp} errorFallback="failed">
          <Slot name="bar" props={{ count }} />
          <Kind slot="bar" children={<Content onMount={countUp} />} />
        </SlotProvider>
      );
    }
    expect(render(<App />).container.textContent).toBe('failed');
  });

  test.each([
    ['its callback', () => () => Bomb({})],
    ['its content', () => <Bomb />],
  ])('the fallback keeps its nodes and its state while %s keeps throwing', (_, content) => {
    const errorFallback = ({ retry }) => <p role="alert" onClick={retry} children={<Counter />} />;
    const view = mountBar(<Kind slot="bar">{content()}</Kind>, { errorFallback });
    const alert = screen.getByRole('alert');
    const observer = new MutationObserver(() => {});
    observer.observe(view.container, { childList: true, subtree: true });
    for (let key = 0; key < 15; key++) view.show(<Kind slot="bar">{content()}</Kind>);
    expect(observer.takeRecords()).toEqual([]);
    fireEvent.click(screen.getByRole('button'));
    expect([screen.getByRole('alert'), view.text()]).toEqual([alert, '1']);
    view.show(<Kind slot="bar">fine</Kind>);
    expect(view.text()).toBe('fine');
  });

  test('the fallback shows the latest error', () => {
    const view = mountBar(<Kind slot="bar" children={<Bomb />} />, {
      errorFallback: ({ error }) => error.message,
    });
    view.show(<Kind slot="bar" children={<Bomb message="other boom" />} />);
    expect(view.text()).toBe('other boom');
  });

  const InEffect = () => void useEffect(() => Bomb({ message: 'fallback boom' }), []);
  test.each([
    [
      'throws the error again',
      ({ error }) => {
        throw error;
      },
      'boom',
    ],
    ['has a bug', <Bomb message="fallback boom" />, 'fallback boom'],
    ['throws in an effect', <InEffect />, 'fallback boom'],
  ])('a fallback that %s sends that up to the next boundary', (_, errorFallback, message) => {
    const onError = vi.fn();
    const page = (content) => (
      <AppBoundary>
        <Slot name="bar" errorFallback={errorFallback} />
        <Kind slot="bar">{content}</Kind>
        {content === 'fine' && <Item label="a neighbour that leaves" />}
      </AppBoundary>
    );
    const view = mount(page('fine'), { onError });
    view.show(page(<Bomb />));
    expect([view.text(), onError.mock.calls.length]).toEqual([`app caught: ${message}`, 1]);
  });

  test('under autoRetry={false}, only retry renders a failed contribution again', () => {
    const page = (n) => (
      <>
        <Slot
          name="bar"
          props={{ n }}
          errorFallback={({ retry }) => <a onClick={retry}>failed</a>}
        />
        <Kind slot="bar">{(props) => (n === 0 ? <Bomb /> : `${n}${props.n}`)}</Kind>
      </>
    );
    const view = mount(page(0), { autoRetry: false });
    view.show(page(1));
    view.show(page(2));
    fireEvent.click(screen.getByText('failed'));
    expect(view.text()).toBe('22');
  });

  test('under autoRetry={false}, old content that meets new props is still forgiven', () => {
    const Row = ({ row }) => row.name;
    const page = (id) => (
      <>
        <Slot name="bar" props={{ id }} errorFallback="failed" />
        <Kind slot="bar">{(props) => <Row row={{ [id]: { name: id } }[props.id]} />}</Kind>
      </>
    );
    const view = mount(page('a'), { autoRetry: false });
    view.show(page('b'));
    expect(view.text()).toBe('b');
  });

  test('a clean-up that throws as its content crashes is reported too, and stays in the slot', () => {
    let isArmed = false;
    const Faulty = () =>
      void useEffect(() => () => void (isArmed && Bomb({ message: 'late boom' })), []);
    const onError = vi.fn();
    const page = (extra) => (
      <Kind slot="bar">
        <Faulty />
        {extra}
      </Kind>
    );
    const view = mountBar(page(null), { errorFallback: ({ error }) => error.message }, { onError });
    isArmed = true;
    view.show(page(<Bomb />));
    expect([view.text(), onError.mock.calls.map(([error]) => error.message)]).toEqual([
      'boom',
      ['boom', 'late boom'],
    ]);
  });
});
