import dayjs, { type Dayjs } from 'dayjs';
import {
  compareBy,
  compareInTurn,
  createSlotRegistry,
  dedupe,
  defineSlot,
  equalBy,
  Fill,
  HashMap,
  HashSet,
  identity,
  ignoreCase,
  naturalOrder,
  nullsLast,
  PortalFill,
  reversed,
  Slot,
  SlotProvider,
  SortedAction,
  SortedMultiMap,
  SortedSet,
  structural,
  structuralWith,
  useDedupe,
  useSlot,
  useSlotEntries,
  useSortedAction,
  type ContributionOptions,
  type RenderContext,
} from 'react-ordered-slots';
import { expectTypeOf, test } from 'vitest';

interface Doc {
  title: string;
  pages: number | null;
}
interface ToolbarProps {
  doc: Doc;
  busy?: boolean;
}
const Toolbar = defineSlot<ToolbarProps, { label: string }>('toolbar');
const Footer = defineSlot('footer');
declare const doc: Doc;

test("a typed slot infers the callback's props, wherever it is given", () => {
  useSlot(Toolbar, (props) => expectTypeOf(props).toEqualTypeOf<ToolbarProps>());
  createSlotRegistry().add(Toolbar, (props) => expectTypeOf(props).toEqualTypeOf<ToolbarProps>());
  <Fill slot={Toolbar}>{(props) => expectTypeOf(props).toEqualTypeOf<ToolbarProps>()}</Fill>;
  <PortalFill slot={Toolbar}>{(props) => expectTypeOf(props.doc).toEqualTypeOf<Doc>()}</PortalFill>;
  useSlot(Toolbar, (props: { doc: Doc }) => props.doc.title);
  // @ts-expect-error the slot does not pass `user`
  useSlot(Toolbar, (props: { doc: Doc; user: string }) => props.user);
  // @ts-expect-error an element is not a callback
  useSlot(Toolbar, <b />);
});

test('an outlet needs the props of its slot', () => {
  <Slot name={Toolbar} props={{ doc }} />;
  <Slot name={Footer} />;
  <Slot name={defineSlot<{ busy?: boolean }>('optional')} />;
  // @ts-expect-error `props` is missing
  <Slot name={Toolbar} />;
  // @ts-expect-error `doc` is missing
  <Slot name={Toolbar} props={{}} />;
  // @ts-expect-error `doc` has the wrong type
  <Slot name={Toolbar} props={{ doc: 'text' }} />;
  // @ts-expect-error `bussy` is not a prop
  <Slot name={Toolbar} props={{ doc, bussy: true }} />;
});

test('meta is typed for contributors and readers', () => {
  type Meta = { label: string } | undefined;
  useSlot(Toolbar, null, { meta: { label: 'Save' } });
  // @ts-expect-error `label` has the wrong type
  useSlot(Toolbar, null, { meta: { label: 1 } });
  // @ts-expect-error `label` is missing
  <Fill slot={Toolbar} meta={{}} />;
  expectTypeOf(useSlotEntries(Toolbar)[0]!.meta).toEqualTypeOf<Meta>();
  <Slot name={Toolbar} props={{ doc }}>
    {([entry]) => expectTypeOf(entry!.meta).toEqualTypeOf<Meta>()}
  </Slot>;
});

test('a slot is a string, and a plain string is a slot', () => {
  expectTypeOf(Toolbar).toExtend<string>();
  useSlot('plain', (props) => expectTypeOf(props.anything).toBeUnknown(), { meta: 1 });
  useSlot('plain', (props: ToolbarProps) => props.doc.title);
  <SlotProvider comparer={ignoreCase}>
    <Slot name="plain" />
    <Slot name="plain" props={{ anything: 1 }} />
    <Slot name="plain" props={doc} />
  </SlotProvider>;
});

test('comparers take their type from the items, and never widen it', () => {
  const docs = useDedupe([doc], {
    comparer: equalBy((each) => each.title, ignoreCase),
    compare: compareInTurn(
      compareBy((each) => each.pages, nullsLast(reversed(naturalOrder))),
      compareBy((each) => each.title),
    ),
  });
  expectTypeOf(docs).toEqualTypeOf<Doc[]>();
  expectTypeOf(dedupe([1], { comparer: structural })).toEqualTypeOf<number[]>();
  expectTypeOf(new HashSet([doc], { comparer: identity })).toEqualTypeOf<HashSet<Doc>>();
  expectTypeOf(new HashSet([], { comparer: ignoreCase }).add('a')).toEqualTypeOf<HashSet<string>>();
  // @ts-expect-error `ignoreCase` compares strings
  dedupe([doc], { comparer: ignoreCase });
});

test('collections type their entries', () => {
  expectTypeOf(new HashMap([[doc, 1]]).get(doc)).toEqualTypeOf<number | undefined>();
  expectTypeOf([...new SortedMultiMap([[1, doc]])]).toEqualTypeOf<[number, Doc][]>();
  expectTypeOf(new SortedSet<Doc>().popMin()).toEqualTypeOf<[Doc, number] | undefined>();
  // @ts-expect-error only numbers can be incremented
  new SortedSet<string, Date>().increment('a', 1);
  useSortedAction(new SortedAction<[Doc]>(), (saved) => expectTypeOf(saved).toEqualTypeOf<Doc>());
});

test("`when` and `renderReplaced` take the slot's props", () => {
  const isToolbarProps = <Props,>(props: Props) => expectTypeOf(props);
  useSlot(Toolbar, null, { when: (props) => isToolbarProps(props).toEqualTypeOf<ToolbarProps>() });
  createSlotRegistry()
    .add(Toolbar, null, { when: ({ doc }) => doc.pages !== null })
    .update({ when: ({ busy }) => !busy });
  <Fill slot={Toolbar} when={(props) => isToolbarProps(props).toEqualTypeOf<ToolbarProps>()} />;
  // @ts-expect-error the slot does not pass `user`
  <PortalFill slot={Toolbar} when={(props: { user: string }) => !!props.user} />;
  useSlot(Toolbar, (props, { renderReplaced }) => renderReplaced({ ...props, busy: true }));
  // @ts-expect-error `doc` is missing
  useSlot(Toolbar, (_, { renderReplaced }) => renderReplaced({ busy: true }));
});

test('the options and the context still fit every slot without type arguments', () => {
  const options: ContributionOptions<{ label: string }> = { order: 1 };
  useSlot(Toolbar, (_, context: RenderContext) => context.replaced, options);
});

test('a provider takes stored overrides and one of two ties', () => {
  <SlotProvider ties="tree" overrides={[{ slot: Toolbar, id: 'save', meta: { label: 'Keep' } }]} />;
  // @ts-expect-error there is no such order
  <SlotProvider ties="dom" />;
});

test('structuralWith infers each type from its guard', () => {
  structuralWith(
    { is: dayjs.isDayjs, key: (day) => expectTypeOf(day).toEqualTypeOf<Dayjs>() },
    {
      is: (value) => value instanceof ArrayBuffer,
      key: (bytes) => expectTypeOf(bytes).toEqualTypeOf<ArrayBuffer>(),
    },
  );
  expectTypeOf(new SortedSet<Doc>().clone().get(doc)).toEqualTypeOf<Doc | undefined>();
});
