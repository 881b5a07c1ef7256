import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inject } from 'vitest';

export const projectRoot = fileURLToPath(new URL('../../..', import.meta.url));

/** A user's environment: without the test runner's `NODE_ENV`, or the settings of `npm run`. */
export const userEnv = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(NODE_ENV|VITEST.*|npm_(package|lifecycle)_.*|npm_config_local_prefix)$/.test(name),
    ),
  ),
  NEXT_TELEMETRY_DISABLED: '1',
};

export function run(cwd, command, ...args) {
  try {
    return execFileSync(command, args, { cwd, env: userEnv, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${command} ${args.join(' ')} failed:\n${error.stdout}${error.stderr}`, {
      cause: error,
    });
  }
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** A new folder outside the checkout. It is removed when the run ends. */
export const scratchFolder = () => mkdtempSync(join(inject('scratch'), 'app-'));

/** A new app with these packages installed. */
export function createApp(...packages) {
  const folder = scratchFolder();
  writeFiles(folder, { 'package.json': '{ "private": true, "type": "module" }' });
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages);
  return folder;
}

/** Older frameworks, and the slowest install, are tested only by `npm run test:release`. */
export const isReleaseCheck = inject('isReleaseCheck');

export const REACT = ['react@19.3.1', 'react-dom@19.3.1'];
