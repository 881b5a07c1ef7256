import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Each folder of `src`, and the others that it may import from. */
const FOLDERS = {
  comparers: [],
  collections: ['comparers'],
  registry: ['collections', 'comparers'],
  react: ['registry', 'collections', 'comparers'],
  devtools: ['react', 'registry', 'collections', 'comparers'],
  testing: ['collections', 'comparers'],
};

/** The same for the rooms of `src/react`. */
const ROOMS = {
  lifecycle: [],
  values: ['lifecycle'],
  server: ['lifecycle'],
  provider: ['server', 'values', 'lifecycle'],
  contributor: ['provider', 'server', 'lifecycle'],
  outlet: ['provider', 'server', 'values', 'lifecycle'],
  portal: ['contributor', 'outlet', 'lifecycle'],
};

function oneWay(directions, name) {
  const allowed = directions[name];
  const barred = Object.keys(directions).filter((other) => ![name, ...allowed].includes(other));
  return {
    regex: `^(\\.\\./)+(react/)?(${barred.join('|')})/`,
    message: `Imports run one way: ${name} may use ${allowed.join(', ') || 'none of the others'}.`,
  };
}

const NO_ENTRY_POINT = {
  regex: '^(\\.\\./)+(index|universal|core)\\.js$|^react-ordered-slots',
  message: 'Entry points only re-export. Import the module itself.',
};
const NO_REACT = {
  regex: '^react($|/)',
  allowTypeImports: true,
  message: 'This folder has to load without React.',
};
const NO_REACT_DOM = { regex: '^react-dom($|/)', message: 'Only react/portal may load react-dom.' };

function restrictImports(folder, patterns) {
  return {
    files: [`src/${folder}/**`],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        { patterns: [NO_ENTRY_POINT, ...patterns] },
      ],
    },
  };
}

const oneWayImports = [
  ...Object.keys(FOLDERS).map((folder) => {
    const needsReact = folder === 'react' || folder === 'devtools';
    const packages = needsReact ? [NO_REACT_DOM] : [NO_REACT, NO_REACT_DOM];
    return restrictImports(folder, [oneWay(FOLDERS, folder), ...packages]);
  }),
  ...Object.keys(ROOMS).map((room) => {
    const packages = room === 'portal' ? [] : [NO_REACT_DOM];
    const directions = [oneWay(FOLDERS, 'react'), oneWay(ROOMS, room)];
    return restrictImports(`react/${room}`, [...directions, ...packages]);
  }),
];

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
      'react-hooks/set-state-in-effect': 'off',
      '@typescript-eslint/no-unused-expressions': 'off',
    },
  },
);
