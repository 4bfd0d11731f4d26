import { existsSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from '@jest/globals';
import { chromiumProgram, launch } from '../../../example/test/browser.js';
import { eventually, freePort } from '../../../redis/test/redis-server.js';
import { afterTest } from '../../../web/test/clean-up.js';
import { Project } from '../project.js';

function newProject() {
  const project = new Project();
  afterTest(() => project.remove());
  const edit = (file, from, to) => {
    const text = readFileSync(project.path(file), 'utf8');
    expect(text).toContain(from);
    project.write({ [file]: text.replace(from, to) });
  };
  return Object.assign(project, { edit });
}

chromiumProgram.describe('in Chromium, under --watch', () => {
  it('an edited controller, template and message show by themselves, a broken app says why, and the login stays', async () => {
    const project = newProject();
    await project.mvc('new', '.', '--database', 'sqlite', '--login');
    project.link().write({
      'i18n/messages.properties': 'greeting=Welcome',
      'src/messages.ts': `import { bean, MessageSource, ResourceBundleMessageSource as Bundles } from '@mvc/core';
        export const messages = bean(MessageSource, { name: 'messageSource', factory: () => new Bundles({ basename: 'i18n/messages' }) });`,
    });
    project.edit('views/notes.hbs', '<h1>Notes</h1>', '<h1>Notes</h1><p>{{message "greeting"}}</p><p>{{extra}}</p>');
    const watcher = project.start('run', '--watch', '--profile', 'dev', '--port', '0');
    const browser = await launch();
    afterTest(() => browser.close());
    const page = await browser.newPage();
    await page.goto(`${await watcher.url()}/sign-up`);
    await page.getByLabel('Name').fill('ann');
    await page.getByLabel('Password').fill('a long enough password');
    await page.getByRole('button').click();
    const shows = (text) => page.getByText(text).first().waitFor();
    const showsToAnn = async (text) => {
      await shows(text);
      await page.getByRole('button', { name: 'Log out' }).waitFor();
    };
    await showsToAnn('Welcome');

    project.edit('views/notes.hbs', '<h1>Notes', '<h1>My notes');
    await showsToAnn('My notes');
    project.edit('i18n/messages.properties', 'Welcome', 'Good day');
    await showsToAnn('Good day');
    project.edit('public/site.css', '36rem', '20rem');
    await page.waitForFunction(() => getComputedStyle(document.body).maxWidth === '320px');
    expect(watcher.stderr).toBe('');

    const controller = 'src/site/note-pages.ts';
    project.edit(
      controller,
      "return 'notes';",
      "model.addAttribute('extra', 'From the controller');\n    return 'notes';",
    );
    await showsToAnn('From the controller');
    project.edit(controller, 'inject: [Notes]', 'inject: [Date]');
    await shows('No bean of type Date');
    project.edit(controller, 'inject: [Date]', 'inject: [Notes');
    await shows('note-pages.ts could not be loaded');
    project.edit(controller, 'inject: [Notes', 'inject: [Notes]');
    await showsToAnn('From the controller');

    project.edit(controller, "'From the controller'", 'pageable.gone.value');
    await page.locator('mark', { hasText: 'pageable.gone.value' }).waitFor();
    project.edit(controller, 'pageable.gone.value', '`In process ${process.pid}`');
    await showsToAnn('In process');
    const before = await page.getByText('In process').textContent();
    project.edit('package.json', '"private"', '"description": "", "private"');
    await page.getByText(before).waitFor({ state: 'hidden' });
    await showsToAnn('In process');
  }, 120_000);
});

const app = (version, more = '') => `
  import { writeFileSync } from 'node:fs';
  import { setTimeout as sleep } from 'node:timers/promises';
  import { PostConstruct, PreDestroy } from '@mvc/core';
  import { GetMapping, HttpSession, PostMapping, RestController } from '@mvc/web';
  import { word } from './word.js';
  @RestController() export class Api {
    @PostConstruct() start() { ${more} }
    @PreDestroy() stop() { writeFileSync('destroyed-${version}.txt', ''); }
    @PostMapping('/') ask() { return { version: ${version}, word, pid: process.pid }; }
    @GetMapping({ path: '/count', args: [HttpSession] }) count(session) {
      session.setAttribute('count', (session.getAttribute('count') ?? 0) + 1);
      return session.getAttribute('count');
    }
    @GetMapping('/crash') crash() { setTimeout(() => { throw new Error('Nobody caught this.'); }, 20); }
    @GetMapping('/grow') grow() { globalThis.kept = Buffer.alloc(600 * 1024 * 1024, 1); }
    @GetMapping({ path: '/page', produces: 'text/html' }) page() { return '<p>A page'; }
  }`;

async function watching(...args) {
  const project = newProject().link();
  project.write({
    'package.json': '{ "type": "module" }',
    'mvc.config.yaml': 'servlets: [{ name: api, scan: api.ts }]',
    'api.ts': app(1),
    'word.ts': "export const word = 'one';",
  });
  const watcher = project.start('run', '--port', '0', ...args);
  const url = await watcher.url();
  let cookie = '';
  const count = async () => {
    const response = await fetch(`${url}/count`, { headers: { cookie } });
    cookie = response.headers.get('set-cookie')?.split(';')[0] ?? cookie;
    return response.json();
  };
  const ask = async () => (await fetch(url, { method: 'POST' })).json();
  const until = (expected) =>
    eventually(async () => (expect((ask.last = await ask())).toMatchObject(expected), ask.last));
  return { project, watcher, url, ask, count, until };
}

it('loads changed code in the same process, destroys the old beans, and fails no request meanwhile', async () => {
  const { project, ask, until } = await watching('--watch');
  const { pid } = await ask();
  const [versions, failures] = [[], []];
  let isOver = false;
  const visitors = Array.from({ length: 4 }, async () => {
    while (!isOver) {
      await ask().then(
        ({ version }) => versions.push(version),
        (error) => failures.push(error.cause ?? error),
      );
    }
  });

  project.write({ 'word.ts': "export const word = 'two';" });
  await until({ word: 'two', pid });
  for (const version of [2, 3, 4, 5]) {
    project.write({ 'api.ts': app(version, 'return sleep(100);') });
    await until({ version, pid });
  }
  isOver = true;
  await Promise.all(visitors);

  expect([failures, [1, 4, 5].map((version) => existsSync(project.path(`destroyed-${version}.txt`)))]).toEqual([
    [],
    [true, true, false],
  ]);
});

it('keeps the port and the sessions through a crash, a start that hangs, and a restart for memory', async () => {
  const { project, url, ask, count, until, watcher } = await watching('--watch');
  await count();
  await fetch(`${url}/crash`);
  await eventually(async () => expect(await (await fetch(url)).text()).toContain('Nobody caught this.'));

  project.write({ 'api.ts': app(2, 'return new Promise(() => {});') });
  await sleep(500);
  project.write({ 'api.ts': app(3) });
  const { pid, version } = await ask();
  expect([version, await count()]).toEqual([3, 2]);

  await fetch(`${url}/grow`);
  project.write({ 'api.ts': app(4) });
  expect([(await until({ version: 4 })).pid === pid, await count()]).toEqual([false, 3]);
  expect(watcher.stderr).toContain('since the memory has grown');
});

it('adds nothing to an app that is not watched', async () => {
  const { url } = await watching();
  expect(await (await fetch(`${url}/page`, { headers: { accept: 'text/html' } })).text()).toBe('<p>A page');
  expect((await fetch(`${url}/.mvc/changes`)).status).toBe(404);
});

it('serves under --watch on a port that a property sets', async () => {
  const project = newProject();
  await project.mvc('new', '.');
  const port = await freePort();
  project.link().start('run', '--watch', '--', `--mvc.server.port=${port}`);

  await eventually(async () => expect((await fetch(`http://127.0.0.1:${port}/api/notes`)).status).toBe(200));
});
