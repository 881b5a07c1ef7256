import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { createApp, isReleaseCheck, REACT, run, writeFiles } from './support/shell.js';

/** An app of `Box` and `Text`, whose contributions arrive out of order. */
const orderedApp = (Box) => `
  h(SlotProvider, null,
    h(${Box}, null, h(Slot, { name: 'bar' })),
    h(Fill, { slot: 'bar', order: 2 }, h(Text, null, 'second')),
    h(Fill, { slot: 'bar', order: 1 }, h(Text, null, 'first,')))
`;

function expectNoReactDom(app) {
  expect(existsSync(join(app, 'node_modules/react-dom'))).toBe(false);
}

test('Ink renders ordered slots from /universal', () => {
  const app = createApp(
    inject('tarball'),
    'react@19.3.1',
    'ink@6.8.0',
    'ink-testing-library@4.0.0',
  );
  expectNoReactDom(app);
  writeFiles(app, {
    'main.js': `
      import { Box, Text } from 'ink';
      import { render } from 'ink-testing-library';
      import { createElement as h } from 'react';
      import { Fill, Slot, SlotProvider } from 'react-ordered-slots/universal';
      const { lastFrame, unmount } = render(${orderedApp('Box')});
      await new Promise((resolve) => setTimeout(resolve, 100));
      console.log(lastFrame());
      unmount();
    `,
  });
  expect(run(app, 'node', 'main.js')).toBe('first,second\n');
});

/** Runs a program in Ink, with `h`, `Text` and the library in scope, and returns what it prints. */
function runInInk(packages, program) {
  const app = createApp(inject('tarball'), ...packages, 'ink-testing-library@4.0.0');
  writeFiles(app, {
    'main.js': `
      import { Text } from 'ink';
      import { render } from 'ink-testing-library';
      import { createElement as h, Suspense } from 'react';
      import { Fill, Slot, SlotProvider } from 'react-ordered-slots/universal';
      ${program}
      process.exit();
    `,
  });
  return run(app, 'node', 'main.js');
}

test.runIf(isReleaseCheck)(
  'under Ink 5 and React 18, which have no window, the outlet is filled when render returns',
  () => {
    const program = `
    const { lastFrame } = render(h(SlotProvider, null,
      h(Text, null, h(Slot, { name: 'bar', fallback: 'empty' })),
      h(Fill, { slot: 'bar' }, 'filled')));
    console.log(lastFrame());
  `;
    expect(runInInk(['react@18.3.1', 'ink@5.2.1'], program)).toBe('filled\n');
  },
);

test.runIf(isReleaseCheck)(
  'under Ink 6.4, which is older than its React, a contributor that unmounts while hidden is removed',
  () => {
    const program = `
    const Pending = () => { throw new Promise(() => {}); };
    const list = (entries) => entries.map(({ hidden, element }) => [hidden ? 'hidden' : 'shown', element]);
    const page = (step) => h(SlotProvider, null,
      h(Text, null, h(Slot, { name: 'bar', keepAlive: true }, list), '.'),
      step < 2 && h(Suspense, null, h(Fill, { slot: 'bar' }, '!'), step === 1 && h(Pending)));
    const { lastFrame, rerender } = render(null);
    for (const step of [0, 1, 2]) {
      rerender(page(step));
      await new Promise((resolve) => setTimeout(resolve, 500));
      console.log(lastFrame());
    }
  `;
    expect(runInInk(['react@19.3.1', 'ink@6.4.0'], program)).toBe('shown!.\nhidden.\n.\n');
  },
);

describe('React Native, from the main entry point', () => {
  let app;
  beforeAll(() => {
    app = createApp(
      inject('tarball'),
      'react@19.2.0',
      'react-test-renderer@19.2.0',
      'react-native@0.83.10',
      '@react-native/babel-preset@0.83.10',
      '@react-native/metro-config@0.83.10',
      '@babel/core@7',
      '@babel/runtime@7',
      'jest@29',
    );
    rmSync(join(app, 'package.json'));
    writeFiles(app, {
      'package.json': '{ "name": "app", "jest": { "preset": "react-native" } }',
      'babel.config.js': "module.exports = { presets: ['module:@react-native/babel-preset'] };",
      'metro.config.js':
        "module.exports = require('@react-native/metro-config').getDefaultConfig(__dirname);",
      'app.js': `
        import { createElement as h } from 'react';
        import { Text, View } from 'react-native';
        import { Fill, Slot, SlotProvider } from 'react-ordered-slots';
        export const app = ${orderedApp('View')};
      `,
      'app.test.js': `
        import { act, create } from 'react-test-renderer';
        import { app } from './app';
        test('order', async () => {
          let root;
          await act(async () => void (root = create(app)));
          expect(root.toJSON().children.flatMap((text) => text.children)).toEqual(['first,', 'second']);
        }, 120000);
      `,
    });
    expectNoReactDom(app);
  });

  test('renders ordered slots in its Jest preset', () => {
    const report = JSON.parse(run(app, 'npx', 'jest', '--json', '--watchman=false'));
    expect([report.numPassedTests, report.numTotalTests]).toEqual([1, 1]);
  });

  test('is bundled by Metro', () => {
    run(app, 'npx', 'metro', 'build', 'app.js', '--platform', 'ios', '--out', 'bundle.js');
    const bundle = readFileSync(join(app, 'bundle.js'), 'utf8');
    expect(bundle).toContain('needs a <SlotProvider> above it');
    expect(bundle).not.toContain('a PortalFill needs an outlet');
  });
});

test('a Fill goes from the DOM into a three.js scene and back, and a PortalFill is refused there', () => {
  const three = ['three@0.180.0', '@react-three/fiber@9.8.2', '@react-three/test-renderer@9.1.1'];
  const app = createApp(inject('tarball'), ...REACT, ...three, 'jsdom@29.1.1');
  writeFiles(app, {
    'main.cjs': `
      const { window } = new (require('jsdom').JSDOM)('<div></div>', { pretendToBeVisual: true });
      Object.assign(globalThis, { window, document: window.document, HTMLCanvasElement: window.HTMLCanvasElement, IS_REACT_ACT_ENVIRONMENT: true });
      globalThis.navigator ??= window.navigator;
      const { act, createElement: h } = require('react');
      const { createRoot } = require('react-dom/client');
      const { create } = require('@react-three/test-renderer');
      const { createSlotRegistry, Fill, PortalFill, Slot, SlotProvider } = require('react-ordered-slots');

      const registry = createSlotRegistry();
      const errors = [];
      const provide = (...children) => h(SlotProvider, { registry, onError: (error) => errors.push(error.message) }, ...children);
      (async () => {
        const container = document.querySelector('div');
        await act(async () => createRoot(container).render(provide(
          h(Slot, { name: 'hud' }),
          h(Fill, { slot: 'scene', order: 2 }, h('group', { name: 'second' })),
          h(PortalFill, { slot: 'scene' }, 'text'),
          h(Fill, { slot: 'scene', order: 1 }, h('mesh', { name: 'first' })))));
        const { scene } = await create(provide(h(Slot, { name: 'scene' }), h(Fill, { slot: 'hud' }, h('b', null, 'score'))));
        await act(async () => {});
        console.log(JSON.stringify([scene.children.map((child) => child.instance.name), container.innerHTML, errors]));
        process.exit();
      })();
    `,
  });
  expect(JSON.parse(run(app, 'node', 'main.cjs').trim().split('\n').at(-1))).toEqual([
    ['first', 'second'],
    '<b>score</b>',
    ['Slot "scene": a PortalFill needs an outlet that renders to the DOM. Use Fill here.'],
  ]);
});
