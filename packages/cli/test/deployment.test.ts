import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { freePort } from '../../redis/test/redis-server.js';
import { hasNginx, Project } from './project.js';

const MANUAL = readFileSync(new URL('../../../docs/deployment.md', import.meta.url), 'utf8');
const recipe = (language: string) => new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``).exec(MANUAL)![1]!;
const variablesIn = (text: string) =>
  Object.fromEntries(Array.from(text.matchAll(/(MVC_\w+)=([\w.]+)/g), (match) => match.slice(1)));

const EXTRA = `import { property } from '@mvc/core';
import { GetMapping, HttpRequest, RestController, SseEmitter } from '@mvc/web';

@RestController({ inject: [property('notes.title')] })
export class NoteApi {
  constructor(private readonly title: string) {}

  @GetMapping({ path: '/about', args: [HttpRequest] })
  about(request: HttpRequest) {
    return [this.title, request.ip];
  }

  @GetMapping('/events')
  events() {
    const emitter = new SseEmitter();
    void emitter.send('first');
    return emitter;
  }
}
`;

let project: Project;
beforeAll(async () => {
  project = new Project();
  await project.mvc('new', '.');
  project.link().write({ 'src/note-api.ts': EXTRA, 'application.yaml': 'notes: { title: From the file }' });
  const [tool, ...args] = JSON.parse(readFileSync(project.path('package.json'), 'utf8')).scripts.build.split(' ');
  const compiler = createRequire(import.meta.url).resolve(`typescript/bin/${tool}`);
  expect(await project.node(compiler, ...args).ended).toMatchObject({ code: 0, stdout: '' });
});
afterAll(() => project.remove());

it('reads the same files from the sources, the compiled build and a test of either', async () => {
  const [, main] = /node (\S+) --mvc.server.port/.exec(recipe('sh'))!;
  const apps = [
    project.start('run', '--port', '0'),
    project.start('run', 'dist/mvc.config.js', '--port', '0'),
    project.node(main!, '--mvc.server.port=0'),
  ];
  const test = (config: string) => `import { clientFor } from '@mvc/web/testing';
    import config from '${config}';
    const client = await clientFor(config);
    console.log((await client.get('/api/about')).json()[0], (await client.get('/')).status);
    await client.close();`;
  project.write({ 'source.mjs': test('./mvc.config.ts'), 'compiled.mjs': test('./dist/mvc.config.js') });

  for (const app of apps) expect(await (await fetch(`${await app.url()}/api/about`)).json()).toContain('From the file');
  for (const args of [['--import', '@mvc/cli/register', 'source.mjs'], ['compiled.mjs']]) {
    expect(await project.node(...args).ended).toEqual({ code: 0, stdout: 'From the file 200\n', stderr: '' });
  }
});

it("starts by the image's command, with its variables, and stops on SIGTERM", async () => {
  const [, ...args] = JSON.parse(/^CMD (.*)/m.exec(recipe('dockerfile'))![1]!);
  expect(variablesIn(recipe('dockerfile'))).toEqual({ MVC_SERVER_HOST: '0.0.0.0' });
  // A test listens on loopback only.
  const app = project.nodeWith({ MVC_SERVER_HOST: '127.0.0.2', MVC_SERVER_PORT: '0' }, ...args);

  expect(await fetch(await app.url())).toMatchObject({ status: 200, url: expect.stringContaining('127.0.0.2') });
  app.child.kill('SIGTERM');
  expect((await app.ended).code).toBe(0);
});

(hasNginx() ? it : it.skip)('works behind nginx as the manual sets it up', async () => {
  const variables = variablesIn(MANUAL.slice(MANUAL.indexOf('### nginx')));
  const app = new URL(await project.nodeWith({ ...variables, MVC_SERVER_PORT: '0' }, 'dist/main.js').url());
  const host = `127.0.0.1:${await freePort()}`;
  await project.nginx(recipe('nginx').replace('127.0.0.1:3000', app.host).replace('8080', host), host);
  const shop = `http://${host}/shop`;

  const form = {
    method: 'POST',
    body: new URLSearchParams({ text: 'Tea' }),
    headers: { origin: `http://${host}` },
    redirect: 'manual',
  } as const;
  const { headers } = await fetch(`${shop}/`, form);
  const page = await fetch(`${shop}/`, { headers: { cookie: headers.get('set-cookie')!.split(';')[0]! } });
  const events = (await fetch(`${shop}/api/events`)).body!.getReader();

  expect([headers.get('location'), headers.get('set-cookie')]).toEqual([
    '/shop/',
    expect.stringContaining('Path=/shop;'),
  ]);
  expect(await page.text()).toContain('Saved.');
  expect(Buffer.from((await events.read()).value).toString()).toBe('data: first\n\n');
  await events.cancel();
});
