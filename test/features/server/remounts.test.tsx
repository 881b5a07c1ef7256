// @vitest-environment node
import { Suspense, useEffect, useId, useState } from 'react';
import { describe, expect, test } from 'vitest';
import { withoutTimeOuts } from '../../support/check-page.js';
import { allowConsole } from '../../support/console.js';
import { lateInBrowser, pageWith, visit } from '../../support/pages.js';
import { openInBrowser, serve } from '../../support/server.js';

const RENDERER = 'pipe when all is ready';

const Save = () => <b>Save</b>;
const Chat = () => <b>Chat</b>;

function AfterMount({ children }) {
  const [isMounted, setIsMounted] = useState(false);
  useEffect(() => setIsMounted(true), []);
  return isMounted && children;
}

function Contributes({ kind, copy, children }) {
  return kind === 'useSlot' ? (
    <Hooked copy={copy} children={children} />
  ) : (
    <copy.Fill slot="bar" children={children} />
  );
}
const Hooked = ({ copy, children }) => copy.useSlot('bar', () => children);

function Button({ isServer, ...props }) {
  return (
    <Contributes
      {...props}
      children={
        <button id={useId()} onClick={() => isServer}>
          {isServer ? 'served' : 'live'}
        </button>
      }
    />
  );
}

describe.each([true, 'sync'])('ssr: %s', (ssr) => {
  async function hydrateWithMismatch(content) {
    allowConsole(/did not match|Text content|error occurred during hydration/);
    const page = pageWith(content, { ssr });
    const browser = await openInBrowser(await serve(page, RENDERER));
    const served = [...browser.root.querySelectorAll('nav b')];
    const texts = new Set();
    const { MutationObserver } = browser.root.ownerDocument.defaultView;
    new MutationObserver(() => texts.add(browser.outletText())).observe(browser.root, {
      childList: true,
      subtree: true,
    });
    withoutTimeOuts();
    await browser.hydrate(page);
    return { ...browser, served, texts };
  }

  describe.each(['Fill', 'useSlot'])('%s', (kind) => {
    test.each(['before', 'after'])(
      'shows once, if a mismatch %s it makes React mount it anew',
      async (place) => {
        const browser = await hydrateWithMismatch((copy) => {
          const mismatch = <p>{String(copy.isServer)}</p>;
          return (
            <Suspense>
              {place === 'before' && mismatch}
              <Button {...{ kind, copy }} isServer={copy.isServer} />
              {place === 'after' && mismatch}
            </Suspense>
          );
        });
        await expect.poll(browser.outletText, { timeout: 5000 }).toBe('Rlive');
        expect([...browser.texts].filter((text) => /served.*live|live.*served/.test(text))).toEqual(
          [],
        );
      },
    );

    test('that is late is not taken for another component that mounts', async () => {
      const { late, open } = lateInBrowser();
      const page = pageWith(
        (copy) => (
          <>
            {late(<Contributes {...{ kind, copy }} children={<Save />} />, copy.isServer)}
            <AfterMount children={<Contributes {...{ kind, copy }} children={<Chat />} />} />
          </>
        ),
        { ssr },
      );
      const browser = await visit(page, RENDERER, 'RSave');
      await browser.expectToSettleOn('RSaveChat');
      open();
      await browser.expectToSettleOn('RSaveChat');
      expect(browser.keptNodes()).toBe(true);
    });
  });

  test('a late Fill keeps its nodes while another is mounted anew, and no marker stays', async () => {
    const { late, open } = lateInBrowser();
    const browser = await hydrateWithMismatch((copy) => (
      <>
        {late(copy.fill('late'), copy.isServer)}
        <Suspense>
          <p>{String(copy.isServer)}</p>
          <Button kind="Fill" copy={copy} isServer={copy.isServer} />
        </Suspense>
      </>
    ));
    // They are ties, and before 19.3 React renders the new one before the outlet has hydrated.
    await expect.poll(browser.outletText, { timeout: 5000 }).toMatch(/^R(latelive|livelate)$/);
    open();
    await expect.poll(() => browser.root.querySelector('template'), { timeout: 5000 }).toBe(null);
    expect(browser.served.every((node) => node.isConnected)).toBe(true);
  });
});
