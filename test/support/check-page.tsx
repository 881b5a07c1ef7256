import { version } from 'react';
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

/** Each contribution's element, by the outlets and contributions on the way to it. */
function contributionsIn(root) {
  const pathOf = (element) => {
    if (!element) return '';
    const above = element.parentElement.closest('[data-outlet], [data-contribution]');
    return `${pathOf(above)}/${element.dataset.outlet ?? element.dataset.contribution}`;
  };
  return new Map(
    [...root.querySelectorAll('main [data-contribution]')].map((each) => [pathOf(each), each]),
  );
}

class BrokenStream extends Error {}

const isOwnBug = (message) => message.endsWith('This is a bug in React.');

/**
 * Before 19.3, React can leave a boundary pending for good, send a script for one that it has not sent, or
 * report a bug of its own.
 */
export const isFaultOfReact = (error) =>
  /^(18\.|19\.[012]\.)/.test(version) && (error instanceof BrokenStream || isOwnBug(error.message));

/** Throws if the stream is not whole, or if one of its scripts throws. */
export async function openWholeStream(element, whenToPipe, abortAfter) {
  const { html, faults } = await streamOf(element, whenToPipe, abortAfter);
  if (faults.some((fault) => fault.endsWith('which was not sent.') || isOwnBug(fault)))
    throw new BrokenStream(faults[0]);
  expect(faults).toEqual([]);
  return openInBrowser(html).catch((error) => {
    const isLeftPending = /<!--\$\?-->/.test(error.actual);
    throw isLeftPending ? new BrokenStream('A boundary was never completed.') : error;
  });
}

/** Keeps the wait for late contributors from ever timing out, and gives the timers that still run. */
export function withoutTimeOuts() {
  const running = new Set();
  const { clearInterval } = globalThis;
  vi.stubGlobal('setInterval', () => {
    const timer = {};
    running.add(timer);
    return timer;
  });
  vi.stubGlobal('clearInterval', (timer) => running.delete(timer) || clearInterval(timer));
  return running;
}

/** Streams a generated page, runs its scripts, hydrates it, and compares it with the browser's own. */
export async function checkPage(description, whenToPipe) {
  const { abortAfter, loadsInBrowser } = description;
  const pageOf = (whatLoads) => (copy) => buildPage(description, copy, whatLoads);
  const browser = await openWholeStream(await load(pageOf('all'), true), whenToPipe, abortAfter);
  const served = contributionsIn(browser.root);
  try {
    const timers = withoutTimeOuts();
    await browser.hydrate(pageOf(loadsInBrowser));
    const [{ createRoot }, { flushSync }] = [
      await import('react-dom/client'),
      await import('react-dom'),
    ];
    const container = document.createElement('div');
    const control = createRoot(container);
    const element = await load(pageOf('nothing'), false);
    flushSync(() => control.render(element));
    try {
      await vi.waitFor(
        () => expect([markupOf(browser.root), timers.size]).toEqual([markupOf(container), 0]),
        // The largest pages take seconds, and several times as long on a busy machine.
        { interval: 5, timeout: Number(process.env.PATIENCE ?? 60_000) },
      );
      if (abortAfter === undefined) expectHtmlToLast(served, contributionsIn(browser.root));
    } finally {
      control.unmount();
    }
    // `whole-streams.test.tsx` shows React 18 reporting this by itself. A real mismatch costs nodes.
    const isSpurious = (message) =>
      version.startsWith('18.') &&
      loadsInBrowser !== 'nothing' &&
      /^Hydration failed/.test(message);
    const isExpected = (message) => message.includes('planned') || isSpurious(message);
    expect(browser.recoverableErrors.filter((message) => !isExpected(message))).toEqual([]);
  } finally {
    await browser.close();
  }
}

function expectHtmlToLast(served, hydrated) {
  const isDirectlyInAnOutlet = (path) => path.split('/').length === 3;
  const paths = (test) =>
    [...hydrated].filter(([path, element]) => test(path, element)).map(([path]) => path);
  expect({
    missingFromTheHtml: paths(
      (path, element) =>
        isDirectlyInAnOutlet(path) && 'mustBeServed' in element.dataset && !served.has(path),
    ),
    replacedByHydration: paths((path, element) => served.has(path) && served.get(path) !== element),
  }).toEqual({ missingFromTheHtml: [], replacedByHydration: [] });
}
