import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';

/** The last release, whose plugins and hosts have to work with this checkout. */
const RELEASE = '0af0af0';

/** Takes that release's source from git, for `release.ts` to import. */
export default function checkOutRelease() {
  const folder = `test/.release/${RELEASE}`;
  if (existsSync(folder)) return;
  const input = execFileSync('git', ['archive', RELEASE, 'src', 'tsconfig.json'], {
    maxBuffer: Infinity,
  });
  mkdirSync(folder, { recursive: true });
  execFileSync('tar', ['-x'], { cwd: folder, input });
}
