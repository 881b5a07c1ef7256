import { screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { Fill, PortalFill, Slot } from 'react-ordered-slots';
import { Link, MemoryRouter, Outlet, Route, Routes, useResolvedPath } from 'react-router';
import { expect, test, vi } from 'vitest';
import { mount, mountBar } from '../support/components.js';

test.each([
  ['Fill', Fill],
  ['PortalFill', PortalFill],
])("a submit button in a %s submits its contributor's form only by `form`", async (_, Kind) => {
  const onSubmit = vi.fn((event) => event.preventDefault());
  mountBar(
    <form id="profile" onSubmit={onSubmit}>
      <Kind slot="bar">
        <button type="submit">without</button>
        <button type="submit" form="profile">
          with
        </button>
      </Kind>
    </form>,
  );
  await userEvent.click(screen.getByText('without'));
  expect(onSubmit).not.toHaveBeenCalled();
  await userEvent.click(screen.getByText('with'));
  expect(onSubmit).toHaveBeenCalledOnce();
});

test('a relative link in a Fill resolves at the outlet, unless its contributor resolves it', () => {
  const Project = () => (
    <>
      <Fill slot="bar">
        <Link to="edit">relative</Link>
        <Link to={useResolvedPath('edit')}>resolved</Link>
      </Fill>
      <PortalFill slot="bar">
        <Link to="edit">portal</Link>
      </PortalFill>
    </>
  );
  mount(
    <MemoryRouter initialEntries={['/projects/7']}>
      <Routes>
        <Route
          path="/"
          element={
            <>
              <Slot name="bar" />
              <Outlet />
            </>
          }
        >
          <Route path="projects/:id" element={<Project />} />
        </Route>
      </Routes>
    </MemoryRouter>,
  );
  expect(screen.getAllByRole('link').map((link) => link.pathname)).toEqual([
    '/edit',
    '/projects/7/edit',
    '/projects/7/edit',
  ]);
});

test('a component that renders nothing is still an entry, whose wrapper `:empty` matches', () => {
  const Nothing = () => null;
  const children = (entries) => entries.map(({ key, element }) => <p key={key}>{element}</p>);
  const view = mountBar(
    <Fill slot="bar">
      <Nothing />
    </Fill>,
    { children, fallback: 'none' },
  );
  expect([view.text(), view.container.querySelectorAll('p:empty').length]).toEqual(['', 1]);
});

test('a PortalFill comes between a list and its items', () => {
  const view = mount(
    <ul>
      <Slot name="bar" />
      <Fill slot="bar">
        <li>fill</li>
      </Fill>
      <PortalFill slot="bar">
        <li>portal</li>
      </PortalFill>
    </ul>,
  );
  expect([...view.container.querySelectorAll('ul > li')].map((item) => item.textContent)).toEqual([
    'fill',
  ]);
  expect(view.text()).toBe('fillportal');
});
