import { setTimeout } from 'node:timers/promises';
import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { clientOf } from '../dispatch/serve.js';
import { eventually } from '../site/site.js';
import { ChildApp } from './child-app.js';
import { Wire } from './wire.js';

const KINDS = 'generator readable silent web file blob failing awaited dropped burst emitter events written'.split(' ');

// An unhandled rejection, or an error event with no listener, would end the app's process.
it('outlives a client that leaves at any moment of any kind of stream, and releases each source', async () => {
  const child = await ChildApp.start('leaving-app');
  const visit = fc.record({
    kind: fc.constantFrom(...KINDS),
    way: fc.constantFrom('bare', 'entity', 'send'),
    query: fc.constantFrom('', '?setUp=10', '?session=1'),
    headers: fc.constantFrom<Record<string, string>>({}, { range: 'bytes=5-' }),
    isReading: fc.boolean(),
    stay: fc.nat(30),
    isReset: fc.boolean(),
  });

  await fc.assert(
    fc.asyncProperty(fc.array(visit, { minLength: 10, maxLength: 10 }), async (visits) => {
      await Promise.all(
        visits.map(async ({ kind, way, query, headers, isReading, stay, isReset }) => {
          const wire = new Wire(child.url).request(`GET /${kind}/${way}${query}`, headers);
          if (!isReading) wire.socket.pause();
          await setTimeout(stay);
          if (isReset && !wire.socket.destroyed) wire.socket.resetAndDestroy();
          else wire.leave();
        }),
      );

      await eventually(async () => expect(await clientOf(child.url).answer('/open')).toBe('0'));
    }),
    { seed: 14, numRuns: 60, endOnFailure: true },
  );
});

it.each(['dropped', 'written'])(
  'cuts the connection of a reader that a %s write outruns, and nothing else',
  async (kind) => {
    const child = await ChildApp.start('leaving-app');
    new Wire(child.url).request(`GET /${kind}/bare`).socket.pause();

    await child.prints('limits.queuedBytes');

    await eventually(async () => expect(await clientOf(child.url).answer('/open')).toBe('0'));
  },
);
