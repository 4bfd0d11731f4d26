import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from '@jest/globals';
import fc from 'fast-check';
import { describeWithPostgres, MANAGERS, usePostgres } from './database.js';
import { startRelay } from './relay.js';

const { call: CALL } = fc.letrec((tie) => ({
  step: fc.oneof(
    { maxDepth: 4, depthIdentifier: 'calls' },
    { weight: 8, arbitrary: fc.constant({ kind: 'write' }) },
    {
      weight: 2,
      arbitrary: fc.constantFrom(...['throw', 'badSql', 'pause', 'stall', 'slowSql', 'cut'].map((kind) => ({ kind }))),
    },
    { weight: 5, arbitrary: tie('call') },
    { weight: 2, arbitrary: fc.record({ kind: fc.constant('parallel'), steps: tie('steps') }) },
  ),
  steps: fc.array(tie('step'), { minLength: 1, maxLength: 3 }),
  call: fc.record({
    kind: fc.constant('call'),
    propagation: fc.constantFrom(
      'required',
      'required',
      'nested',
      'nested',
      'requiresNew',
      'supports',
      'notSupported',
      'mandatory',
    ),
    timeout: fc.constantFrom(undefined, undefined, 40),
    caller: fc.constantFrom('awaits', 'awaits', 'catches', 'catches', 'forgets'),
    commit: fc.constantFrom(...Array(10).fill(undefined), 'before', 'after'),
    stream: fc.option(fc.constantFrom('write', 'call'), { freq: 2, nil: undefined }),
    steps: tie('steps'),
  }),
}));

/** What the caller of a write, or of a transactional method, was told. */
type Told = { outcome?: 'ok' | 'failed' | 'unknown' };

describeWithPostgres('random calls', () => {
  const database = usePostgres();

  it.each(Object.keys(MANAGERS))(
    'leave the rows that their callers were told of, on the %s manager',
    async (kind) => {
      const relay = await startRelay(database.url());
      database.afterTest(relay.close);
      const pool = database.newPool({ connectionString: relay.url, max: 30 });
      const { manager, ask } = MANAGERS[kind](pool);
      Object.assign(manager, { logger: { warn() {}, error() {} } });
      const writes: { id: string; told: Told; within: Told[] }[] = [];
      const pending = new Set<Promise<unknown>>();
      let cutCommit;
      relay.onSend = (text) => {
        if (text.includes('cut here')) return 'before';
        if (!/commit/i.test(text)) return;
        const cut = cutCommit;
        cutCommit = undefined;
        return cut;
      };
      const tracked = (work) => {
        const settled = work.catch(() => {}).then(() => pending.delete(settled));
        pending.add(settled);
        return work;
      };
      const noting = (told: Told, work) =>
        tracked(
          work.then(
            (value) => ((told.outcome = 'ok'), value),
            (error) => (
              (told.outcome = error.code === 'MVC_COMMIT_UNKNOWN' ? 'unknown' : 'failed'),
              Promise.reject(error)
            ),
          ),
        );

      async function run(step, within: Told[]) {
        if (step.kind === 'write') {
          const write = { id: String(writes.length), told: {}, within };
          writes.push(write);
          return noting(write.told, ask(`INSERT INTO letters VALUES ('${write.id}')`));
        }
        if (step.kind === 'throw') throw new Error('No');
        if (step.kind === 'badSql') return ask('SELECT 1 / 0');
        if (step.kind === 'slowSql') return ask('SELECT pg_sleep(0.06)');
        if (step.kind === 'cut') return ask("SELECT 'cut here'");
        if (step.kind === 'parallel') return Promise.all(step.steps.map((each) => tracked(run(each, within))));
        if (step.kind !== 'call') return sleep(step.kind === 'stall' ? 60 : 1);

        const told: Told = {};
        const { propagation, timeout, stream } = step;
        const body = async ({ hasTransaction, isNewTransaction }) => {
          const scope = isNewTransaction
            ? [told]
            : !hasTransaction
              ? []
              : propagation === 'nested'
                ? [...within, told]
                : [...within];
          const isJoined = hasTransaction && !isNewTransaction && propagation !== 'nested';
          // A joined call that fails takes its writes with it, like any other.
          if (isJoined) scope.push(told);
          for (const each of step.steps) await run(each, scope);
          if (isNewTransaction) cutCommit = step.commit;
          if (!stream || !isNewTransaction) return undefined;
          return (async function* () {
            if (stream === 'write') yield run({ kind: 'write' }, within.length > 0 ? within : [{ outcome: 'failed' }]);
            else {
              yield run(
                { kind: 'call', propagation: 'required', caller: 'awaits', steps: [{ kind: 'write' }] },
                within,
              );
            }
          })();
        };
        const calling = noting(
          told,
          manager.execute({ propagation, timeout }, async (status) => tracked(body(status))),
        );
        const done = tracked(calling.then((rows) => rows?.next()));
        if (step.caller !== 'forgets') await (step.caller === 'catches' ? done.catch(() => {}) : done);
      }

      const calls = fc.sample(CALL, { seed: 1, numRuns: 400 });
      for (let start = 0; start < calls.length; start += 4) {
        await Promise.allSettled(calls.slice(start, start + 4).map((call) => tracked(run(call, []))));
        while (pending.size > 0) await Promise.all(pending);
      }
      while (pool.totalCount > pool.idleCount) await sleep(20);

      const rows = new Set((await database.query('SELECT letter FROM letters')).map(({ letter }) => letter));
      const counts = { saved: 0, undone: 0, unknown: 0 };
      const unknown = new Map<Told, Set<boolean>>();
      const wrong = writes.filter(({ id, told, within }) => {
        const outcomes = [told, ...within].map(({ outcome }) => outcome);
        const verdict = outcomes.includes('failed') ? 'undone' : outcomes.includes('unknown') ? 'unknown' : 'saved';
        counts[verdict]++;
        if (verdict !== 'unknown') return rows.has(id) !== (verdict === 'saved');
        // Whichever it was, it holds for the whole transaction.
        unknown.set(within[0], (unknown.get(within[0]) ?? new Set()).add(rows.has(id)));
        return unknown.get(within[0]).size > 1;
      });
      expect(wrong).toEqual([]);
      expect([counts.saved > 100, counts.undone > 100, counts.unknown > 0]).toEqual([true, true, true]);
    },
    120_000,
  );
});
