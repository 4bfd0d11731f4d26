import { realpathSync } from 'node:fs';
import { afterEach, beforeEach, describe, expect, it } from '@jest/globals';
import { Project } from './project.js';

const greeter = (word: string) => `
import { Service } from '@mvc/core';
@Service() export class Greeter { word: string = ${word}; }`;

const HELLO = `
import { Environment } from '@mvc/core';
import { GetMapping, PathVariable, RestController } from '@mvc/web';
import { Greeter } from './greeter.js';
@RestController() export class Hello {
  constructor(private readonly greeter: Greeter, private readonly environment: Environment) {}
  @GetMapping('/{n}') hello(@PathVariable('n') n: number) {
    return [this.greeter.word, n, this.environment.activeProfiles, this.environment.getProperty('shop.name')];
  }
}`;

const CONFIG = `
import { Greeter } from './src/greeter';
import { Hello } from './src/hello.js';
export default { root: { beans: [Greeter] }, servlets: [{ name: 'site', beans: [Hello] }] };`;

let project: Project;
beforeEach(() => {
  project = new Project()
    .link()
    .write({ 'mvc.config.ts': CONFIG, 'src/greeter.ts': greeter("'Hi'"), 'src/hello.ts': HELLO });
});
afterEach(() => project.remove());

const ask = async (url: string) => (await fetch(`${url}/7`)).json() as Promise<unknown[]>;

describe('mvc run', () => {
  it('serves TypeScript with its parameter types, profiles and properties, until it is told to stop', async () => {
    const app = project.start('run', '--port', '0', '--profile', 'a,b', '--profile', 'c', '--', '--shop.name=Corner');

    expect(await ask(await app.url())).toEqual(['Hi', 7, ['a', 'b', 'c'], 'Corner']);

    app.child.kill('SIGTERM');
    expect(await app.ended).toMatchObject({ code: 0, stderr: '' });
  });

  it('converts a parameter whose type is an imported enum', async () => {
    project.write({
      'src/kinds.ts': "export enum Size { Small = 7, Large } export enum Color { Red = 'red' }",
      'src/hello.ts': `
        import { GetMapping, PathVariable, RestController } from '@mvc/web';
        import { Color, Size } from './kinds.js';
        @RestController() export class Hello {
          @GetMapping('/{n}') hello(@PathVariable('n') size: Size, @PathVariable('n') color: Color) { return [size, color]; }
        }`,
    });

    expect(await ask(await project.start('run', '--port', '0').url())).toEqual([7, '7']);
  });

  it('loads the TypeScript that a YAML file names', async () => {
    project.write({
      'app.yaml': 'root: { scan: src/greeter.ts }\nservlets: [{ name: site, beans: [./src/hello.js#Hello] }]',
    });

    expect((await ask(await project.start('run', 'app.yaml', '--port', '0').url()))[0]).toBe('Hi');
  });

  it('fails plainly when the port is in use', async () => {
    const { port } = new URL(await project.start('run', '--port', '0').url());

    const { code, stderr } = await project.mvc('run', '--port', port);

    expect([code, stderr]).toEqual([
      1,
      expect.stringMatching(/^MVC_CANNOT_LISTEN {2}The app cannot listen on .*the port is in use.*\n$/),
    ]);
  });

  it('points to the line of TypeScript that threw', async () => {
    project.write({ 'src/greeter.ts': greeter("(() => { throw new Error('No words.'); })()") });

    const { code, stderr } = await project.mvc('run', '--port', '0');

    expect([code, stderr]).toEqual([1, expect.stringMatching(/No words\.\n.*greeter\.ts:3:/)]);
  });

  it('restarts on a change, outlives a syntax error, and leaves no server behind', async () => {
    const watcher = project.start('run', '--watch', '--port', '0');
    const first = await watcher.url();

    project.write({ 'src/greeter.ts': greeter('= broken') });
    await watcher.until(() => watcher.stderr.includes('Waiting for a change.'));
    expect(watcher.stderr).toMatch(/greeter\.ts:3/);
    expect(await (await fetch(first)).text()).toMatch(/greeter\.ts:3/);

    project.write({ 'src/greeter.ts': greeter("'Hei'") });
    const second = await watcher.url(1);
    expect((await ask(second))[0]).toBe('Hei');

    watcher.child.kill('SIGTERM');
    expect((await watcher.ended).code).toBe(0);
    await expect(ask(second)).rejects.toThrow();
  });
});

describe('the kind of decorator', () => {
  const LEGACY = '{ "compilerOptions": { "experimentalDecorators": true } }';
  const PROBE = `
    const probe = (...args: unknown[]) => console.log(args.length === 2 ? 'standard' : 'legacy');
    export class Probed { @probe method() {} }`;
  const run = (file: string) => project.node('--import', '@mvc/cli/register', file).ended;

  it('is that of the nearest tsconfig.json of each file, and legacy where there is none', async () => {
    project.write({
      'main.ts': ['.', './a', './a/b', './a/c/deep'].map((folder) => `import '${folder}/probe.js';`).join(''),
      'base.json': LEGACY,
      'probe.ts': PROBE,
      'a/tsconfig.json': '{ /* "experimentalDecorators": true */ }',
      'a/probe.ts': PROBE,
      'a/b/tsconfig.json': '{ "extends": "../../base.json", /* A comment. */ }',
      'a/b/probe.ts': PROBE,
      'a/c/tsconfig.json': '{ "extends": "../../base.json", "compilerOptions": { "experimentalDecorators": false } }',
      'a/c/deep/probe.ts': PROBE,
    });

    expect(await run('main.ts')).toEqual({ code: 0, stdout: 'legacy\nstandard\nlegacy\nstandard\n', stderr: '' });
  });

  it.each([
    ['a method', 'find(\n@Inject() id: number) {}'],
    ['a constructor', 'constructor(\n@Inject() private readonly id: number) {}'],
  ])('is named with its tsconfig.json when a parameter of %s cannot be decorated', async (_, member) => {
    project.write({ 'tsconfig.json': '{}', 'mvc.config.ts': `// ${'é'.repeat(40)}\nclass Books { ${member}\n\n}` });

    const { code, stderr } = await project.mvc('check');

    expect(code).toBe(1);
    expect(stderr.replaceAll(realpathSync(project.directory), '')).toBe(
      `MVC_BAD_FILE  /mvc.config.ts could not be loaded: /mvc.config.ts:3 has a decorator on a parameter, which standard decorators do not allow.
They apply because /tsconfig.json does not set "experimentalDecorators".
List the parameters in the decorator of the class or method: { inject: […] } or { args: […] }.
Or set "experimentalDecorators" and "emitDecoratorMetadata" to true in that file.
`,
    );
  });

  it('is not guessed when the tsconfig.json extends a missing file', async () => {
    const { code, stderr } = await project.write({ 'tsconfig.json': '{ "extends": "./gone.json" }' }).mvc('check');

    expect([code, stderr]).toEqual([1, expect.stringMatching(/tsconfig\.json nearest to .* cannot be read: .*gone/)]);
  });

  it('is read again under --watch when the tsconfig.json changes', async () => {
    const watcher = project.write({ 'tsconfig.json': '{}' }).start('run', '--watch', '--port', '0');
    await watcher.until(() => watcher.stderr.includes('Waiting for a change.'));

    project.write({ 'tsconfig.json': LEGACY });

    expect((await ask(await watcher.url())).slice(0, 2)).toEqual(['Hi', 7]);
  });
});
