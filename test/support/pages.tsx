import { Suspense } from 'react';
import { expect, vi } from 'vitest';
import { createGate } from './gate.js';
import { openInBrowser, serve } from './server.js';

/** In steps: on a machine that stalls, one timer could fire before React has had a turn. */
export async function pause(ms) {
  for (let step = 0; step < 5; step++) await new Promise((resolve) => setTimeout(resolve, ms / 5));
}

/** A page with an outlet above its content, and a registry that holds "R". */
export function pageWith(
  content,
  { ssr = false, slot = 'bar', wrapOutlet = (outlet) => outlet, outlet = {}, provider = {} } = {},
) {
  return (copy, isServer) => {
    const { createSlotRegistry, Fill, Slot, SlotProvider } = copy;
    const registry = createSlotRegistry();
    registry.add(slot, () => <b>R</b>, { id: 'r' });
    const fill = (label, options) => (
      <Fill slot={slot} {...options}>
        <b>{label}</b>
      </Fill>
    );
    return (
      <SlotProvider registry={registry} ssr={ssr} {...provider}>
        <nav>{wrapOutlet(<Slot name={slot} {...outlet} />, isServer)}</nav>
        <main>{content({ ...copy, fill, registry, isServer })}</main>
      </SlotProvider>
    );
  };
}

/** Serves a page, checks its outlet before any script of ours runs, and hydrates it. */
export async function visit(page, renderer, servedText) {
  const browser = await openInBrowser(await serve(page, renderer));
  expect(browser.outletText()).toBe(servedText);
  const served = [...browser.root.querySelectorAll('nav b, nav button')];
  await browser.hydrate(page);
  return { ...browser, keptNodes: () => served.every((node) => node.isConnected) };
}

/** Suspends in the browser only, as a component does whose code has yet to load. */
export function lateInBrowser() {
  const { Gate, open } = createGate();
  const Open = ({ children }) => children;
  const late = (children, isServer) => {
    const Kind = isServer ? Open : Gate;
    return (
      <Suspense>
        <Kind>{children}</Kind>
      </Suspense>
    );
  };
  return { late, open };
}

export async function expectToCount(browser) {
  const button = browser.root.querySelector('nav button');
  await vi.waitFor(() => {
    button.click();
    expect(button.textContent).not.toBe('0');
  });
}

/** Suspends on the server for a while, with no boundary of its own. */
export function slowOnServer(children, isServer, ms) {
  const { Gate, open } = createGate(!isServer);
  if (isServer && ms < Infinity) pause(ms).then(open);
  return <Gate>{children}</Gate>;
}

/** The same inside a boundary, as a page is that awaits data. */
export function afterData(children, isServer, ms = 60) {
  return <Suspense>{slowOnServer(children, isServer, ms)}</Suspense>;
}

export const navText = (html) => /<nav>.*<\/nav>/s.exec(html)[0].replace(/<[^>]*>/g, '');
