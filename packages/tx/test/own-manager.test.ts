import { expect, it } from '@jest/globals';
import { bean, MethodInterceptor } from '@mvc/core';
import { SqliteTransactionManager, Transactional, TransactionManager, UnexpectedRollbackException } from '@mvc/tx';
import Database from 'better-sqlite3';
import { ending, gate, start } from './database.js';

/** A manager on the public contract alone, for a list that keeps a transaction's letters until its commit. */
class Letters extends TransactionManager<string[]> {
  refusal: Error | undefined;

  constructor(
    readonly saved: string[] = [],
    options = {},
  ) {
    super(saved, options);
  }

  add(letter: string) {
    return this.withClient((draft = this.saved) => void draft.push(letter));
  }

  protected doBegin() {
    const draft: string[] = [];
    const commit = () => {
      if (this.refusal) throw this.refusal;
      this.saved.push(...draft);
    };
    return { client: draft, commit, rollback() {} };
  }
}

it("gives a manager of the app's own the propagations, the time limit and the hook", async () => {
  const letters = new Letters([], { afterBegin: () => letters.add('+') });
  const stall = gate();
  let late;
  await letters.add('a');
  await ending(
    letters.execute({}, async () => {
      await letters.add('b');
      await letters.execute({ propagation: 'requiresNew' }, () => letters.add('c'));
      late = ending(stall.then(() => letters.add('d')));
      throw new Error('No');
    }),
  );
  expect(await ending(letters.execute({ timeout: 20 }, () => letters.add('e').then(() => stall)))).toBe(
    'MVC_TRANSACTION_TIMEOUT',
  );
  stall.open();
  expect([await late, letters.saved.join('')]).toEqual(['MVC_TRANSACTION_STATE', 'a+c']);
  await expect(
    letters.execute({}, () => letters.execute({ propagation: 'nested' }, () => letters.add('f'))),
  ).rejects.toThrow('has no savepoints');
});

it.each([
  [new UnexpectedRollbackException('it is full'), 'MVC_UNEXPECTED_ROLLBACK'],
  [Object.assign(new Error('Wrapped'), { cause: { severity: 'FEHLER', code: '23505' } }), 'Wrapped'],
  [Object.assign(new Error('Ended'), { severity: 'ERROR', code: '57P01' }), 'MVC_COMMIT_UNKNOWN'],
  [new Error('Reset'), 'MVC_COMMIT_UNKNOWN'],
])('takes a commit that throws "%s" for %s', async (refusal, expected) => {
  const letters = Object.assign(new Letters(), { refusal });
  expect(await ending(letters.execute({}, () => letters.add('a')))).toBe(expected);
});

it.each([
  ['before', 'MVC_TRANSACTION_STATE'],
  ['after', 'ok'],
])('runs an interceptor with no order inside the transaction only if it is listed after: %s', async (place, inside) => {
  const manager = new Letters();
  class Probe extends MethodInterceptor {
    supports = ({ name }) => name === 'run';
    invoke = async ({ proceed }) => [await ending((async () => manager.currentStatus)()), await proceed()];
  }
  class Work {
    @Transactional() async run() {
      return 'done';
    }
  }
  const beans = [Probe, bean(Letters, { value: manager })];
  await using context = await start(...(place === 'before' ? beans : beans.reverse()), Work);
  expect(await context.getBean(Work).run()).toEqual([inside, 'done']);
});

it('has the hook on SQLite, and refuses a write from a function that a transaction has returned', () => {
  const database = new Database(':memory:').exec('CREATE TABLE letters (letter)');
  const write = (letter) => void database.prepare('INSERT INTO letters VALUES (?)').run(letter);
  const manager = new SqliteTransactionManager(database, { afterBegin: () => write('+') });

  expect(manager.execute({}, () => () => write('a'))).toThrow('a transaction that has ended');
  manager.execute({}, () => () => manager.execute({}, () => write('b')))();
  expect(database.prepare('SELECT letter FROM letters').pluck().all().join('')).toBe('+++b');
});
