// @vitest-environment node
import { describe, expect, test, vi } from 'vitest';
import { allowConsole } from '../../support/console.js';
import { pageWith, visit } from '../../support/pages.js';
import { ALL_RENDERERS, openInBrowser, serve, STREAMING_RENDERERS } from '../../support/server.js';

const LEVELS = 100;

function countStackFrames() {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = Infinity;
  const frames = new Error().stack.split('\n').length;
  Error.stackTraceLimit = limit;
  return frames;
}

const CONTRIBUTE = {
  'the registry': ({ registry }, render) => void registry.add('bar', render),
  'a Fill': ({ Fill }, render) => <Fill slot="bar">{render}</Fill>,
};

describe.each([
  ...ALL_RENDERERS.map((renderer) => ['the registry', renderer, false]),
  ...STREAMING_RENDERERS.map((renderer) => ['the registry', renderer, true]),
  ...STREAMING_RENDERERS.map((renderer) => ['a Fill', renderer, true]),
])('from %s (%s, ssr: %s)', (source, renderer, ssr) => {
  const pageOf = (render) =>
    pageWith((tools) => CONTRIBUTE[source](tools, (props) => render(tools, props)), { ssr });

  test(`${LEVELS} nested outlets are in the HTML and hydrate, and never fill the stack`, async () => {
    const framesByLevel = [];
    const page = pageOf(({ Slot, isServer }, { level = 1 }) => {
      if (isServer) framesByLevel[level] = countStackFrames();
      return level < LEVELS && <Slot name="bar" props={{ level: level + 1 }} />;
    });
    const browser = await visit(page, renderer, 'R'.repeat(LEVELS));
    await browser.expectToSettleOn('R'.repeat(LEVELS));
    expect(browser.keptNodes()).toBe(true);
    // A stream that runs out of stack ends or hangs by chance, so this looks at the stack itself.
    expect(Math.max(...framesByLevel.slice(25))).toBeLessThan(framesByLevel[24] * 1.1);
  });

  test('a slot that shows itself twice is refused within a few hundred calls', async () => {
    const refusals = allowConsole(/nested more than 100 deep/);
    let calls = 0;
    const page = pageOf(
      ({ Slot }) => ++calls < 5000 && [<Slot key={1} name="bar" />, <Slot key={2} name="bar" />],
    );
    expect(await serve(page, renderer)).toContain('<b>R</b>');
    // While an outlet waits, the server renders its Fills twice.
    expect(calls).toBeLessThan(source === 'a Fill' ? 700 : 400);
    // `renderToString` logs nothing, and leaves the error to the browser.
    if (renderer !== 'string') expect(refusals()).not.toEqual([]);
  });
});

test.each([
  [120, 0],
  [121, 1],
])('a branch with %i outlets at level 25 is complete in the browser', async (count, errors) => {
  const reports = allowConsole(/or too many are more than 24 deep/);
  const page = pageWith(({ registry, Slot }) => {
    const leaves = Array.from({ length: count }, (_, key) => <Slot key={key} name="leaf" />);
    registry.add('leaf', () => '.');
    registry.add('bar', ({ level = 1 }) =>
      level < 24 ? <Slot name="bar" props={{ level: level + 1 }} /> : leaves,
    );
  });
  const browser = await openInBrowser(await serve(page, 'pipe when all is ready'));
  expect(Math.sign(reports().length)).toBe(errors);
  await browser.hydrate(page);
  const expected = 'R'.repeat(24) + '.'.repeat(count);
  await vi.waitFor(() => expect(browser.outletText()).toBe(expected), { timeout: 5000 });
});
