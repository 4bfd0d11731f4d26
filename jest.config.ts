/** @jest-config-loader esbuild-register */
import type { Config } from 'jest';

// These mirror tsconfig.base.json, so that a decorated class means the same in a test as in the build.
const swcOptions = {
  swcrc: false,
  module: { type: 'es6' },
  jsc: {
    target: 'es2023',
    parser: { syntax: 'typescript', decorators: true },
    transform: { legacyDecorator: true, decoratorMetadata: true, useDefineForClassFields: true },
    keepClassNames: true,
  },
};

const standardDecorators = { ...swcOptions, jsc: { ...swcOptions.jsc, transform: { decoratorVersion: '2022-03' } } };

/** Floods, outages, killed processes, long waits and the site's build. `pnpm test` leaves them to `pnpm test:long`. */
const LONG =
  '/(packages/site/test/.+|test/(resilience/.+|(.+/)?(floods|outages|processes|schedules|random-calls|scale)))\\.test\\.ts$';
const script = process.env.npm_lifecycle_event;

const config: Config = {
  roots: ['<rootDir>/packages'],
  testRegex: script === 'test:long' ? LONG : '/packages/[^/]+/(src|test)/.*\\.test\\.ts$',
  testPathIgnorePatterns: ['/node_modules/', ...(script === 'test' ? [LONG] : [])],
  modulePathIgnorePatterns: ['<rootDir>/packages/[^/]+/dist/', '/\\.cache/'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.standard\\.test\\.ts$': ['@swc/jest', standardDecorators], '\\.ts$': ['@swc/jest', swcOptions] },
  moduleNameMapper: {
    '^@mvc/core/internal$': '<rootDir>/packages/core/src/internal.ts',
    '^@mvc/web/testing$': '<rootDir>/packages/web/src/testing/index.ts',
    '^@mvc/websocket/testing$': '<rootDir>/packages/websocket/src/testing.ts',
    '^@mvc/([^/]+)$': '<rootDir>/packages/$1/src/index.ts',
    // Sources name each other by the extension they have once compiled.
    '^(\\.{1,2}/.*)\\.js$': ['$1.js', '$1.ts'],
  },
  // Some tests start a compiler, a server or a browser, on machines that may be busy.
  testTimeout: 60_000,
  // Jest leaves one core free, which is half of a small machine. The long tests need it for their processes.
  ...(script === 'test' && { maxWorkers: '100%' }),
  workerIdleMemoryLimit: '1GB',
};

export default config;
