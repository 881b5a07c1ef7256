import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, onTestFinished, test } from 'vitest';
import { openPage } from './support/browser.js';
import { startServer } from './support/serve-app.js';
import { createApp, projectRoot, REACT, run, writeFiles } from './support/shell.js';

const HOST = {
  'app.jsx': `
    import { Fill, Slot, SlotProvider } from 'react-ordered-slots';
    import { Plugin } from './plugin.js';
    const saved = JSON.parse('[{"slot":"toolbar","id":"likes","before":"save","order":null},{"slot":"toolbar","id":"print","enabled":false}]');
    export const app = (
      <SlotProvider ssr="sync" overrides={saved}>
        <nav><Slot name="toolbar" /></nav>
        <Fill slot="toolbar" id="save" order={10}><button>Save</button></Fill>
        <Fill slot="toolbar" id="print" order={20}><button>Print</button></Fill>
        <Plugin />
      </SlotProvider>
    );
  `,
  'index.html':
    '<link rel="icon" href="data:,"><div id="root">APP</div><script type="module" src="/client.js"></script>',
  'client.js': `
    import { hydrateRoot } from 'react-dom/client';
    import { app } from './app.jsx';
    hydrateRoot(document.getElementById('root'), app);
  `,
  'server.js': `
    import { readdirSync, readFileSync } from 'node:fs';
    import { createServer } from 'node:http';
    import { renderToString } from 'react-dom/server';
    import { app } from './app.jsx';
    const [script] = readdirSync('dist/assets');
    const server = createServer(({ url }, response) => {
      response.setHeader('content-type', url === '/' ? 'text/html' : 'text/javascript');
      if (url === '/') response.end(readFileSync('dist/index.html', 'utf8').replace('APP', () => renderToString(app)));
      else response.end(readFileSync('dist/assets/' + script));
    }).listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + server.address().port));
  `,
};

const PLUGIN = `
  import { useState } from 'react';
  import { useSlot } from 'react-ordered-slots';
  export function Plugin() {
    const [likes, setLikes] = useState(0);
    useSlot('toolbar', () => <button onClick={() => setLikes(likes + 1)}>{likes} likes</button>, { id: 'likes', order: 30 });
    return null;
  }
`;

test('a plugin that is bundled as the docs say is in the HTML of a host with a saved layout', async () => {
  const docs = readFileSync(join(projectRoot, 'docs/plugin-hosts.md'), 'utf8');
  const [, config] = /^```js\n([^]*?)^```/m.exec(docs);
  const [plugin, host] = [1, 2].map(() => createApp(inject('tarball'), ...REACT, 'vite@8.4.4'));
  writeFiles(plugin, { 'vite.config.js': config, 'plugin.jsx': PLUGIN });
  run(plugin, 'npx', 'vite', 'build');
  const bundle = readFileSync(join(plugin, 'dist/plugin.js'), 'utf8');
  expect(bundle).not.toMatch(/from ["']react-ordered-slots|B\+ ?tree/);

  writeFiles(host, { ...HOST, 'plugin.js': bundle });
  run(host, 'npx', 'vite', 'build');
  run(host, 'npx', 'vite', 'build', '--ssr', 'server.js', '--outDir', 'built');
  const { server, origin } = await startServer(host, ['built/server.js'], {
    NODE_ENV: 'production',
  });
  onTestFinished(() => void server.kill());

  const buttonsOf = (page) => page.getByRole('button').allTextContents();
  const withoutScripts = (await openPage({ javaScriptEnabled: false })).page;
  await withoutScripts.goto(origin);
  expect(await buttonsOf(withoutScripts)).toEqual(['0 likes', 'Save']);

  const { page, problems } = await openPage();
  await page.goto(origin);
  await page.waitForFunction(() => !document.querySelector('template'));
  await page.getByText('likes').click();
  await expect.poll(() => buttonsOf(page)).toEqual(['1 likes', 'Save']);
  expect(problems).toEqual([]);
});
