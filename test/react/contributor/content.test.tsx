import { Fill, PortalFill } from 'react-ordered-slots';
import { describe, expect, test } from 'vitest';
import { ALL_KINDS, Item, mountBar } from '../../support/components.js';
import { allowConsole } from '../../support/console.js';

describe.each([
  ['Fill', Fill],
  ['PortalFill', PortalFill],
])('%s', (_, Kind) => {
  const EMPTY = [false, true, '', undefined, [], [false, [null, '']], <>{false}</>];

  test.each(EMPTY.map((child) => [child]))('with an empty child is as with null (%#)', (child) => {
    expect(mountBar(<Kind slot="bar">{child}</Kind>, { fallback: 'none' }).text()).toBe('none');
    const hider = (
      <Kind key="hider" slot="bar" id="x" priority={1}>
        {child}
      </Kind>
    );
    const children = (entries) => entries.length;
    const page = [<Item key="a" label="a" />, <Item key="x" label="x" id="x" />, hider];
    expect(mountBar(page, { children }).text()).toBe('1');
  });

  test.each([[0], [[false, 0]], [<>{0}</>]])('shows a zero (%#)', (child) => {
    expect(mountBar(<Kind slot="bar">{child}</Kind>, { fallback: 'none' }).text()).toBe('0');
  });

  test('comes and goes with a flag, in its place', () => {
    const page = (flag) => [
      <Kind key="a" slot="bar">
        {flag && <b>a</b>}
      </Kind>,
      <Item key="b" label="b" />,
    ];
    const children = (entries) => entries.map(({ key, element }) => <i key={key}>|{element}</i>);
    const view = mountBar(page(false), { children });
    for (const flag of [true, false, true]) {
      view.show(page(flag));
      expect(view.text()).toBe(flag ? '|a|b' : '|b');
    }
  });
});

test.each(ALL_KINDS)(
  'swapping components as the callback warns once, with the fix (%s)',
  (_, Kind) => {
    const warnings = allowConsole(/Slot "bar": the components ReadView and EditView/);
    const ReadView = () => 'read';
    const EditView = () => 'edit';
    const view = mountBar(<Kind slot="bar">{ReadView}</Kind>);
    for (const View of [ReadView, EditView, ReadView, EditView])
      view.show(<Kind slot="bar">{View}</Kind>);
    expect(warnings()).toEqual([expect.stringContaining('(props) => <EditView {...props} />')]);
  },
);
