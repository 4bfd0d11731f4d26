import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, it } from '@jest/globals';
import { oneProblem } from './contexts.js';

const FIXTURES = fileURLToPath(new URL('fixtures', import.meta.url));
const COMPILED = '../../.cache/fixtures';
const TSC = createRequire(import.meta.url).resolve('typescript/bin/tsc');

/** All that Node prints, with the built package. */
function node(...args: string[]): string {
  const { stdout, stderr } = spawnSync(process.execPath, ['--no-warnings', ...args], {
    cwd: FIXTURES,
    encoding: 'utf8',
  });
  return (stdout + stderr).trimEnd();
}

let compilerOutput: string;
beforeAll(() => void (compilerOutput = node(TSC)));

it('compiles the right inject lists, and none of the wrong ones', () => {
  expect(compilerOutput).toBe('');
});

describe('the same app runs', () => {
  it.each([
    ['under tsc with reflected types', [`${COMPILED}/apps/reflected.js`]],
    ['under tsc with explicit types', [`${COMPILED}/apps/explicit.js`]],
    ['under tsx with explicit types', ['--import=tsx', 'apps/explicit.ts']],
    ['as plain CommonJS', ['apps/plain.cjs']],
  ])('%s', (_, args) => {
    expect(node(...args)).toBe('lent Emma, 2 left\nclosed');
  });
});

it('has inversify make the beans of a CommonJS app that never mentions it', () => {
  expect(JSON.parse(node('apps/engine.cjs'))).toEqual({
    isMadeByInversify: true,
    isSame: true,
    metadata: 'kept',
  });
});

describe.each(['loans', 'members'])('two files that import each other run when %s is loaded first', (first) => {
  it.each([
    ['tsc', [`${COMPILED}/apps/cycle/main.js`]],
    ['tsx', ['--import=tsx', 'apps/cycle/main.ts']],
  ])('under %s', (_, args) => {
    expect(node(...args, first)).toBe('3');
  });
});

describe('the report names the cause', () => {
  const unusable = (site: string, fix: string): string =>
    oneProblem(`MVC_UNKNOWN_PARAMETER_TYPE  ${site} has no usable type.`, `Fix        ${fix}`);

  it('when the compiler emits no types', () => {
    expect(node('--import=tsx', 'mistakes/import-type.ts')).toBe(
      unusable(
        'Loans(parameter 1)',
        'The compiler emitted no types, as with standard decorators, tsx and esbuild. List the parameters: @Component({ inject: […] }). On a field, name it: @Inject(Type).',
      ),
    );
  });

  it('when a class comes from import type', () => {
    expect(node(`${COMPILED}/mistakes/import-type.js`)).toBe(
      unusable(
        'Loans(parameter 1)',
        'Its class comes from `import type`, or it is a function. Import the class as a value, or use @Inject(token).',
      ),
    );
  });

  it('when two files import each other', () => {
    expect(node(`${COMPILED}/mistakes/import-cycle.cjs`)).toBe(
      unusable(
        'Egg(parameter 1)',
        'Its class was undefined, so two files import each other. Break the cycle, or use @Inject(() => Type).',
      ),
    );
  });
});

it('lets closed children and their beans be collected while the parent lives', () => {
  expect(node('--expose-gc', `${COMPILED}/apps/closed-children.js`)).toBe('0 of 40 kept, root active');
});
