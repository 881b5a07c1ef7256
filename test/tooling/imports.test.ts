import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

test.each([
  ['react/outlet', '../../features/server/server.js', true],
  ['react/view', '../outlet/outlet.js', true],
  ['react/provider', '../kernel-parts.js', true],
  ['features/server', '../overrides/overrides.js', true],
  ['features/server', '../../providers.js', true],
  ['features/server', 'react-dom', true],
  ['components/portal-fill', '../../features/server/server.js', true],
  ['builtins/chains', '../suspend/suspend.js', true],
  ['store', '../react/seam.js', true],
  ['protocol', '../store/slot-store.js', true],
  ['features/server', '../../react/seam.js', false],
  ['components/portal-fill', 'react-dom', false],
])('in %s, ESLint refuses even a type from %s: %s', async (folder, path, isRefused) => {
  const code = `import type { A } from '${path}';\nexport type B = A;\n`;
  const [{ messages }] = await eslint.lintText(code, { filePath: `src/${folder}/example.ts` });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(
    isRefused ? ['@typescript-eslint/no-restricted-imports'] : [],
  );
});
