import { Button, ButtonGroup, createTheme, ThemeProvider, useTheme } from '@mui/material';
import * as TanStack from '@tanstack/react-router';
import { act, render, screen, waitFor } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { DropdownMenu } from 'radix-ui';
import { FormProvider, useForm, useFormContext } from 'react-hook-form';
import { ContextFill, Slot, SlotProvider } from 'react-ordered-slots';
import { createMemoryRouter, Link, Outlet, RouterProvider, useLoaderData } from 'react-router';
import { expect, test, vi } from 'vitest';
import { mount } from '../../support/components.js';
import { allowCaught } from '../../support/console.js';

const Shell = ({ onError, children }) => (
  <SlotProvider onError={onError}>
    <header>
      <Slot name="actions" />
    </header>
    {children}
  </SlotProvider>
);
const header = () => screen.getByRole('banner').textContent;

test("React Router: content has its route's data and links, and leaves with no error", async () => {
  const onError = vi.fn();
  const Edit = () => <Link to="edit">{useLoaderData().name}</Link>;
  const project = {
    path: 'projects/:id',
    loader: ({ params }) => ({ name: `Project ${params.id}` }),
    element: <ContextFill slot="actions" children={<Edit />} />,
  };
  const router = createMemoryRouter([
    {
      path: '/',
      element: <Shell onError={onError} children={<Outlet />} />,
      children: [{ index: true, element: 'home' }, project],
    },
  ]);
  render(<RouterProvider router={router} />);
  for (const id of [7, 8]) {
    await act(() => router.navigate(`/projects/${id}`));
    expect([header(), screen.getByRole('link').pathname]).toEqual([
      `Project ${id}`,
      `/projects/${id}/edit`,
    ]);
  }
  await act(() => router.navigate('/'));
  expect([header(), onError.mock.calls]).toEqual(['', []]);
});

test.each(['the nearest route', 'a named route'])(
  'TanStack Router: content has the data of %s, and the error that React logs as it leaves is ignored',
  async (kind) => {
    vi.spyOn(window, 'scrollTo').mockImplementation(() => {});
    const onError = vi.fn();
    const root = TanStack.createRootRoute({
      component: () => <Shell onError={onError} children={<TanStack.Outlet />} />,
    });
    const Name = () =>
      TanStack.useLoaderData(
        kind === 'a named route' ? { from: '/projects/$id' } : { strict: false },
      );
    const home = TanStack.createRoute({
      getParentRoute: () => root,
      path: '/',
      component: () => 'home',
    });
    const project = TanStack.createRoute({
      getParentRoute: () => root,
      path: '/projects/$id',
      loader: ({ params }) => `Project ${params.id}`,
      component: () => <ContextFill slot="actions" children={<Name />} />,
    });
    const router = TanStack.createRouter({
      routeTree: root.addChildren([home, project]),
      history: TanStack.createMemoryHistory(),
    });
    // Not awaited: on React 18 the navigation waits for a render that `act` holds back.
    const go = (to) => act(async () => void router.navigate({ to }));
    await act(async () => render(<TanStack.RouterProvider router={router} />));
    for (const id of [7, 8]) {
      await go(`/projects/${id}`);
      await waitFor(() => expect(header()).toBe(`Project ${id}`));
    }
    allowCaught(/Could not find (a nearest|an active) match/);
    await go('/');
    await screen.findByText('home');
    expect([header(), onError.mock.calls]).toEqual(['', []]);
  },
);

test("a Radix menu item uses its page's react-hook-form, and the keyboard reaches it", async () => {
  const onSave = vi.fn();
  function Save() {
    const { handleSubmit, formState } = useFormContext();
    const save = handleSubmit((values) => onSave(values));
    return (
      <DropdownMenu.Item disabled={!formState.isDirty} onSelect={() => save()} children="Save" />
    );
  }
  function Page() {
    const form = useForm({ defaultValues: { name: '' } });
    // react-hook-form tracks only the state that has been read before it changes.
    const { isDirty } = form.formState;
    return (
      <FormProvider {...form}>
        <input {...form.register('name')} data-dirty={isDirty} />
        <ContextFill slot="menu" children={<Save />} />
      </FormProvider>
    );
  }
  mount(
    <>
      <DropdownMenu.Root>
        <DropdownMenu.Trigger>File</DropdownMenu.Trigger>
        <DropdownMenu.Content children={<Slot name="menu" />} />
      </DropdownMenu.Root>
      <Page />
    </>,
  );
  await userEvent.type(screen.getByRole('textbox'), 'Atlas');
  await userEvent.click(screen.getByText('File'));
  await userEvent.keyboard('{ArrowDown}');
  expect(screen.getByRole('menuitem')).toHaveFocus();
  await userEvent.keyboard('{Enter}');
  expect(onSave.mock.calls).toEqual([[{ name: 'Atlas' }]]);
});

test("a button is a direct child of a MUI ButtonGroup, with the group's variant and the header's theme", () => {
  const Mode = () => useTheme().palette.mode;
  mount(
    <ThemeProvider theme={createTheme()}>
      <ThemeProvider theme={createTheme({ palette: { mode: 'dark' } })}>
        <ButtonGroup variant="contained" children={<Slot name="actions" />} />
      </ThemeProvider>
      <ContextFill slot="actions" children={<Button children={<Mode />} />} />
    </ThemeProvider>,
  );
  const button = screen.getByRole('button', { name: 'dark' });
  expect(button.parentElement).toBe(screen.getByRole('group'));
  expect(button).toHaveClass('MuiButton-contained', 'MuiButtonGroup-grouped');
});
