import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, it } from '@jest/globals';
import { bearerJwt } from '@mvc/security';
import pg from 'pg';
import { BINARY, Project } from '../../cli/test/project.js';
import { codeBlocks } from '../../conformance/test/docs/code-blocks.js';
import { chromiumProgram, launch } from '../../example/test/browser.js';
import { describeWithPostgres, useServer } from '../../postgres/test/server.js';
import { describeWithRedis, eventually, freePort, RedisServer } from '../../redis/test/redis-server.js';
import { CLIENT, startProvider } from './provider.js';
import { afterTest, SECRET } from './support.js';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const filesOf = (page) =>
  Object.fromEntries(codeBlocks(page, read(`../../../docs/guides/${page}`)).map(({ file, text }) => [file, text]));

async function twoProcesses(files, config, variables) {
  const [redis, project] = [await RedisServer.started(), new Project()];
  afterTest(() => redis.remove());
  afterTest(() => project.remove());
  await project.mvc('new', '.');
  project.link().write({ ...files, 'probe.config.ts': read(`fixtures/${config}.config.txt`) });
  const args = [BINARY, 'run', 'probe.config.ts', '--port', '0'];
  const apps = [1, 2].map(() => project.nodeWith({ REDIS_URL: redis.url, ...variables }, ...args));
  return { redis, project, apps, urls: await Promise.all(apps.map((app) => app.url())) };
}

/** Gives the body of a 200, or else the status. `fetch` cannot send another `Host`. */
function ask(url, headers, method = 'GET') {
  return new Promise((resolve, reject) => {
    const answer = async (response) =>
      resolve([await text(response), response.statusCode][Number(response.statusCode !== 200)]);
    request(url, { headers, method, agent: false }, answer).on('error', reject).end();
  });
}

describeWithPostgres("the manual's app for many tenants", () => {
  const database = useServer();

  chromiumProgram.describe('in Chromium', () => {
    it('runs as two processes behind nginx', async () => {
      const port = await freePort();
      const [acme, globex] = ['acme', 'globex'].map((name) => `http://${name}.localhost:${port}`);
      const provider = await startProvider([acme, globex].map((site) => `${site}/login/oauth2/code/oidc`));
      await database.query('CREATE ROLE notes LOGIN');
      await database.query('CREATE DATABASE notes OWNER notes');
      const url = Object.assign(new URL(database.url()), { username: 'notes', pathname: '/notes' }).href;
      const files = {
        ...filesOf('tenants.md'),
        'migrations/002-probe.sql': 'CREATE TABLE loads (key text); CREATE TABLE changes ();',
      };
      const { project, urls, apps } = await twoProcesses(files, 'probe', {
        POSTGRES_URL: url,
        OIDC_ISSUER: provider.issuer,
        OIDC_CLIENT: CLIENT.clientId,
        OIDC_SECRET: CLIENT.clientSecret,
      });
      const { 'shop.conf': conf } = filesOf('several-processes.md');
      const site = conf
        .replace(/( +server 127.*\n)+/, urls.map((each) => `server ${new URL(each).host};`).join(' '))
        .replace('8080', `127.0.0.1:${port}`);
      await project.nginx(site, `127.0.0.1:${port}`);
      const browser = await launch();
      afterTest(() => browser.close());
      const visitor = await browser.newContext();
      const violations = [];
      visitor.on(
        'console',
        (message) => /Content.Security.Policy/.test(message.text()) && violations.push(message.text()),
      );
      const signIn = async (page, name) => {
        await page.getByLabel('Name').fill(name);
        await page.getByRole('button').click();
      };
      const add = async (page, note) => {
        await page.getByLabel('Note').fill(note);
        await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Add' }).click()]);
      };
      const notes = (page) => page.getByRole('listitem').allTextContents();

      // Two tabs wait at the provider, and each comes back to its own page.
      const [first, second] = [await visitor.newPage(), await visitor.newPage()];
      await Promise.all([first.goto(`${acme}/notes?tab=1`), second.goto(`${acme}/notes?tab=2`)]);
      await signIn(second, 'ann');
      await second.waitForURL(`${acme}/notes?tab=2`);
      await signIn(first, 'ann');
      await first.waitForURL(`${acme}/notes?tab=1`);
      expect(await first.evaluate('getComputedStyle(document.body).fontFamily')).toBe('system-ui');
      await add(first, '<b>For Acme</b>');
      expect(await notes(first)).toEqual(['<b>For Acme</b>']);

      // The same person has other notes and another role at another tenant, where Acme's cookie is no login.
      await second.goto(globex);
      expect(await notes(second)).toEqual([]);
      await add(second, 'Not allowed');
      await second.getByText('Access is denied').waitFor();
      const [{ value }] = (await visitor.cookies(acme)).filter(({ name }) => name === 'SESSION');
      const [one, two] = urls.map(
        (each) =>
          (path, host = 'acme.localhost', method?) =>
            ask(each + path, { host, cookie: `SESSION=${value}` }, method),
      );
      expect([
        await one('/', 'globex.localhost'),
        await two('/', 'globex.localhost'),
        await one('/', 'other.localhost'),
      ]).toEqual([401, 401, 404]);

      // One limit for both, and each sees the other's eviction.
      const added = [];
      for (const [index, each] of [one, two, one, two, one].entries()) {
        added.push(await each(`/notes?text=n${index}`, undefined, 'POST'));
      }
      expect(added).toEqual([302, 302, 302, 302, 429]);
      for (const each of [one, two]) expect(await each('/')).toContain('n3');

      // A durable listener works for the tenant of its event.
      await one('/ask');
      await eventually(async () => expect(await two('/')).toContain('An answer for acme'));

      // One load for the callers of both, and one from before an eviction is not put back.
      const holder = new pg.Client(url);
      await holder.connect();
      afterTest(() => holder.end());
      const loads = async (key) => (await holder.query('SELECT * FROM loads WHERE key = $1', [key])).rowCount;
      const whileHeld = async (key, callers, meanwhile = async () => {}) => {
        await holder.query('SELECT pg_advisory_lock(1)');
        const answers = Promise.all(callers.map((each) => each(`/load/${key}`).catch(() => 'cut')));
        await eventually(async () => expect(await loads(key)).toBe(1));
        await meanwhile();
        await holder.query('SELECT pg_advisory_unlock(1)');
        return [...new Set(await answers)];
      };
      expect([
        await whileHeld('a', Array(30).fill([one, two]).flat(), () => Promise.all([one('/'), two('/')])),
        await loads('a'),
      ]).toEqual([['0'], 1]);
      expect([await whileHeld('b', [one], () => two('/change/b')), await one('/load/b'), await two('/load/b')]).toEqual(
        [['0'], '1', '1'],
      );

      // The logout reaches the provider, which then asks again. A stranger is told that they have no access.
      await first.getByRole('button', { name: 'Log out' }).click();
      await first.getByRole('button', { name: 'Sign out' }).click();
      await first.getByLabel('Name').waitFor();
      expect([await one('/'), await two('/')]).toEqual([401, 401]);
      await signIn(first, 'bo');
      await first.getByText('Your account has no access').waitFor();
      provider.stop();
      await eventually(async () => expect((await first.goto(acme)).status()).toBe(503));
      await first.getByText('The login provider cannot be reached').waitFor();
      expect([violations, apps.map(({ child }) => child.exitCode)]).toEqual([[], [null, null]]);
    }, 180_000);
  });
});

describeWithRedis('an API with tenants, in two processes', () => {
  const callers = (urls) => urls.map((url) => (path, host, authorization) => ask(url + path, { host, authorization }));
  const tokenFor = async (tenant, name = 'ann') =>
    `Bearer ${await bearerJwt({ secret: SECRET }).sign({ name, tenant })}`;

  it("shares the counts of each tenant's names and limits", async () => {
    const [one, two] = callers((await twoProcesses({}, 'api', { SECRET })).urls);
    const [wrong, right] = ['wrong', 'open sesame'].map((password) => `Basic ${btoa(`ann:${password}`)}`);
    const [acme, globex] = [await tokenFor('acme'), await tokenFor('globex')];

    expect([await one('/me', 'acme', wrong), await two('/me', 'acme', wrong), await one('/me', 'acme', right)]).toEqual(
      [401, 401, 429],
    );
    expect([await two('/me', 'globex', right), await two('/me', 'globex', acme)]).toEqual(['', 401]);
    const answers = await Promise.all(
      Array(10)
        .fill([one, two])
        .flat()
        .map((each) => each('/limited', 'acme', acme)),
    );
    expect([answers.filter((each) => each === 429).length, await one('/limited', 'globex', globex)]).toEqual([17, '']);
  });

  it.each([
    ['stops', 'stop', 'start'],
    ['freezes', 'freeze', 'thaw'],
  ])('counts alone and calls its methods when Redis %s, and loses no eviction', async (_, breakDown, comeBack) => {
    const { redis, urls } = await twoProcesses({}, 'api', { SECRET });
    const token = await tokenFor('acme');
    const [one, two] = callers(urls).map((each) => (path) => each(path, 'acme', token));
    const old = await one('/cached');
    expect([await two('/cached'), await one('/limited')]).toEqual([old, '']);

    await redis[breakDown]();
    expect([await one('/limited'), await one('/limited'), await one('/limited')]).toEqual(['', '', 429]);
    expect(new Set([old, await two('/cached'), await two('/cached')]).size).toBe(3);
    expect(await one('/evict')).toBe('');
    await redis[comeBack]();

    await eventually(async () => {
      const fresh = await two('/cached');
      expect([fresh === old, await one('/cached')]).toEqual([false, fresh]);
    });
  });
});
