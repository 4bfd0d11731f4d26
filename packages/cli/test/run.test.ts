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

  it('loads the TypeScript that a YAML file names', async () => {
    project.write({
      'app.yaml': 'root: { scan: src/greeter.ts }\nservlets: [{ name: site, beans: [./src/hello.js#Hello] }]',
    });

    expect((await ask(await project.start('run', 'app.yaml', '--port', '0').url()))[0]).toBe('Hi');
  });

  it('fails plainly when the port is in use', async () => {
    const { port } = new URL(await project.start('run', '--port', '0').url());

    const { code, stderr } = await project.mvc('run', '--port', port);

    expect([code, stderr]).toEqual([1, expect.stringMatching(/^The app cannot listen on .*the port is in use.*\n$/)]);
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
    await expect(ask(first)).rejects.toThrow();

    project.write({ 'src/greeter.ts': greeter("'Hei'") });
    const second = await watcher.url(1);
    expect((await ask(second))[0]).toBe('Hei');

    watcher.child.kill('SIGTERM');
    expect((await watcher.ended).code).toBe(0);
    await expect(ask(second)).rejects.toThrow();
  });
});
