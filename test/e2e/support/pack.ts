import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Builds and packs the library once, for every test to install. */
export default function pack(project) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'react-ordered-slots-')));
  const env = { ...process.env, NODE_ENV: 'production' };
  execFileSync('npm', ['pack', '--pack-destination', scratch], { env, stdio: 'pipe' });
  project.provide('scratch', scratch);
  project.provide('tarball', join(scratch, readdirSync(scratch)[0]));
  return () => rmSync(scratch, { recursive: true, force: true });
}
