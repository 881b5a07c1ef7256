import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Each folder of `src`, and the others that it may import from. */
const MAY_IMPORT = {
  comparers: [],
  collections: ['comparers'],
  registry: ['collections', 'comparers'],
  react: ['registry', 'collections', 'comparers'],
  devtools: ['react', 'registry', 'collections', 'comparers'],
  testing: ['collections', 'comparers'],
};

const oneWayImports = Object.entries(MAY_IMPORT).map(([folder, allowed]) => {
  const barred = Object.keys(MAY_IMPORT).filter((name) => ![folder, ...allowed].includes(name));
  const patterns = [
    {
      regex: `^(\\.\\./)+((${barred.join('|')})/|(index|core)\\.js$)|^react-ordered-slots`,
      message: `Imports run one way: ${folder} may use ${allowed.join(', ') || 'no other folder'}.`,
    },
  ];
  if (folder !== 'react' && folder !== 'devtools') {
    patterns.push({
      regex: '^react(-dom)?($|/)',
      allowTypeImports: true,
      message: `${folder} has to load without React.`,
    });
  }
  return {
    files: [`src/${folder}/**`],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  };
});

export default defineConfig(
  globalIgnores(['**/dist', '**/.next', '**/next-env.d.ts', 'coverage', 'storybook-static']),
  { files: ['**/*.{js,jsx,cjs,ts,tsx}'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  reactHooks.configs.flat.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['src/**'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  oneWayImports,
  {
    // Tests and benchmarks reach into components on purpose, and type tests only compile.
    files: ['test/**', 'bench/**'],
    rules: {
      'react-hooks/globals': 'off',
      'react-hooks/immutability': 'off',
      '@typescript-eslint/no-unused-expressions': 'off',
    },
  },
);
