import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';

const SOURCE = ['src', 'components', 'react', 'entries', 'demo', 'manual'].map(
  (each) => `${each}/**/*.ts`,
);

const WITHOUT_DOM = [
  'messages',
  'types',
  'rules',
  'mask',
  'model',
  'json-schema',
  'server',
  'state/field',
  'state/form',
].map((folder) => `src/${folder}`);
const WITH_DOM = [
  'src/dom',
  'src/field',
  'src/form',
  'src/behaviors',
  'src/aspnet',
  'src/autoload',
  'src/testing',
  'components',
  'react',
  'entries',
];

/** A file may import from its own folder and from the folders before it in this list. */
const LAYERS = [...WITHOUT_DOM, ...WITH_DOM];

const NODE_GLOBALS = ['process', 'Buffer'];
const DOM_GLOBALS = ['window', 'document', 'navigator', 'customElements', 'HTMLElement', 'Element'];

const within = (folders) => folders.map((folder) => `${folder}/**`);

function forbidImportsFrom(folders) {
  if (folders.length === 0) return 'off';
  const zones = folders.map((from) => ({
    target: '.',
    from,
    message: `Only ${from} and the folders after it in LAYERS may import from ${from}.`,
  }));
  return ['error', { basePath: import.meta.dirname, zones }];
}

export default defineConfig(
  { ignores: ['dist', 'build'] },
  js.configs.recommended,
  ts.configs.recommended,
  { rules: { curly: ['error', 'multi-line'] } },
  { files: ['**/*.mjs'], languageOptions: { globals: globals.node } },
  // Tests and benchmarks run in Node, but contain functions that they send to a browser to run.
  { files: ['test/**/*.mjs', 'bench/**'], languageOptions: { globals: globals.browser } },
  { files: ['test/apps/vitest/**'], languageOptions: { globals: globals.browser } },
  {
    files: SOURCE,
    extends: [
      ts.configs.recommendedTypeChecked,
      lit.configs['flat/recommended'],
      wc.configs['flat/recommended'],
    ],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      // The form elements narrow the types of inherited listener methods in this way.
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      '@typescript-eslint/no-empty-object-type': [
        'error',
        { allowInterfaces: 'with-single-extends' },
      ],
    },
  },
  {
    files: within(['src', 'components', 'react', 'entries']),
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })],
    },
    rules: {
      'import-x/no-cycle': ['error', { includeTypes: true, ignoreExternal: true }],
      'import-x/no-self-import': 'error',
      // A file outside every layer may import from no layer. Each layer gets its own list below.
      'import-x/no-restricted-paths': forbidImportsFrom(LAYERS),
      // The import-x rules do not see a type that is written as `import('./file.js').Name`.
      'no-restricted-syntax': [
        'error',
        { selector: 'TSImportType', message: 'Use an `import type` statement.' },
      ],
      'no-restricted-globals': ['error', ...NODE_GLOBALS],
      'no-nested-ternary': 'error',
      'no-sequences': ['error', { allowInParentheses: false }],
      'no-multi-assign': 'error',
    },
  },
  LAYERS.map((folder, index) => ({
    files: within([folder]),
    rules: { 'import-x/no-restricted-paths': forbidImportsFrom(LAYERS.slice(index + 1)) },
  })),
  {
    files: within(WITHOUT_DOM),
    rules: { 'no-restricted-globals': ['error', ...NODE_GLOBALS, ...DOM_GLOBALS] },
  },
  {
    files: ['demo/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '/(src|components|entries)/',
              message: 'The demo uses the public entries only.',
            },
          ],
        },
      ],
    },
  },
);
