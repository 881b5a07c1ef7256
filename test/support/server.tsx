import { JSDOM, VirtualConsole } from 'jsdom';
import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { StrictMode } from 'react';
import { renderToPipeableStream, renderToString } from 'react-dom/server';
import { renderToReadableStream } from 'react-dom/server.browser';
import { expect, onTestFinished, vi } from 'vitest';
import { copyFor } from './copies.js';

function pipeAt(moment) {
  return (element) =>
    new Promise((resolve, reject) => {
      const stream = renderToPipeableStream(element, {
        [moment]: () => resolve(text(stream.pipe(new PassThrough()))),
        onShellError: reject,
      });
    });
}

const RENDERERS = {
  string: renderToString,
  'pipe when all is ready': pipeAt('onAllReady'),
  'pipe when the shell is ready': pipeAt('onShellReady'),
  'web stream': async (element) => text(await renderToReadableStream(element)),
};

export const ALL_RENDERERS = Object.keys(RENDERERS);
export const STREAMING_RENDERERS = ALL_RENDERERS.slice(1);

/** The element that `page` returns, given the copy of the library that this renderer has. */
export async function load(page, isServer, renderer = 'pipe') {
  // React warns when two of its renderers provide one context. Both pipes are the same renderer.
  const copy = await copyFor(isServer ? renderer.split(' ')[0] : 'browser');
  return <StrictMode>{page(copy, isServer)}</StrictMode>;
}

export async function serve(page, renderer) {
  expect(typeof document).toBe('undefined');
  return RENDERERS[renderer](await load(page, true, renderer));
}

export const renderWith = (renderer, element) => RENDERERS[renderer](element);

/** What a stream has sent by the time that its shell is ready. */
export async function shellOf(page, beforeRender = () => {}) {
  const element = await load(page, true);
  beforeRender();
  return new Promise((resolve, reject) => {
    const stream = renderToPipeableStream(element, {
      onShellReady() {
        resolve(String(stream.pipe(new PassThrough()).read()));
        setImmediate(() => stream.abort());
      },
      onShellError: reject,
      onError: () => {},
    });
  });
}

let browsersToClose;

/** One hook for the whole test: Vitest would keep each of thousands of windows for its own hook. */
function closeWhenTestEnds(close) {
  if (!browsersToClose) {
    browsersToClose = new Set();
    onTestFinished(async () => {
      const stillOpen = [...browsersToClose].reverse();
      // First, so that the next test gets its hook even if one of these throws.
      browsersToClose = undefined;
      for (const each of stillOpen) await each();
    });
  }
  browsersToClose.add(close);
}

/** Opens HTML in a new window, runs its scripts, and waits until streamed parts are in place. */
export async function openInBrowser(html) {
  const scriptErrors = [];
  const virtualConsole = new VirtualConsole().on('jsdomError', ({ message }) =>
    scriptErrors.push(message),
  );
  const { window } = new JSDOM(`<!doctype html><div id="root">${html}</div>`, {
    runScripts: 'dangerously',
    pretendToBeVisual: true,
    virtualConsole,
  });
  expect(scriptErrors).toEqual([]);
  const root = window.document.getElementById('root');
  await vi.waitFor(() => expect(root.innerHTML).not.toMatch(/<!--\$[?~]-->/), {
    interval: 5,
    timeout: 5000,
  });
  const outletText = () => root.querySelector('nav').textContent;
  expect(scriptErrors).toEqual([]);
  // React 18 rethrows caught errors through the window.
  virtualConsole.removeAllListeners('jsdomError');
  const recoverableErrors = [];
  let reactRoot;
  async function close() {
    browsersToClose?.delete(close);
    reactRoot?.unmount();
    reactRoot = undefined;
    // React's scheduler reads `window` once more after an unmount. On a busy machine, a timer
    // alone can fire before that.
    await nextTurn();
    await new Promise((resolve) => setTimeout(resolve, 10));
    await nextTurn();
    vi.unstubAllGlobals();
    window.close();
  }
  return {
    root,
    close,
    recoverableErrors,
    outletText,
    /** Waits for the outlet's text, and checks that React had nothing to complain of. */
    async expectToSettleOn(expected) {
      await vi.waitFor(
        () => expect([outletText(), root.querySelector('nav template')]).toEqual([expected, null]),
        { interval: 10, timeout: 5000 },
      );
      await new Promise((resolve) => setTimeout(resolve, 30));
      expect([outletText(), recoverableErrors]).toEqual([expected, []]);
    },
    async hydrate(page) {
      vi.stubGlobal('window', window)
        .stubGlobal('document', window.document)
        .stubGlobal('navigator', window.navigator);
      const { hydrateRoot } = await import('react-dom/client');
      const onRecoverableError = (error) => recoverableErrors.push(error.message);
      reactRoot = hydrateRoot(root, await load(page, false), { onRecoverableError });
      closeWhenTestEnds(close);
    },
  };
}
