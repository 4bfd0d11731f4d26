import { beforeEach, expect, it } from '@jest/globals';
import { bean } from '@mvc/core';
import { SqliteTransactionManager, Transactional, TransactionalEventListener } from '@mvc/tx';
import Database from 'better-sqlite3';
import { start } from './database.js';

let database;
let manager;
const write = (letter) => database.prepare('INSERT INTO letters VALUES (?)').run(letter);
const letters = () => database.prepare('SELECT * FROM letters').pluck().all().join('');
const managerBean = () => bean(SqliteTransactionManager, { value: manager });
const fail = (letter) => () => {
  write(letter);
  throw new Error('No');
};

beforeEach(() => {
  database = new Database(':memory:').exec('CREATE TABLE letters (letter TEXT UNIQUE)');
  manager = new SqliteTransactionManager(database);
});

it('commits, rolls back and calls listeners without waiting', async () => {
  class Written {}
  const heard = [];
  class Letters {
    @Transactional()
    add(letter, then = () => {}) {
      write(letter);
      void context.publishEvent(new Written());
      then();
      return letter;
    }
    @TransactionalEventListener(Written)
    written() {
      heard.push(database.inTransaction);
    }
  }
  await using context = await start(managerBean(), Letters);

  expect([context.getBean(Letters).add('a'), heard]).toEqual(['a', [false]]);
  expect(() => context.getBean(Letters).add('b', fail('c'))).toThrow('No');
  expect([letters(), heard]).toEqual(['a', [false]]);
});

it('has savepoints, read-only transactions and a time limit', () => {
  manager.execute({ isolation: 'readCommitted' }, () => {
    expect(() => manager.execute({ propagation: 'nested', isolation: 'serializable' }, fail('a'))).toThrow('No');
    manager.execute({ propagation: 'nested' }, () => write('b'));
  });
  const slowly = () => (write('d'), Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5));

  expect(() => manager.execute({ readOnly: true }, () => write('c'))).toThrow('readonly');
  expect(() => manager.execute({ timeout: 1 }, slowly)).toThrow('took longer than its timeout');
  write('e');
  expect(letters()).toBe('be');
});

it('reports a rollback that SQLite made by itself', () => {
  const conflict = () => {
    write('a');
    expect(() => database.exec("INSERT OR ROLLBACK INTO letters VALUES ('a')")).toThrow('UNIQUE');
  };
  expect(() => manager.execute({}, conflict)).toThrow('a statement in it failed');
});

it('refuses statements after a rollback that SQLite made by itself', () => {
  database = new Database(':memory:').exec('CREATE TABLE letters (letter TEXT UNIQUE)');
  const early = database.prepare("INSERT OR ROLLBACK INTO letters VALUES ('a') RETURNING letter");
  manager = new SqliteTransactionManager(database);
  const attempts = [
    () => write('b'),
    () => early.get(),
    () => database.exec("INSERT INTO letters VALUES ('c')"),
    () => manager.execute({ propagation: 'nested' }, () => write('d')),
    database.transaction(() => write('e')),
  ];
  const conflict = () => {
    write('a');
    expect(() => early.get()).toThrow('UNIQUE');
    for (const attempt of attempts) expect(attempt).toThrow('has already ended');
  };

  expect(() => manager.execute({}, conflict)).toThrow('a statement in it failed');
  expect(letters()).toBe('');
});

it.each([{}, { readOnly: true }])('refuses an iterator that outlives its transaction, with %j', (options) => {
  const iterate = () => database.prepare('SELECT 1 UNION SELECT 2').pluck().iterate();
  const failMidway = () => {
    iterate().next();
    throw new Error('No');
  };

  expect(() => manager.execute(options, iterate)).toThrow('an iterator was still open');
  expect(() => manager.execute(options, () => ({ rows: iterate() }))).toThrow('an iterator was still open');
  expect(() => manager.execute(options, failMidway)).toThrow('No');
  expect(manager.execute(options, () => [...manager.execute({}, iterate)])).toEqual([1, 2]);
  write('a');
  expect([letters(), database.inTransaction]).toEqual(['a', false]);
});

it("announces no commit for an event of better-sqlite3's own transaction that is rolled back", async () => {
  class Written {
    constructor(readonly letter) {}
  }
  const heard = [];
  class Listeners {
    @TransactionalEventListener(Written) committed({ letter }) {
      heard.push(letter);
    }
    @TransactionalEventListener(Written, { phase: 'afterRollback' }) undone({ letter }) {
      heard.push(`undone ${letter}`);
    }
  }
  await using context = await start(managerBean(), Listeners);
  const add = database.transaction((letter, then = () => {}) => {
    write(letter);
    void context.publishEvent(new Written(letter));
    then();
  });

  manager.execute({}, () => {
    add('a', () => expect(() => add('b', () => (add('c'), fail('d')()))).toThrow('No'));
    add('e');
  });

  expect([letters(), heard]).toEqual(['ae', ['a', 'undone b', 'undone c', 'e']]);
});

it('refuses what one synchronous connection cannot do, with the cause', async () => {
  @Transactional()
  class Letters {
    async add() {}
  }
  await expect(start(managerBean(), Letters)).rejects.toThrow(
    'Letters.add is async, and has @Transactional. better-sqlite3 has one connection',
  );
  await expect(manager.execute({}, async () => write('a'))).rejects.toThrow('gives a promise in a transaction');
  expect(() => manager.execute({}, () => Promise.resolve(write('b')))).toThrow('gives a promise in a transaction');
  expect(() => manager.execute({}, () => manager.execute({ propagation: 'requiresNew' }, () => {}))).toThrow(
    'cannot set a transaction aside',
  );
  expect([letters(), database.inTransaction]).toEqual(['', false]);
});

it('fails the boot for marks with no manager, and for options that do not exist', async () => {
  class Letters {
    @Transactional() add() {}
    @TransactionalEventListener(Error) hear() {}
  }
  await expect(start(Letters)).rejects.toThrow(
    /Letters.add has @Transactional, but there is no TransactionManager.*Letters.hear has @TransactionalEventListener/s,
  );
  expect(() => Transactional({ propagation: 'REQUIRES_NEW' })).toThrow('There is no propagation "REQUIRES_NEW"');
  expect(() => Transactional({ readonly: true })).toThrow('has no option "readonly"');
  expect(() => Transactional({ timeout: '1; --' })).toThrow('timeout must be a whole number');
});
