// @vitest-environment node
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { Counter } from '../../support/components.js';
import { expectToCount, lateInBrowser, pageWith, visit } from '../../support/pages.js';
import { STREAMING_RENDERERS } from '../../support/server.js';

const ssr = true;

// Only hydration's time-out is an interval.
beforeEach(() => void vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] }));
afterEach(() => vi.useRealTimers());

async function letTimePass(ms) {
  await vi.waitFor(() => expect(vi.getTimerCount()).toBeGreaterThan(0), {
    interval: 1,
    timeout: 20_000,
  });
  vi.advanceTimersByTime(ms);
}

describe.each(STREAMING_RENDERERS)('with ssr (%s)', (renderer) => {
  test('a contributor that never hydrates does not leave the outlet dead', async () => {
    const { late } = lateInBrowser();
    const page = pageWith(
      ({ fill, Fill, isServer }) => (
        <>
          {late(fill('b'), isServer)}
          <Fill slot="bar">
            <Counter />
          </Fill>
        </>
      ),
      { ssr },
    );
    const browser = await visit(page, renderer, 'Rb0');
    await letTimePass(3500);
    await browser.expectToSettleOn('R0');
    await expectToCount(browser);
  });
});

function latePage(options, outlet) {
  const { late, open } = lateInBrowser();
  const content = ({ fill, Fill, isServer }) => (
    <>
      {late(fill('b', options), isServer)}
      <Fill slot="bar" children={<Counter />} />
    </>
  );
  return { open, page: pageWith(content, { ssr, outlet }) };
}

test.each([
  ['two seconds', 2000, 'complete'],
  ['longer, while the page is still loading,', 4000, 'loading'],
])('a contributor that takes %s keeps its nodes', async (_, ms, readyState) => {
  const { page, open } = latePage();
  const browser = await visit(page, 'web stream', 'Rb0');
  Object.defineProperty(document, 'readyState', { value: readyState });
  await letTimePass(ms);
  open();
  await browser.expectToSettleOn('Rb0');
  expect(browser.keptNodes()).toBe(true);
});

test('an outlet that has to wait for a contributor which never hydrates gives up', async () => {
  const { page } = latePage({ id: Symbol.for('not JSON') });
  const browser = await visit(page, 'web stream', 'Rb0');
  await letTimePass(3500);
  await browser.expectToSettleOn('R0');
  await expectToCount(browser);
});
