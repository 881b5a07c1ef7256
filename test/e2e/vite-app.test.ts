import react from '@vitejs/plugin-react';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { openPage } from './support/browser.js';
import { writeFiles } from './support/shell.js';
import { startViteApp } from './support/vite.js';

const feature = (label) => `
  import { useState } from 'react';
  import { useSlot } from 'react-ordered-slots';
  export function Feature() {
    const [text, setText] = useState('ad');
    useSlot('bar', () => <label>${label}<input value={text} onChange={(event) => setText(event.target.value)} /></label>);
    return null;
  }
`;

const MAIN = `
  import { StrictMode, useState } from 'react';
  import { createRoot } from 'react-dom/client';
  import { Fill, PortalFill, Slot, SlotProvider } from 'react-ordered-slots';
  import { Feature } from './feature.jsx';
  function Panel() {
    const [mounts, setMounts] = useState(0);
    window.remount = () => setMounts(mounts + 1);
    return <aside key={mounts} title={'mount' + mounts}><Slot name="panel" /></aside>;
  }
  function Sibling() {
    const [isOn, setIsOn] = useState(false);
    return <><button onClick={() => setIsOn(!isOn)}>toggle</button>{isOn && <Fill slot="panel" order={-1}><p>sibling</p></Fill>}</>;
  }
  function Player() {
    const [[slot, outlets], setPlace] = useState(['dock', ['first']]);
    window.movePlayer = (...place) => setPlace(place);
    return <>
      {outlets.map((name) => <div key={name} title={name}><Slot name="dock" /></div>)}
      <div title="full"><Slot name="full" /></div>
      <PortalFill slot={slot}><iframe name="player" srcDoc="player" /></PortalFill>
    </>;
  }
  createRoot(document.getElementById('root')).render(
    <StrictMode>
      <SlotProvider ties="tree">
        <nav><Slot name="bar" /></nav>
        <Panel />
        <Feature />
        <Fill slot="bar">|last</Fill>
        <PortalFill slot="panel">
          <iframe srcDoc="frame" onLoad={() => (window.loads = (window.loads ?? 0) + 1)} />
          <p id="note" contentEditable suppressContentEditableWarning>ad</p>
          <div id="scroller" style={{ height: 50, overflow: 'auto' }}><div style={{ height: 500 }} /></div>
        </PortalFill>
        <Sibling />
        <Player />
      </SlotProvider>
    </StrictMode>,
  );
`;

let app;
let server;

beforeAll(async () => {
  ({ app, server } = await startViteApp({ 'main.jsx': MAIN, 'feature.jsx': feature('old') }, [
    react(),
  ]));
});
afterAll(() => server?.close());

async function openApp() {
  const opened = await openPage();
  await opened.page.goto(server.resolvedUrls.local[0]);
  await opened.page.waitForFunction(() => window.loads === 1);
  return opened;
}

test('the caret stays put in an input that its contributor controls', async () => {
  const { page, problems } = await openApp();
  const input = page.getByRole('textbox');
  await input.press('Home');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.type('bc');
  expect(await input.evaluate((node) => [node.value, node.selectionStart])).toEqual(['abcd', 3]);
  expect(problems).toEqual([]);
});

test("a sibling coming and going neither reloads a PortalFill's iframe nor resets its scrolling", async () => {
  const { page, problems } = await openApp();
  await page.evaluate(() => {
    document.getElementById('scroller').scrollTop = 120;
    window.frames[0].isOriginal = true;
  });
  for (const state of ['visible', 'detached']) {
    await page.getByText('toggle').click();
    await page.getByText('sibling').waitFor({ state });
  }
  const readBack = () => [
    document.getElementById('scroller').scrollTop,
    window.frames[0].isOriginal,
  ];
  expect(await page.evaluate(readBack)).toEqual([120, true]);
  expect(problems).toEqual([]);
});

test('a PortalFill keeps its focus, caret and scrolling when its outlet remounts', async () => {
  const { page, problems } = await openApp();
  await page.locator('#note').press('Home');
  await page.keyboard.press('ArrowRight');
  await page.evaluate(() => {
    document.getElementById('scroller').scrollTop = 120;
    window.remount();
  });
  await page.getByTitle('mount1').waitFor();
  await page.keyboard.type('bc');
  const readBack = () => [
    document.getElementById('note').textContent,
    document.getElementById('scroller').scrollTop,
  ];
  expect(await page.evaluate(readBack)).toEqual(['abcd', 120]);
  expect(problems).toEqual([]);
});

test("a PortalFill's iframe does not reload when another outlet or another slot takes it", async () => {
  const { page, problems } = await openApp();
  await page.waitForFunction(() => window.frames.player?.document.body?.textContent === 'player');
  await page.evaluate(() => (window.frames.player.isOriginal = true));
  for (const [slot, outlets, title] of [
    ['dock', ['first', 'newer'], 'newer'],
    ['dock', ['first'], 'first'],
    ['dock', ['remounted'], 'remounted'],
    ['full', ['remounted'], 'full'],
  ]) {
    await page.evaluate((place) => window.movePlayer(...place), [slot, outlets]);
    await page.getByTitle(title).locator('iframe').waitFor();
    expect([title, await page.evaluate(() => window.frames.player.isOriginal)]).toEqual([
      title,
      true,
    ]);
  }
  await page.evaluate(() => window.movePlayer('dock', []));
  await page.locator('iframe[name=player]').waitFor({ state: 'detached' });
  expect(problems).toEqual([]);
});

test('a hot reload updates the contribution in its place, once, and keeps its state', async () => {
  const { page, problems } = await openApp();
  await page.getByRole('textbox').fill('typed');
  writeFiles(app, { 'feature.jsx': feature('new') });
  await expect.poll(() => page.locator('nav').textContent(), { timeout: 20_000 }).toBe('new|last');
  expect(await page.getByRole('textbox').inputValue()).toBe('typed');
  expect(problems).toEqual([]);
});

test.each([
  ['doubles', '', 'v0v1'],
  [
    'is replaced, with import.meta.hot.dispose',
    'import.meta.hot.dispose(() => handle.remove());',
    'v1',
  ],
])('on a hot reload, registry.add at module level %s', async (_, dispose, text) => {
  const plugin = (version) => `
    import { registry } from './registry.js';
    const handle = registry.add('bar', () => 'v${version}');
    import.meta.hot.accept();
    ${dispose}
  `;
  const started = await startViteApp({
    'registry.js': `import { createSlotRegistry } from 'react-ordered-slots'; export const registry = createSlotRegistry();`,
    'plugin.js': plugin(0),
    'main.jsx': `
      import { createRoot } from 'react-dom/client';
      import { Slot, SlotProvider } from 'react-ordered-slots';
      import { registry } from './registry.js';
      import './plugin.js';
      createRoot(document.getElementById('root')).render(<SlotProvider registry={registry}><Slot name="bar" /></SlotProvider>);
    `,
  });
  onTestFinished(() => started.server.close());
  const { page } = await openPage();
  await page.goto(started.server.resolvedUrls.local[0]);
  await page.getByText('v0').waitFor();
  writeFiles(started.app, { 'plugin.js': plugin(1) });
  await expect.poll(() => page.locator('#root').textContent(), { timeout: 20_000 }).toBe(text);
});
