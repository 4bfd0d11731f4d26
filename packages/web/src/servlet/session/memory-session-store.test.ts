import { expect, it } from '@jest/globals';
import { MemorySessionStore } from './memory-session-store.js';

const HOUR = 3_600_000;

function create(store: MemorySessionStore, id: string, text = 'x'): void {
  store.save(id, { attributes: new Map([['a', text]]), isNew: true, timeout: HOUR });
}

it('drops the session that was used longest ago', () => {
  const store = new MemorySessionStore({ maxSessions: 3 });
  for (const id of ['a', 'b', 'c']) create(store, id);
  for (const id of ['b', 'a', 'c']) store.load(id, HOUR);

  create(store, 'd');

  expect(['a', 'b', 'c', 'd'].filter((id) => store.load(id, HOUR))).toEqual(['a', 'c', 'd']);
});

it('keeps returning visitors through a flood of sessions that are never used again', () => {
  const store = new MemorySessionStore({ maxSessions: 100 });
  const visitors = Array.from({ length: 70 }, (_, index) => `visitor${index}`);
  for (const id of visitors) {
    create(store, id);
    store.load(id, HOUR);
  }

  for (let index = 0; index < 10_000; index++) create(store, `crawler${index}`);

  expect(store.size).toBe(100);
  expect(visitors.filter((id) => !store.load(id, HOUR))).toEqual([]);
});

it('bounds the size of all sessions together', () => {
  const store = new MemorySessionStore({ maxTotalSize: 1000 });

  for (let index = 0; index < 50; index++) create(store, `s${index}`, 'x'.repeat(99));

  expect(store.size).toBe(10);
});

it('frees expired sessions that nobody asks for', () => {
  const store = new MemorySessionStore();
  create(store, 'old');
  store.load('old', 0);

  create(store, 'new');

  expect(store.size).toBe(1);
});

it('refuses a limit that would be none', () => {
  expect(() => new MemorySessionStore({ maxSessions: NaN })).toThrow(
    'session.maxSessions must be a number above 0, not "NaN".',
  );
});
