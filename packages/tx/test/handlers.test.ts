import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { beforeEach, describe, expect, it } from '@jest/globals';
import { bean, PreDestroy, Scope } from '@mvc/core';
import { Transactional, TransactionalEventListener, TransactionManager } from '@mvc/tx';
import {
  DeferredResult,
  PostMapping,
  ResponseEntity,
  RestController,
  startWebApp,
  StreamingResponseBody,
  WebAsyncTask,
} from '@mvc/web';
import { describeWithPostgres, ending, gate, MANAGERS, usePostgres } from './database.js';

describeWithPostgres('a transactional handler', () => {
  const database = usePostgres();

  describe.each(Object.keys(MANAGERS))('on the %s manager', (kind) => {
    let manager;
    let ask;
    const write = (letter) => ask(`INSERT INTO letters VALUES ('${letter}')`);
    const inTransaction = (work, options = {}) => manager.execute(options, async () => work());

    beforeEach(() => void ({ manager, ask } = MANAGERS[kind](database.newPool())));

    async function serve(handle, servlet = {}, isTransactional = true, beans = []) {
      @RestController()
      class Api {
        @PostMapping() async add() {
          return handle();
        }
      }
      if (isTransactional) Transactional()(Api);
      const lines = [];
      const app = await startWebApp({
        server: { port: 0 },
        logging: { level: 'error', stream: { write: (line) => lines.push(line) } },
        shutdown: { signals: false },
        root: { beans: [bean(TransactionManager, { value: manager })] },
        servlets: [{ name: 'api', beans: [Api, ...beans], ...servlet }],
      });
      database.afterTest(() => app.close());
      const post = async () => {
        const response = await fetch(app.url, { method: 'POST' });
        return response.ok ? response.text() : response.status;
      };
      return { app, lines, post, context: app.servlet('api').context };
    }

    it('is rolled back at handlerTimeout, and frees its locks while it still runs', async () => {
      const stalled = gate();
      const { app, post } = await serve(async () => (await write('a'), await stalled, 'Saved'), {
        handlerTimeout: 200,
      });
      expect(await post()).toBe(503);
      await database.query("INSERT INTO letters VALUES ('a'); DELETE FROM letters");
      stalled.open();
      await app.close();
      expect(await database.committed()).toBe('');
    });

    it.each([
      ['handlerTimeout', (work) => work(), { handlerTimeout: 100 }],
      ['asyncTimeout', (work) => work, { asyncTimeout: 100 }],
    ])('begins and commits nothing after %s', async (_, answer, servlet) => {
      const [stalled, ended] = [gate(), gate()];
      const work = async () =>
        ended.open([
          await ending(inTransaction(() => write('a').then(() => stalled))),
          await ending(inTransaction(() => write('b'), { propagation: 'requiresNew' })),
        ]);
      const { post } = await serve(() => answer(work), servlet, false);
      expect(await post()).toBe(503);
      stalled.open();
      expect([await ended, await database.committed()]).toEqual([Array(2).fill('MVC_TRANSACTION_TIMEOUT'), '']);
    });

    it.each([
      ['handlerTimeout', (work) => work(), { handlerTimeout: 400 }],
      ['asyncTimeout', (work) => work, { asyncTimeout: 400 }],
    ])('gives the real answer when %s passes during the commit', async (_, answer, servlet) => {
      await database.query(`
        CREATE OR REPLACE FUNCTION slowly() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN PERFORM pg_sleep(1.2); RETURN NULL; END $$;
        CREATE CONSTRAINT TRIGGER slow AFTER INSERT ON letters INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION slowly()`);
      await ask('SELECT 1');
      const { post } = await serve(
        () => answer(() => inTransaction(() => write('a').then(() => 'Saved'))),
        servlet,
        false,
      );
      expect([await post(), await database.committed()]).toEqual(['Saved', 'a']);
    });

    it('lets an afterCommit listener finish, with a transaction of its own, past handlerTimeout', async () => {
      class Saved {}
      class Listener {
        @TransactionalEventListener(Saved) async hear() {
          await sleep(700);
          await inTransaction(() => write('b'));
        }
      }
      await ask('SELECT 1');
      const handle = async () => (await write('a'), await context.publishEvent(new Saved()), 'Saved');
      const { post, context } = await serve(handle, { handlerTimeout: 400 }, true, [Listener]);
      expect([await post(), await database.committed()]).toEqual(['Saved', 'ab']);
    });

    it.each(['a refresh', 'a shutdown'])(
      'keeps its beans through %s after its 503, and has its failure logged',
      async (what) => {
        const calls = [];
        class Shelf {
          @PreDestroy() end() {
            calls.push(this.constructor.name);
          }
        }
        @Scope('request')
        class Basket extends Shelf {}
        const stalled = gate();
        const handle = async () => {
          context.getBean(Basket);
          await stalled;
          calls.push('handler');
          throw new Error('Much too late');
        };
        const { app, post, context, lines } = await serve(handle, { handlerTimeout: 50 }, true, [Shelf, Basket]);
        expect(await post()).toBe(503);
        const ending = what === 'a refresh' ? app.servlet('api').refresh() : app.close();
        await sleep(150);
        stalled.open();
        await ending;
        await app.close();
        expect([calls.slice(0, 3), lines.join('')]).toEqual([
          ['handler', 'Basket', 'Shelf'],
          expect.stringContaining('Much too late'),
        ]);
      },
    );

    const generate = async function* (work) {
      yield await work();
    };
    const webStream = (work) =>
      new ReadableStream(
        { pull: async (controller) => (controller.enqueue(await work()), controller.close()) },
        { highWaterMark: 0 },
      );

    it.each<[string, (work: () => Promise<string>) => unknown]>([
      ['a generator', generate],
      ['an iterable', (work) => ({ [Symbol.asyncIterator]: () => generate(work) })],
      ['a stream of Node', (work) => Readable.from(generate(work))],
      ['a web stream', webStream],
      ['a Response', (work) => new Response(webStream(work))],
      ['an entity', (work) => ResponseEntity.ok(generate(work))],
      ['a StreamingResponseBody', (work) => new StreamingResponseBody(async (send) => send(await work()))],
      ['a function', (work) => work],
      ['a function that gives a generator', (work) => async () => generate(work)],
      ['a WebAsyncTask', (work) => new WebAsyncTask(work)],
      [
        'a generator in a DeferredResult',
        (work) => ((result) => (result.setResult(generate(work)), result))(new DeferredResult()),
      ],
      [
        'a DeferredResult',
        (work) => ((result) => result.onTimeout(async () => result.setResult(await work())))(new DeferredResult(1)),
      ],
    ])('cannot write from %s that it returns, but can call a transactional method there', async (_, make) => {
      const outcomes = gate();
      const work = async () => (
        outcomes.open([await ending(write('a')), await ending(inTransaction(() => write('b')))]),
        'done'
      );
      await (await serve(() => make(work))).post();
      expect([await outcomes, await database.committed()]).toEqual([['MVC_TRANSACTION_STATE', 'ok'], 'b']);
    });

    it("leaves a stream's reader free to write, and lets a stream join the transaction that reads it", async () => {
      const open = async (work) => (await inTransaction(() => ({ rows: generate(work) }))).rows;
      for await (const letter of await open(async () => 'a')) await write(letter);
      const [refused, joining] = [await open(() => write('b')), await open(() => write('c'))];
      expect(await ending(refused.next())).toBe('MVC_TRANSACTION_STATE');
      await inTransaction(() => joining.next());
      expect(await database.committed()).toBe('ac');
    });
  });
});
