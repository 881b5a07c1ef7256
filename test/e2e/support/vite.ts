import { createServer } from 'vite';
import { inject, vi } from 'vitest';
import { createApp, REACT, writeFiles } from './shell.js';

const PAGE =
  '<link rel="icon" href="data:,"><div id="root"></div><script type="module" src="/main.jsx"></script>';

/** Serves a new app of these files, which start at `main.jsx`, in development. */
export async function startViteApp(files, plugins = [], packages = []) {
  vi.stubEnv('NODE_ENV', 'development');
  const app = createApp(inject('tarball'), ...REACT, ...packages);
  writeFiles(app, { 'index.html': PAGE, ...files });
  const server = await createServer({
    root: app,
    configFile: false,
    logLevel: 'error',
    plugins,
    server: { host: '127.0.0.1' },
  });
  await server.listen();
  return { app, server };
}
