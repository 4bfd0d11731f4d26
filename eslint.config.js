import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';

// A folder may import only from those before it, types included.
const CORE_LAYERS = [
  'errors',
  'flow',
  'logging',
  'text',
  'conversion',
  'environment',
  'beans',
  'events',
  'messages',
  'decorators',
  'interception',
  'scheduling',
  'sharing',
  'health',
  'container/declared',
  'container/linked',
  'container/made',
  'context',
];
const WEB_ROOMS = ['http', 'servlet', 'strategies', 'controllers', 'dispatcher', 'app', 'testing'];

/** Libraries that only one folder may know of. */
const OWNERS = [
  { library: 'inversify', owner: 'core/src/container' },
  { library: 'handlebars', loader: 'loadHandlebars', owner: 'web/src/strategies' },
];

const TESTS = ['**/*.test.ts', 'packages/*/test/**'];

function restrict(folder, patterns) {
  const libraries = OWNERS.filter(({ owner }) => !folder.startsWith(owner)).flatMap(({ library, loader, owner }) => {
    const message = `Only ${owner} may use ${library}.`;
    return [
      { regex: `^${library}(/|$)`, message },
      ...(loader ? [{ regex: '^#libraries$', importNamePattern: `^(${loader}|default$)`, message }] : []),
    ];
  });
  return { '@typescript-eslint/no-restricted-imports': ['error', { patterns: [...libraries, ...patterns] }] };
}

/** `container/made` is also `made`, seen from a folder beside it. */
function anyWayTo(layer) {
  return layer.replace(/^\w+\//, '($&)?');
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
          regex: `^(\\.\\./)+(${[...layers.slice(index + 1).map(anyWayTo), 'index\\.js', 'internal\\.js'].join('|')})(/|$)|^@mvc/${name}(/|$)`,

          message: `"${layer}" may import only from the layers before it, types included.`,
        },
      ]),
    })),
  ];
}

export default defineConfig(
  globalIgnores(['**/dist/', '**/.cache/', 'packages/conformance/contract/', 'packages/tx/test/prisma/generated/']),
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
  {
    files: ['packages/{core,web}/src/**/*.ts'],
    ignores: TESTS,
    // The rule for imports cannot see `import('…').Type`.
    rules: {
      '@typescript-eslint/consistent-type-imports': [
        'error',
        { prefer: 'type-imports', fixStyle: 'inline-type-imports' },
      ],
    },
  },
  layered('core', CORE_LAYERS, [{ regex: '^@mvc/web(/|$)', message: 'The container knows nothing of HTTP.' }]),
  layered('web', WEB_ROOMS, [
    { regex: '^node:http$', allowTypeImports: true, message: 'Take its values from http/connection/node-http.ts.' },
  ]),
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
