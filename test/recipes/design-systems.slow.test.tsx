import { Tab as MuiTab, Tabs as MuiTabs } from '@mui/material';
import { screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { DropdownMenu, Toolbar } from 'radix-ui';
import { useState } from 'react';
import {
  Button,
  Menu,
  MenuItem,
  Tab,
  TabList,
  TabPanel,
  Tabs,
  Toolbar as AriaToolbar,
} from 'react-aria-components';
import { Fill, PortalFill, Slot } from 'react-ordered-slots';
import { describe, expect, test, vi } from 'vitest';
import { mount } from '../support/components.js';
import { allowCaught } from '../support/console.js';

/** Contributions that arrive as c, a, b, and stand as a, b, c. */
const outOfOrder = (render) =>
  ['c', 'a', 'b'].map((name) => (
    <Fill key={name} slot="bar" id={name} order={name.charCodeAt(0)} meta={{ title: name }}>
      {render(name)}
    </Fill>
  ));

const outlet = <Slot name="bar" />;

test.each([
  ['a Radix toolbar', <Toolbar.Root>{outlet}</Toolbar.Root>, Toolbar.Button, '{ArrowRight}'],
  [
    'a React Aria toolbar',
    <AriaToolbar aria-label="Tools">{outlet}</AriaToolbar>,
    Button,
    '{ArrowRight}',
  ],
  ['a React Aria menu', <Menu aria-label="Commands">{outlet}</Menu>, MenuItem, '{ArrowDown}'],
])('in %s, the arrow keys follow the shown order', async (_, host, Item, arrow) => {
  const view = mount(
    <>
      {host}
      {outOfOrder((name) => (
        <Item id={name}>{name}</Item>
      ))}
    </>,
  );
  await vi.waitFor(() => expect(view.text()).toBe('abc'));
  await userEvent.tab();
  for (const name of 'abc') {
    await vi.waitFor(() => expect(screen.getByText(name)).toHaveFocus());
    await userEvent.keyboard(arrow);
  }
});

test.each([
  [
    'a Radix menu',
    <DropdownMenu.Root open>
      <DropdownMenu.Trigger />
      <DropdownMenu.Content>{outlet}</DropdownMenu.Content>
    </DropdownMenu.Root>,
    DropdownMenu.Item,
    /must be used within `Menu/,
  ],
  [
    'a React Aria menu',
    <Menu aria-label="Commands">{outlet}</Menu>,
    MenuItem,
    /needs an outlet that renders to the DOM. Use Fill/,
  ],
])('a PortalFill is no item of %s, and fails alone', async (_, host, Item, message) => {
  allowCaught(message);
  const onError = vi.fn();
  mount(
    <>
      {host}
      <Fill slot="bar">
        <Item>fill</Item>
      </Fill>
      <PortalFill slot="bar">
        <Item>portal</Item>
      </PortalFill>
    </>,
    { onError },
  );
  expect(await screen.findByRole('menuitem')).toHaveTextContent('fill');
  expect(onError.mock.calls.map(([error]) => error.message)).toEqual([
    expect.stringMatching(message),
  ]);
});

function MuiHost({ entries, chosen, choose }) {
  return (
    <>
      <MuiTabs value={chosen.id} onChange={(_, id) => choose(id)}>
        {entries.map(({ key, id, meta }) => (
          <MuiTab key={key} value={id} label={meta.title} />
        ))}
      </MuiTabs>
      <div role="tabpanel">{chosen.element}</div>
    </>
  );
}

function AriaHost({ entries, chosen, choose }) {
  return (
    <Tabs selectedKey={chosen.id} onSelectionChange={choose}>
      <TabList aria-label="Pages">
        {entries.map(({ key, id, meta }) => (
          <Tab key={key} id={id}>
            {meta.title}
          </Tab>
        ))}
      </TabList>
      {entries.map(({ key, id, element }) => (
        <TabPanel key={key} id={id}>
          {element}
        </TabPanel>
      ))}
    </Tabs>
  );
}

describe.each([
  ['MUI', MuiHost],
  ['React Aria', AriaHost],
])("%s's tabs", (_, Host) => {
  function Pages() {
    const [chosenId, choose] = useState();
    const chosenOf = (entries) => entries.find(({ id }) => id === chosenId) ?? entries[0];
    return (
      <Slot name="bar">
        {(entries) => <Host entries={entries} chosen={chosenOf(entries)} choose={choose} />}
      </Slot>
    );
  }

  test('are built from meta, open on the first, and survive the chosen one leaving', async () => {
    const pages = outOfOrder((name) => `page ${name}`);
    const view = mount([<Pages key="host" />, ...pages]);
    expect(screen.getAllByRole('tab').map((tab) => tab.textContent)).toEqual(['a', 'b', 'c']);
    expect(screen.getByRole('tabpanel')).toHaveTextContent('page a');
    await userEvent.click(screen.getByText('c'));
    expect(screen.getByRole('tabpanel')).toHaveTextContent('page c');
    view.show([<Pages key="host" />, ...pages.slice(1)]);
    expect(await screen.findByRole('tabpanel')).toHaveTextContent('page a');
  });
});
