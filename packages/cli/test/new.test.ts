import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { afterEach, beforeEach, describe, expect, it } from '@jest/globals';
import { Project } from './project.js';

const require = createRequire(import.meta.url);
const { version } = require('../package.json') as { version: string };

let project: Project;
beforeEach(() => void (project = new Project()));
afterEach(() => project.remove());

describe('mvc', () => {
  it('tells its version, and helps in plain text', async () => {
    const [told, help, runHelp] = await Promise.all([
      project.mvc('--version'),
      project.mvc('--help'),
      project.mvc('run', '-h'),
    ]);

    expect(told).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' });
    expect(help).toMatchObject({ code: 0, stdout: expect.stringMatching(/^Usage: mvc COMMAND/) });
    expect(runHelp.stdout).toContain('--watch');
  });

  it.each([
    [2, ['serve'], "Unknown command 'serve'."],
    [2, ['run', '--prot', '1'], "Unknown option '--prot'"],
    [2, ['run', '--port', '80a'], '--port takes a number'],
    [2, ['check', 'a', 'b'], "Unexpected argument 'b'."],
    [2, ['explain', '/books'], 'Give a method and a path'],
    [2, ['explain', 'GET', '/', '-H', 'Accept'], "A header is written 'Name: value'"],
    [2, ['new'], 'Name the folder'],
    [1, ['check'], 'There is no mvc.config.'],
    [1, ['run', 'app.ts', '--watch'], 'There is no file'],
  ])('exits with %i for %j', async (code, args, message) => {
    expect(await project.mvc(...args)).toEqual({ code, stdout: '', stderr: expect.stringContaining(message) });
  });

  it('says when the framework is not installed', async () => {
    const { code, stderr } = await project.write({ 'mvc.config.json': '{}' }).mvc('check');

    expect([code, stderr]).toEqual([1, expect.stringContaining('@mvc/web is not installed')]);
  });
});

describe('mvc new', () => {
  it.each([
    ['a site', [], 2],
    ['an API', ['--api'], 3],
  ])('writes %s that compiles with no decorator flag, and passes its checks and tests', async (_, options, count) => {
    await project.mvc('new', '.', ...options);
    project.link();

    const [types, check, tests] = await Promise.all([
      project.node(require.resolve('typescript/bin/tsc')).ended,
      project.mvc('check'),
      project.node('--import', '@mvc/cli/register', '--test', '--test-reporter=tap', 'test/notes.test.ts').ended,
    ]);

    expect(types).toMatchObject({ code: 0, stdout: '' });
    expect(tests).toMatchObject({ code: 0, stdout: expect.stringContaining(`# pass ${count}`) });
    expect(check).toMatchObject({ code: 0, stderr: '' });
    expect(readFileSync(project.path('tsconfig.json'), 'utf8')).not.toContain('Decorator');
    expect(existsSync(project.path('.gitignore'))).toBe(true);
  });

  it('writes an app on SQLite whose tests and document leave the database of .env alone', async () => {
    await project.mvc('new', '.', '--database', 'sqlite', '--api');
    project.link().write({ '.env': 'DB_FILE=real.db' });

    const tests = await project.node('--import', '@mvc/cli/register', '--test', 'test/api.test.ts').ended;
    await project.mvc('openapi', '--output', 'out/api.json');

    expect([tests.code, existsSync(project.path('real.db'))]).toEqual([0, false]);
    expect(JSON.parse(readFileSync(project.path('out/api.json'), 'utf8')).paths).toHaveProperty(['/notes', 'get']);
    expect((await project.mvc('migrate')).stdout).toContain('001-notes.sql');
  }, 30_000);

  it('gives an API the packages that it imports, and no views', async () => {
    await project.mvc('new', '.', '--api');

    expect(JSON.parse(readFileSync(project.path('package.json'), 'utf8'))).toMatchObject({
      dependencies: { '@mvc/openapi': `^${version}`, '@mvc/actuator': `^${version}` },
    });
    expect(existsSync(project.path('views'))).toBe(false);
  });

  it('keeps copies of the tarballs that it is given', async () => {
    project.write(Object.fromEntries(['core', 'web', 'cli'].map((name) => [`packs/mvc-${name}-${version}.tgz`, name])));

    await project.mvc('new', 'My Shop', '--from', 'packs', '--no-install');

    expect(JSON.parse(readFileSync(project.path('My Shop/package.json'), 'utf8'))).toMatchObject({
      name: 'my-shop',
      dependencies: { '@mvc/web': `file:vendor/mvc-web-${version}.tgz` },
    });
    expect(readFileSync(project.path(`My Shop/vendor/mvc-web-${version}.tgz`), 'utf8')).toBe('web');
  });

  it('writes nothing when a tarball is missing, or the folder has files', async () => {
    project.write({ 'taken/notes.txt': '' });

    const [missing, taken] = await Promise.all([project.mvc('new', 'app', '--from', '.'), project.mvc('new', 'taken')]);

    expect([missing.code, missing.stderr]).toEqual([1, expect.stringContaining(`mvc-core-${version}.tgz`)]);
    expect([taken.code, taken.stderr]).toEqual([1, expect.stringContaining('is not an empty folder')]);
    expect(['app', 'taken/src'].filter((name) => existsSync(project.path(name)))).toEqual([]);
  });
});
