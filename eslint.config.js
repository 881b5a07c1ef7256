import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import { readdirSync } from 'node:fs';
import tseslint from 'typescript-eslint';

const BELOW_REACT = ['store', 'protocol', 'values', 'shared'];

/** Each folder of `src`, and the others that it may import from. */
const FOLDERS = {
  shared: [],
  values: ['shared'],
  protocol: ['values', 'shared'],
  store: ['protocol', 'values', 'shared'],
  react: BELOW_REACT,
  builtins: ['react', ...BELOW_REACT],
  features: ['react', ...BELOW_REACT],
  components: ['react', ...BELOW_REACT],
  dev: ['react', ...BELOW_REACT],
};

/** The same for the folders of the kernel, `src/react`. All may use the types of its seam. */
const KERNEL = {
  lifecycle: [],
  provider: ['lifecycle'],
  contributor: ['provider', 'lifecycle'],
  entries: ['provider', 'lifecycle'],
  view: ['lifecycle'],
  errors: ['view', 'provider', 'lifecycle'],
  outlet: ['errors', 'view', 'entries', 'provider', 'lifecycle'],
};

const VALUES = { comparers: [], collections: ['comparers'], testing: ['collections', 'comparers'] };

/** None of the folders in this one imports another. */
const independent = (folder) =>
  Object.fromEntries(
    readdirSync(new URL(`src/${folder}`, import.meta.url)).map((name) => [name, []]),
  );

/** @param parent The folder that holds those of `directions`, which a path may go through. */
function oneWay(directions, name, parent = 'src') {
  const allowed = directions[name];
  const barred = Object.keys(directions).filter((other) => ![name, ...allowed].includes(other));
  return {
    regex: `^(\\.\\./)+(${parent}/)?(${barred.join('|')})/`,
    message: `Imports run one way: ${name} may use ${allowed.join(', ') || 'none of the others'}.`,
  };
}

const NO_TOP_LEVEL = {
  regex:
    '^(\\.\\./)+(react/)?(index|universal|core|providers|kernel-parts)\\.js$|^react-ordered-slots',
  message: 'This file puts the others together. Import the module itself.',
};
const NO_REACT = {
  regex: '^react($|/)',
  allowTypeImports: true,
  message: 'This folder has to load without React.',
};
const NO_REACT_DOM = { regex: '^react-dom($|/)', message: 'Only PortalFill may load react-dom.' };

function restrictImports(files, patterns) {
  return {
    files: [files],
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        { patterns: [NO_TOP_LEVEL, ...patterns] },
      ],
    },
  };
}

function barredPackages(folder) {
  const needsReact = folder === 'react' || FOLDERS[folder].includes('react');
  return needsReact ? [NO_REACT_DOM] : [NO_REACT, NO_REACT_DOM];
}

const rulesOf = (folder) => [oneWay(FOLDERS, folder), ...barredPackages(folder)];
const rulesWithin = (folder, directions) =>
  Object.keys(directions).map((name) =>
    restrictImports(`src/${folder}/${name}/**`, [
      ...rulesOf(folder),
      oneWay(directions, name, folder),
    ]),
  );

const oneWayImports = [
  restrictImports('src/*.ts', [NO_REACT_DOM]),
  ...Object.keys(FOLDERS).map((folder) => restrictImports(`src/${folder}/**`, rulesOf(folder))),
  ...rulesWithin('react', KERNEL),
  ...rulesWithin('values', VALUES),
  ...rulesWithin('builtins', independent('builtins')),
  ...rulesWithin('features', independent('features')),
  restrictImports('src/components/portal-fill/**', [oneWay(FOLDERS, 'components')]),
  {
    // One lists what every feature puts in a scope, and the other is a provider with every feature.
    files: ['src/react/scope.ts', 'src/dev/devtools/slot-preview.tsx'],
    rules: { '@typescript-eslint/no-restricted-imports': 'off' },
  },
];

export default defineConfig(
  globalIgnores([
    '**/dist',
    '**/.next',
    '**/next-env.d.ts',
    '**/build',
    '**/.release',
    'coverage',
    'storybook-static',
  ]),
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
