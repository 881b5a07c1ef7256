import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Builds the library as it was at a git ref, and returns the path of its entry point. */
export function buildRelease(ref) {
  const root = fileURLToPath(new URL('..', import.meta.url));
  const folder = join(root, 'bench/.release');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  const archive = execFileSync('git', ['archive', '--end-of-options', ref], {
    cwd: root,
    maxBuffer: Infinity,
  });
  execFileSync('tar', ['-x'], { cwd: folder, input: archive });
  const vite = join(root, 'node_modules/vite/bin/vite.js');
  execFileSync('node', [vite, 'build', '--mode', 'library'], { cwd: folder });
  return join(folder, 'dist/esm/index.js');
}
