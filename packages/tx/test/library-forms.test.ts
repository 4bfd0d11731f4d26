import { Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterEach, beforeEach, describe, expect, it } from '@jest/globals';
import { CallbackTransactionManager } from '@mvc/tx';
import Database from 'better-sqlite3';
import knex from 'knex';
import { Kysely, sql, SqliteDialect } from 'kysely';
import { ending, gate } from './database.js';

const KNEX = { transaction: (db, work) => db.transaction(work), execute: (inner, text) => inner.raw(text) };
let own;
let manager;
let db;
const letters = async () => (await own('letters').orderBy('letter').pluck('letter')).join('');
const write = (letter, client = db) => client('letters').insert({ letter });

beforeEach(async () => {
  own = knex({ client: 'better-sqlite3', connection: { filename: ':memory:' }, useNullAsDefault: true });
  await own.raw('CREATE TABLE letters (letter PRIMARY KEY)');
  manager = new CallbackTransactionManager(own, KNEX);
  db = manager.client;
});
afterEach(() => own.destroy());

describe('inside a transaction, Knex keeps', () => {
  it("batchInsert's own methods", async () => {
    const rows = [{ letter: 'a' }, { letter: 'b' }];
    const returned = await manager.execute({}, async () => db.batchInsert('letters', rows, 1).returning('letter'));
    expect([returned, await letters()]).toEqual([rows, 'ab']);
  });

  it('an error that asCallback has handled', async () => {
    const heard = await manager.execute({}, () => new Promise((resolve) => void db('none').asCallback(resolve)));
    expect(String(heard)).toContain('no such table');
  });

  it('the form of its transaction that commits by hand', async () => {
    await manager.execute({}, async () => {
      await db.transaction((inner) => {
        void sleep(5).then(() => write('a', inner).then(inner.commit, inner.rollback));
      });
    });
    expect(await letters()).toBe('a');
  });
});

it("keeps Kysely's case() and compile() as they are", async () => {
  const kysely = new Kysely({ dialect: new SqliteDialect({ database: new Database(':memory:') }) });
  const managed = new CallbackTransactionManager(kysely, {
    transaction: (client, work) => client.transaction().execute(work),
    execute: (inner, text) => sql.raw(text).execute(inner),
  });
  const { client } = managed;
  const query = () =>
    client.selectNoFrom(
      client
        .case()
        .when(sql<boolean>`1`)
        .then(1)
        .else(0)
        .end()
        .as('n'),
    );

  expect(await managed.execute({}, async () => query().execute())).toEqual([{ n: 1 }]);
  expect(structuredClone(query().compile()).sql).toContain('case when');
});

it("refuses the client of a library's transaction that was begun outside", async () => {
  const other = knex({ client: 'better-sqlite3', connection: { filename: ':memory:' }, useNullAsDefault: true });
  // SQLite has one connection, so the managed transaction takes that of a second database.
  const managed = new CallbackTransactionManager(own, { ...KNEX, transaction: (_, work) => other.transaction(work) });
  const inside = (client) => ending(managed.execute({}, async () => write('a', client)));

  const taken = await managed.client.transaction();
  const outcomes = [await inside(taken)];
  await write('b', taken);
  await taken.commit();
  await managed.client.transaction(async (given) => void outcomes.push(await inside(given)));

  expect([outcomes, await letters()]).toEqual([['MVC_TRANSACTION_STATE', 'MVC_TRANSACTION_STATE'], 'b']);
  await other.destroy();
});

it('gives the connection back when afterBegin outlasts the time limit', async () => {
  const ended = gate();
  const hanging = new CallbackTransactionManager(
    own,
    { transaction: (client, work) => client.transaction(work).finally(ended.open), execute: async () => {} },
    { afterBegin: () => new Promise(() => {}) },
  );

  expect(await ending(hanging.execute({ timeout: 20 }, async () => {}))).toBe('MVC_TRANSACTION_TIMEOUT');
  await ended;
  expect(await letters()).toBe('');
});

describe('what a transaction returns', () => {
  async function* writing() {
    yield await write('a');
  }
  const returned = (value) => manager.execute({}, async () => value);

  it('cannot write from an array, or from the values() of a web stream', async () => {
    const [generator] = await returned([writing()]);
    const source = writing();
    const stream = await returned(
      new ReadableStream({ pull: () => source.next().then(() => {}) }, { highWaterMark: 0 }),
    );

    const outcomes = [await ending(generator.next()), await ending(stream.values().next())];
    expect([outcomes, await letters()]).toEqual([['MVC_TRANSACTION_STATE', 'MVC_TRANSACTION_STATE'], '']);
  });

  it('does not keep the reader of a stream from writing', async () => {
    async function* source() {
      yield* ['a', 'b'];
    }
    const sink = new Writable({
      objectMode: true,
      write: (letter, _, done) => void write(letter).then(() => done(), done),
    });

    await pipeline(await returned(Readable.from(source())), sink);
    expect(await letters()).toBe('ab');
  });

  it('stays the same class', async () => {
    class Kind {}
    expect(await returned(Kind)).toBe(Kind);
  });
});
