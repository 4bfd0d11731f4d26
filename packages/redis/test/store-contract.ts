import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from '@jest/globals';
import type { SessionChanges, SessionStore } from '@mvc/web';
import { eventually } from './redis-server.js';

const HOUR = 3_600_000;

export function changes(
  attributes: Record<string, string | undefined>,
  more: Partial<SessionChanges> = {},
): SessionChanges {
  return { attributes: new Map(Object.entries(attributes)), isNew: false, timeout: HOUR, ...more };
}

/** What every store must do. */
export function storeContract(store: () => SessionStore): void {
  const read = async (id: string, timeout = HOUR) => {
    const attributes = await store().load(id, timeout);
    return attributes && Object.fromEntries(attributes);
  };
  const created = async (attributes: Record<string, string>, timeout = HOUR) => {
    const id = randomUUID();
    expect(await store().save(id, changes(attributes, { isNew: true, timeout }))).toBe('saved');
    return id;
  };

  it('knows no id that was never saved', async () => {
    expect(await read(randomUUID())).toBeUndefined();
  });

  it('gives back any name and any text', async () => {
    const attributes = { '': 'nameless', created: '', 'a:b {c}': 'line\r\nbreak \0 東京 🎉', constructor: 'remove' };

    expect(await read(await created(attributes))).toEqual(attributes);
  });

  it('gives each caller a copy', async () => {
    const id = await created({ a: '1' });

    (await store().load(id, HOUR))?.set('a', '2');

    expect(await read(id)).toEqual({ a: '1' });
  });

  it('touches only the attributes that changed', async () => {
    const id = await created({ kept: '1', changed: '1', removed: '1' });

    await Promise.all([
      store().save(id, changes({ changed: '2', removed: undefined })),
      store().save(id, changes({ added: '3' })),
    ]);

    expect(await read(id)).toEqual({ kept: '1', changed: '2', added: '3' });
  });

  it('keeps a session whose last attribute is removed', async () => {
    const id = await created({ only: '1' });

    await store().save(id, changes({ only: undefined }));

    expect(await read(id)).toEqual({});
  });

  it('saves ten thousand attributes at once', async () => {
    const many = Object.fromEntries(Array.from({ length: 10_000 }, (_, index) => [`n${index}`, 'x']));

    expect(await read(await created(many))).toEqual(many);
  });

  it('tells whether a session is alive, without renewing it', async () => {
    const [kept, deleted, idle] = [await created({}), await created({}), await created({})];
    await store().delete(deleted);
    await store().load(idle, 300);

    while (await store().isAlive(idle)) await sleep(20);

    expect([await store().isAlive(kept), await store().isAlive(deleted)]).toEqual([true, false]);
  });

  it('does not bring a deleted session back', async () => {
    const id = await created({ user: 'ada' });

    await store().delete(id);

    expect(await store().save(id, changes({ user: 'ada' }))).toBe('gone');
    expect(await store().removeAttribute(id, 'user')).toBe(false);
    expect(await read(id)).toBeUndefined();
  });

  it('forgets a session after the idle time that its last load set', async () => {
    const id = await created({ a: '1' });

    expect(await read(id, 1)).toEqual({ a: '1' });

    await eventually(async () => expect(await read(id, 1)).toBeUndefined());
  });

  it('lets exactly one of many callers remove an attribute', async () => {
    const id = await created({ flash: '1', other: '2' });

    const outcomes = await Promise.all(Array.from({ length: 20 }, () => store().removeAttribute(id, 'flash')));

    expect(outcomes.filter(Boolean)).toHaveLength(1);
    expect(await read(id)).toEqual({ other: '2' });
  });

  it('lets lock holders in one at a time', async () => {
    const id = await created({ count: '0' });
    const increment = async () => {
      const lock = await store().lock(id, HOUR);
      const count = String(Number((await read(id))?.count) + 1);
      await store().save(id, changes({ count }, { fencingToken: lock?.fencingToken }));
      await lock?.release();
    };

    await Promise.all(Array.from({ length: 50 }, increment));

    expect(await read(id)).toEqual({ count: '50' });
  });

  it('gives up on a lock that stays taken, without blocking later waiters or other sessions', async () => {
    const id = await created({ a: '1' });
    const first = await store().lock(id, HOUR);
    const impatient = store().lock(id, 1);
    const patient = store().lock(id, HOUR);

    expect(await impatient).toBeUndefined();
    const other = await store().lock(randomUUID(), 1);
    expect(other).toBeDefined();
    await first?.release();
    expect(await patient).toBeDefined();
    await Promise.all([(await patient)?.release(), other?.release()]);
  });

  it('lets a former holder neither write nor release', async () => {
    const id = await created({ a: '1' });
    const former = await store().lock(id, HOUR);
    await former?.release();
    const current = await store().lock(id, HOUR);

    await former?.release();

    expect(await store().save(id, changes({ a: 'stale' }, { fencingToken: former?.fencingToken }))).toBe('fenced');
    expect(await store().save(id, changes({ b: '2' }, { fencingToken: current?.fencingToken }))).toBe('saved');
    expect(await read(id)).toEqual({ a: '1', b: '2' });
    await current?.release();
  });
}
