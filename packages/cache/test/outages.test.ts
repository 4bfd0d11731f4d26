import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from '@jest/globals';
import { CacheManager, caching } from '@mvc/cache';
import { ending, gate, start } from '../../tx/test/database.js';
import { eventually } from '../../redis/test/redis-server.js';
import { afterTest } from '../../web/test/clean-up.js';

it('starts a second load when the first hangs, and gives those who wait whichever ends first', async () => {
  const context = await start(caching());
  afterTest(() => context.close());
  const loads = [];
  const load = async () => {
    const end = gate();
    loads.push(end);
    throw new Error(await end);
  };
  const answers = [];
  const cache = context.getBean(CacheManager).getCache('slow');
  const all = Array.from({ length: 8 }, async () => answers.push(await ending(cache.get(1, load))));
  await eventually(() => expect(loads).toHaveLength(2));

  loads[0].open('first');
  await sleep(50);
  expect(answers).toEqual(Array(7).fill('first'));
  loads[1].open('second');
  await Promise.all(all);
  expect([answers.at(-1), loads.length]).toEqual(['second', 2]);
});
