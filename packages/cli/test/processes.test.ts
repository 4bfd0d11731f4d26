import { readFileSync } from 'node:fs';
import { expect, it } from '@jest/globals';
import { codeBlocks } from '../../conformance/test/docs/code-blocks.js';
import { describeWithPostgres, useServer } from '../../postgres/test/server.js';
import { eventually, freePort, RedisServer } from '../../redis/test/redis-server.js';
import { BINARY, hasNginx, Project } from './project.js';

const GUIDE = readFileSync(new URL('../../../docs/guides/several-processes.md', import.meta.url), 'utf8');
const FILES = Object.fromEntries(codeBlocks('the guide', GUIDE).map(({ file, text }) => [file, text]));

describeWithPostgres('the guide to several processes', () => {
  const database = useServer();

  async function shop(files = {}) {
    const project = new Project();
    database.afterTest(() => project.remove());
    await project.mvc('new', '.');
    return project.link().write({ ...FILES, ...files });
  }

  it('is told by mvc check what it keeps in one process without redis()', async () => {
    const project = await shop({ 'mvc.config.ts': FILES['mvc.config.ts'].replace(' redis(),', '') });

    const { code, stderr } = await project.nodeWith({ POSTGRES_URL: database.url() }, BINARY, 'check').ended;

    expect([code, stderr]).toEqual([
      1,
      expect.stringMatching(/2 problems[^]*Sessions are kept[^]*injects EventStreams/),
    ]);
  });

  (hasNginx() ? it : it.skip)('acts as one app behind nginx, also after a process is killed', async () => {
    const redis = await RedisServer.started();
    database.afterTest(() => redis.remove());
    const project = await shop();
    const variables = { POSTGRES_URL: database.url(), REDIS_URL: redis.url, REPORT_CRON: '* * * * * *' };
    expect((await project.nodeWith(variables, BINARY, 'migrate').ended).stdout).toContain('Applied 001-shop.sql');
    const apps = [1, 2, 3].map(() => project.nodeWith(variables, BINARY, 'run', '--port', '0'));
    const urls = await Promise.all(apps.map((app) => app.url()));
    const host = `127.0.0.1:${await freePort()}`;
    await project.nginx(
      FILES['shop.conf']
        .replace('8080', host)
        .replace(/127.0.0.1:300(\d);/g, (_, n) => `${new URL(urls[n - 1]).host};`),
      host,
    );

    let [cookie, live] = ['', ''];
    const order = async (item: string) => {
      const response = await fetch(`http://${host}/orders/${item}`, { method: 'POST', headers: { cookie } });
      cookie ||= response.headers.get('set-cookie').split(';')[0];
      return (await response.json()).mine;
    };
    const stream = (await fetch(`http://${host}/orders/live`)).body.pipeThrough(new TextDecoderStream());
    stream.pipeTo(new WritableStream({ write: (text) => void (live += text) })).catch(() => {});

    expect([await order('tea'), await order('jam'), await order('bun')]).toEqual([1, 2, 3]);
    await eventually(() => expect(live.match(/tea|jam|bun/g)?.sort()).toEqual(['bun', 'jam', 'tea']));
    await eventually(async () => expect(await database.query('TABLE mvc.job')).toEqual([]));
    apps[0].child.kill('SIGKILL');
    await apps[0].ended;
    expect([await order('egg'), await order('ham'), await order('pie')]).toEqual([4, 5, 6]);

    await eventually(async () => expect(await database.query('TABLE receipts')).toHaveLength(6));
    await eventually(async () =>
      expect((await database.query('TABLE reports')).filter(({ orders }) => orders === 6).length).toBeGreaterThan(2),
    );
    expect(await database.query("SELECT FROM reports GROUP BY date_trunc('second', at) HAVING count(*) > 2")).toEqual(
      [],
    );
  });
});
