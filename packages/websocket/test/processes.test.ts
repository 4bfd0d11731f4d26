import { readFileSync } from 'node:fs';
import { expect, it } from '@jest/globals';
import { BINARY, Project } from '../../cli/test/project.js';
import { codeBlocks } from '../../conformance/test/docs/code-blocks.js';
import { chromiumProgram, launch } from '../../example/test/browser.js';
import { eventually, freePort, RedisServer } from '../../redis/test/redis-server.js';
import { afterTest } from '../../web/test/clean-up.js';

const blocksOf = (page) => codeBlocks(page, readFileSync(new URL(`../../../docs/${page}`, import.meta.url), 'utf8'));
const FILES = Object.fromEntries(blocksOf('guides/chat.md').map(({ file, text }) => [file, text]));
const NGINX = /```nginx\n([^]*?)```/.exec(
  readFileSync(new URL('../../../docs/deployment.md', import.meta.url), 'utf8'),
)[1];

chromiumProgram.describe("the manual's chat, in Chromium", () => {
  it('runs across two processes behind nginx, outlives one of them, and ends with a logout in the other', async () => {
    const [redis, project] = [await RedisServer.started(), new Project()];
    afterTest(() => redis.remove());
    afterTest(() => project.remove());
    await project.mvc('new', '.');
    project.link().write(FILES);
    const variables = { REDIS_URL: redis.url, CHAT_PASSWORD: 'open sesame', MVC_LOGGING_ACCESSLOG: 'true' };
    const apps = [1, 2].map(() => project.nodeWith(variables, BINARY, 'run', '--port', '0'));
    const servers = await Promise.all(apps.map(async (app) => `server ${new URL(await app.url()).host};`));
    const host = `127.0.0.1:${await freePort()}`;
    await project.nginx(NGINX.replace('server 127.0.0.1:3000;', servers.join(' ')).replace('8080', host), host);
    const browser = await launch();
    afterTest(() => browser.close());

    const socketsOf = ({ stdout }) => stdout.match(/"status":101/g)?.length ?? 0;
    const shows = (page, text) => page.getByText(text, { exact: true }).waitFor();
    const say = async (page, text) => {
      await page.getByLabel('Message').fill(text);
      await page.keyboard.press('Enter');
    };
    const visitor = async (name) => {
      const page = await (await browser.newContext()).newPage();
      await page.goto(`http://${host}/shop/`);
      await page.getByLabel('Name').fill(name);
      await page.getByLabel('Password').fill('open sesame');
      await page.getByRole('button').click();
      await shows(page, 'Connected');
      return page;
    };
    /** Opens tabs until the visitor has a socket in each process. */
    const tabsInBoth = async (first) => {
      const [tabs, before] = [[], apps.map(socketsOf)];
      while (apps.some((app, index) => socketsOf(app) === before[index]) && tabs.length < 12) {
        tabs.push(await first.context().newPage());
        // nginx takes the processes in turn, so an extra request changes which one gets the socket.
        if (tabs.length % 2 === 0) await fetch(`http://${host}/shop/login`);
        await tabs.at(-1).goto(`http://${host}/shop/`);
        await shows(tabs.at(-1), 'Connected');
      }
      expect(tabs.length).toBeLessThan(12);
      return tabs;
    };
    const [ann, bo] = [await visitor('ann'), await visitor('bo')];
    const [anns, bos] = [await tabsInBoth(ann), await tabsInBoth(bo)];

    await say(ann, '<b>Héllo</b>');
    for (const page of [ann, bo, ...anns, ...bos]) await shows(page, 'ann: <b>Héllo</b>');

    await ann.getByRole('button', { name: 'Log out' }).click();
    for (const page of anns) await shows(page, 'The login has ended.');

    const reconnected = socketsOf(apps[1]);
    apps[0].child.kill();
    expect((await apps[0].ended).code).toBe(0);
    await eventually(() => expect(socketsOf(apps[1])).toBeGreaterThan(reconnected));
    for (const page of [bo, ...bos]) await shows(page, 'Connected');
    await say(bo, 'Still here');
    for (const page of bos) await shows(page, 'bo: Still here');
    expect(await anns[0].getByRole('listitem').allTextContents()).toEqual(['ann: <b>Héllo</b>']);
  }, 180_000);
});
