// Each driver gives the same few commands: `open`, `run`, `click`, `drag`, `type`, `press` and `close`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import puppeteer from 'puppeteer-core';
import { vi } from 'vitest';
import { findOnPath, launchOptions } from '../support/chromium.js';

function programFor(setting, ...names) {
  const path = process.env[setting] ?? findOnPath(names);
  if (!path) throw new Error(`${names[0]} is not on PATH. Install it, or set ${setting}.`);
  return path;
}

async function withPuppeteer(options) {
  const browser = await puppeteer.launch(options);
  // Firefox's first tab never has the focus.
  const page = await browser.newPage();
  return {
    version: await browser.version(),
    async open(url) {
      await page.bringToFront();
      await page.goto(url);
    },
    run: (code) => page.evaluate(code),
    click: ({ x, y }) => page.mouse.click(x, y),
    async drag(from, to, beforeRelease) {
      await page.mouse.move(from.x, from.y);
      await page.mouse.down();
      await page.mouse.move(to.x, to.y, { steps: 5 });
      await beforeRelease();
      await page.mouse.up();
    },
    type: (text) => page.keyboard.type(text),
    press: (key) => page.keyboard.press(key),
    close: () => browser.close(),
  };
}

function startChromium() {
  const { executablePath, args } = launchOptions();
  // Chromium refuses to start its sandbox as root.
  if (process.getuid?.() === 0) args.push('--no-sandbox');
  return withPuppeteer({ executablePath, args });
}

function startFirefox() {
  return withPuppeteer({
    browser: 'firefox',
    executablePath: programFor('FIREFOX_PATH', 'firefox-esr', 'firefox'),
    extraPrefsFirefox: {
      'app.update.enabled': false,
      'datareporting.policy.dataSubmissionEnabled': false,
      'toolkit.telemetry.enabled': false,
      // Automation otherwise has every document act as if it had the focus.
      'focusmanager.testmode': false,
    },
  });
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

const WEBDRIVER_KEYS = { Enter: '\uE007', Escape: '\uE00C', Tab: '\uE004' };

/** WebKitGTK speaks plain WebDriver, and needs a display. */
async function startWebKit() {
  const port = await freePort();
  const command = [programFor('WEBKIT_DRIVER_PATH', 'WebKitWebDriver'), `--port=${port}`];
  const driver = spawn(programFor('XVFB_RUN_PATH', 'xvfb-run'), ['-a', ...command], {
    detached: true,
    stdio: 'ignore',
  });

  async function send(path, body, method = 'POST') {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }

  let session;
  try {
    await vi.waitFor(() => send('/status', undefined, 'GET'), { timeout: 20_000 });
    const args = ['--automation', '--javascript-can-open-windows-automatically=true'];
    const alwaysMatch = { 'webkitgtk:browserOptions': { args } };
    session = await send('/session', { capabilities: { alwaysMatch } });
  } catch (error) {
    process.kill(-driver.pid);
    throw error;
  }
  const ask = (path, ...rest) => send(`/session/${session.sessionId}${path}`, ...rest);
  const mouse = (...actions) =>
    ask('/actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
  const [down, up] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
  const moveTo = ({ x, y }) => ({ type: 'pointerMove', x, y });
  function type(text) {
    const actions = [...text].flatMap((value) =>
      ['keyDown', 'keyUp'].map((type) => ({ type, value })),
    );
    return ask('/actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
  }
  return {
    version: session.capabilities.browserVersion,
    open: (url) => ask('/url', { url }),
    run: (code) => ask('/execute/sync', { script: `return ${code}`, args: [] }),
    click: (point) => mouse(moveTo(point), down, up),
    async drag(from, to, beforeRelease) {
      await mouse(moveTo(from), down, moveTo({ ...from, y: from.y - 5 }), moveTo(to));
      await beforeRelease();
      await mouse(up);
    },
    type,
    press: (key) => type(WEBDRIVER_KEYS[key]),
    close: () => ask('', undefined, 'DELETE').finally(() => process.kill(-driver.pid)),
  };
}

export const DRIVERS = { Chromium: startChromium, Firefox: startFirefox, WebKit: startWebKit };
