import { expect, vi } from 'vitest';
import { buildPage } from './random-page.js';
import { load, openInBrowser } from './server.js';
import { streamOf } from './stream.js';

/** The markup, without React's comments, and with long text cut short. */
const markupOf = (root) =>
  root
    .querySelector('main')
    ?.innerHTML.replace(/<!--.*?-->/g, '')
    .replace(/x{20,}/g, (run) => run.length);

/** Throws if the stream is not whole, or if one of its scripts throws. */
export async function openWholeStream(element, whenToPipe) {
  const { html, faults } = await streamOf(element, whenToPipe);
  expect(faults).toEqual([]);
  return openInBrowser(html);
}

/** Streams a generated page, runs its scripts, hydrates it, and compares it with the browser's own. */
export async function checkPage(description, whenToPipe) {
  const page = (copy, isServer) => buildPage(description, copy, isServer);
  const browser = await openWholeStream(await load(page, true), whenToPipe);
  try {
    await browser.hydrate(page);
    const [{ createRoot }, { flushSync }] = [
      await import('react-dom/client'),
      await import('react-dom'),
    ];
    const container = document.createElement('div');
    const control = createRoot(container);
    const element = await load(page, false);
    flushSync(() => control.render(element));
    try {
      await vi.waitFor(() => expect(markupOf(browser.root)).toBe(markupOf(container)), {
        interval: 5,
        // The largest pages take seconds, and several times as long on a busy machine.
        timeout: 60_000,
      });
    } finally {
      control.unmount();
    }
    expect(browser.recoverableErrors.filter((message) => !message.includes('planned'))).toEqual([]);
  } finally {
    await browser.close();
  }
}
