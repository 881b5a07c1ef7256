import fc from 'fast-check';
import { afterEach } from 'vitest';
import { failOnUnexpectedConsole } from './console.js';
import { failOnHang } from './watchdog.js';

fc.configureGlobal({ seed: Number(process.env.SEED ?? 20261221) });
failOnUnexpectedConsole();
failOnHang();

if (typeof document !== 'undefined') {
  await import('@testing-library/jest-dom/vitest');
  const { cleanup, configure } = await import('@testing-library/react');
  configure({ reactStrictMode: true });
  Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
  afterEach(cleanup);
  // React 18 rethrows caught errors through the window, and jsdom would print each one.
  window.addEventListener('error', (event) => event.preventDefault());
}
