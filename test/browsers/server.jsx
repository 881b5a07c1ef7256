import { once } from 'node:events';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { StrictMode } from 'react';
import { build } from 'vite';
import { streamOf } from '../support/stream.js';
import { PAGES } from './pages.jsx';

const pathOf = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Serves the pages, built for development. `?served=<props>` has the server render one first. */
export async function servePages() {
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    define: { 'process.env.NODE_ENV': '"development"' },
    resolve: {
      alias: {
        'react-ordered-slots/devtools': pathOf('../../src/dev/devtools/index.ts'),
        'react-ordered-slots': pathOf('../../src/index.ts'),
      },
    },
    build: {
      write: false,
      minify: false,
      rolldownOptions: { input: pathOf('main.jsx'), output: { format: 'iife' } },
    },
  });

  async function bodyOf({ pathname, searchParams }) {
    if (pathname === '/main.js') return output[0].code;
    if (pathname !== '/') return '<!doctype html><body></body>';
    const props = JSON.parse(searchParams.get('served'));
    const { html = '' } = props
      ? await streamOf(<StrictMode children={<PAGES.Served {...props} />} />)
      : {};
    return `<!doctype html><meta charset="utf-8"><div id="root">${html}</div><script src="/main.js"></script>`;
  }

  /** A plugin's download fails the first time, and then works. */
  const pluginsAskedFor = new Set();
  function servePlugin({ pathname }, response) {
    response.writeHead(pluginsAskedFor.has(pathname) ? 200 : 503, {
      'content-type': 'text/javascript',
    });
    pluginsAskedFor.add(pathname);
    response.end('export default () => "loaded";');
  }

  const server = createServer(async ({ url: path }, response) => {
    const url = new URL(path, 'http://127.0.0.1');
    if (path.startsWith('/plugins/')) return servePlugin(url, response);
    response.setHeader('content-type', path === '/main.js' ? 'text/javascript' : 'text/html');
    response.end(await bodyOf(url));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { origin: `http://127.0.0.1:${server.address().port}`, close: () => server.close() };
}
