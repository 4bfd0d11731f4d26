import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, it } from '@jest/globals';
import { AppCopy } from './app-copy.js';
import { recipe } from './recipe.js';
import { ANSWERS, visit } from './visit.js';

const TSCONFIG = recipe('tsc').files;

let app: AppCopy;
afterEach(() => app.remove());

async function expectToServe(command: string): Promise<void> {
  expect(await visit(await app.serve(command))).toEqual(ANSWERS);
  await app.printed(/"path":"\/city".*"status":200/);
}

it.each([
  ['tsc', 'decorators'],
  ['tsc with legacy decorators', 'decorators'],
  ['tsx', 'decorators'],
  ["Node's type stripping", 'functions'],
] as const)('serves the app under %s', async (heading, variant) => {
  const { files, build, run } = recipe(heading);
  app = new AppCopy(variant, { ...TSCONFIG, ...files });

  await app.run(build);

  await expectToServe(run);
});

it.each([
  ['Vitest', 'vitest'],
  ['Jest', '@jest/globals'],
])('tests the app under %s', async (heading, runner) => {
  const { files, run } = recipe(heading);
  app = new AppCopy('decorators', {
    ...TSCONFIG,
    ...files,
    'test/visit.ts': readFileSync(new URL('visit.ts', import.meta.url), 'utf8'),
    'test/app.test.ts': `
      import { expect, test } from '${runner}';
      import { startWebApp } from '@mvc/web';
      import config from '../src/config.js';
      import { ANSWERS, visit } from './visit.js';

      test('the app answers', async () => {
        await using app = await startWebApp(config);
        expect(await visit(app.url)).toEqual(ANSWERS);
      }, 30_000);

      test('decorators are standard ones', () => {
        let kind: string | undefined;
        const probe = (_: unknown, context?: DecoratorContext) => void (kind = context?.kind);
        @probe class Probed {}
        expect(kind).toBe('class');
      });`,
  });

  await app.run(run);

  expect(app.output).toMatch(/Tests:? +2 passed/);
});

describe.each(['An ES module', 'CommonJS'])('a minified bundle with no node_modules: %s', (heading) => {
  const { build, run } = recipe(heading);
  const bundle = async (command: string, files = {}): Promise<void> => {
    app = new AppCopy('decorators', { ...TSCONFIG, ...files });
    await app.run(command);
    app.removeSourcesAndDependencies();
  };

  it('serves the app', async () => {
    await bundle(build);

    await expectToServe(run);
  });

  it('serves the app without --keep-names too', async () => {
    expect(build).toContain(' --keep-names');
    await bundle(build.replace(' --keep-names', ''));

    await expectToServe(run);
  });

  it('says what to do about Swagger UI, and serves the document without it', async () => {
    await bundle(build, {
      'src/config.ts': `
        import { openApi } from '@mvc/openapi';
        import { configure } from './configure.js';
        const ui = process.argv[2] === 'no-ui' ? false : undefined;
        export default configure([], [openApi({ info: { title: 'Library', version: '1' }, ui })]);`,
    });

    await expect(app.serve(run)).rejects.toThrow(/Set ui: false in openApi\(\), or install swagger-ui-dist/);
    expect(app.output).toContain('MVC_BAD_CONFIGURATION');
    expect((await fetch(`${await app.serve(`${run} no-ui`)}/openapi.json`)).status).toBe(200);
  });
});
