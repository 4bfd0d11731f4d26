import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';

// A folder may import values only from those before it. Types may come from anywhere.
const CORE_LAYERS = [
  'errors',
  'flow',
  'logging',
  'text',
  'conversion',
  'beans',
  'environment',
  'events',
  'messages',
  'decorators',
  'container',
  'context',
];
const WEB_LAYERS = [
  'path',
  'http',
  'servlet',
  'session',
  'flash',
  'multipart',
  'converters',
  'binding',
  'cors',
  'i18n',
  'view',
  'handler',
  'resources',
  'functional',
  'routing',
  'arguments',
  'returns',
  'controller',
  'dispatcher',
  'inspection',
  'server',
  'app',
  'testing',
];

/** Libraries that only one folder may know of. */
const OWNERS = { inversify: 'core/src/container', handlebars: 'web/src/view' };

const TESTS = ['**/*.test.ts', 'packages/*/test/**'];

function restrict(folder, patterns) {
  const libraries = Object.entries(OWNERS)
    .filter(([, owner]) => owner !== folder)
    .map(([library, owner]) => ({ regex: `^${library}(/|$)`, message: `Only ${owner} may use ${library}.` }));
  return { '@typescript-eslint/no-restricted-imports': ['error', { patterns: [...libraries, ...patterns] }] };
}

function layered(name, layers, patterns = []) {
  const source = `packages/${name}/src`;
  const unlisted = { selector: 'Program', message: 'Give this folder its place among the layers in eslint.config.js.' };
  return [
    { files: [`${source}/*.ts`], ignores: TESTS, rules: restrict(`${name}/src`, patterns) },
    {
      files: [`${source}/*/**/*.ts`],
      ignores: layers.map((layer) => `${source}/${layer}/**`),
      rules: { 'no-restricted-syntax': ['error', unlisted] },
    },
    ...layers.map((layer, index) => ({
      files: [`${source}/${layer}/**/*.ts`],
      ignores: TESTS,
      rules: restrict(`${name}/src/${layer}`, [
        ...patterns,
        {
          regex: `^(\\.\\./)+(${[...layers.slice(index + 1), 'index\\.js', 'internal\\.js'].join('|')})(/|$)|^@mvc/${name}(/|$)`,
          allowTypeImports: true,
          message: `"${layer}" may import values only from the layers before it.`,
        },
      ]),
    })),
  ];
}

export default defineConfig(
  globalIgnores(['**/dist/', '**/.cache/', 'packages/conformance/contract/']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: {
      globals: Object.fromEntries(Object.getOwnPropertyNames(globalThis).map((name) => [name, 'readonly'])),
      parserOptions: { experimentalDecorators: true, emitDecoratorMetadata: true },
    },
    linterOptions: { reportUnusedDisableDirectives: 'error' },
    rules: {
      curly: ['error', 'multi-line'],
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  {
    files: ['**/*.cjs'],
    languageOptions: { sourceType: 'commonjs' },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    ignores: [...TESTS, 'packages/{core,web}/**'],
    rules: restrict('', [
      { regex: '^@mvc/core/internal$|^@mvc/[^/]+/(src|dist)/|/(core|web)/(src|dist)/', message: 'Use the public API.' },
    ]),
  },
  layered('core', CORE_LAYERS, [{ regex: '^@mvc/web(/|$)', message: 'The container knows nothing of HTTP.' }]),
  layered('web', WEB_LAYERS),
  {
    files: TESTS,
    rules: {
      'no-restricted-properties': [
        'error',
        ...['mock', 'doMock', 'unstable_mockModule'].map((property) => ({
          object: 'jest',
          property,
          message: 'Use real parts.',
        })),
        ...['it', 'test', 'describe'].map((object) => ({
          object,
          property: 'only',
          message: 'It hides the other tests.',
        })),
      ],
    },
  },
);
