import { setImmediate as nextTurn } from 'node:timers/promises';
import { beforeEach, expect, it } from '@jest/globals';
import { Component } from '@mvc/core';
import {
  DeferredResult,
  ExceptionHandler,
  GetMapping,
  HandlerInterceptor,
  ResponseEntity,
  RestController,
  WebAsyncTask,
} from '@mvc/web';
import { outcome, sharedClient } from './apps.js';

let handle: () => unknown;
let onStarted: () => unknown;
let calls: string[];
beforeEach(() => void ([calls, onStarted] = [[], () => {}]));

@RestController()
class Later {
  @GetMapping('/later') later() {
    return handle();
  }
  @ExceptionHandler(RangeError) refuse(error: RangeError) {
    return ResponseEntity.status(409).body({ detail: error.message });
  }
}

@Component()
class Recorder extends HandlerInterceptor {
  override preHandle(): boolean {
    return calls.push('pre') > 0;
  }
  override afterConcurrentHandlingStarted(): unknown {
    calls.push('started');
    return onStarted();
  }
  override postHandle(): void {
    calls.push('post');
  }
  override afterCompletion(): void {
    calls.push('after');
  }
}

const client = sharedClient([Later], { interceptors: [Recorder], asyncTimeout: 5 });
const NO_LIMIT = 0;
const TOO_LATE = '503 The result did not come in time.';
const never = () => new Promise<never>(() => {});

async function answerTo(result: unknown): Promise<unknown> {
  handle = () => result;
  return outcome(await client().get('/later'));
}

it('answers with the first result that is set, and runs each interceptor once', async () => {
  const result = new DeferredResult(NO_LIMIT).onCompletion(() => calls.push('completion'));
  const accepted: boolean[] = [];
  onStarted = () => setImmediate(() => accepted.push(result.setResult([1]), result.setResult([2])));

  expect(await answerTo(result)).toEqual([1]);
  expect([accepted, calls]).toEqual([
    [true, false],
    ['pre', 'started', 'post', 'after', 'completion'],
  ]);
});

it('waits for an async afterConcurrentHandlingStarted before it goes on', async () => {
  onStarted = () => nextTurn().then(() => calls.push('noted'));

  await answerTo(new WebAsyncTask(() => calls.push('task'), NO_LIMIT));

  expect(calls).toEqual(['pre', 'started', 'noted', 'task', 'post', 'after']);
});

it('takes a result that was set before the handler returned', async () => {
  const result = new DeferredResult();
  result.setResult(0);

  expect(await answerTo(result)).toBe(0);
});

it('answers every request that waits for the same result', async () => {
  const result = new DeferredResult(NO_LIMIT);
  onStarted = () =>
    calls.filter((call) => call === 'started').length === 2 && setImmediate(() => result.setResult([1]));

  expect(await Promise.all([answerTo(result), answerTo(result)])).toEqual([[1], [1]]);
});

it('does not count a promise as concurrent handling, or limit its time', async () => {
  expect(await answerTo(new Promise((resolve) => setTimeout(resolve, 20, [1])))).toEqual([1]);
  expect(calls).toEqual(['pre', 'post', 'after']);
});

it('hands errors to the exception handlers', async () => {
  const result = new DeferredResult();
  result.setErrorResult(new RangeError('set'));

  expect(await answerTo(result)).toBe('409 set');
  expect(await answerTo(() => Promise.reject(new RangeError('thrown')))).toBe('409 thrown');
});

it('answers 503 when no result comes in time, and takes none afterwards', async () => {
  const result = new DeferredResult();

  expect(await answerTo(result)).toBe(TOO_LATE);
  expect([result.isSetOrExpired, result.setResult(1)]).toEqual([true, false]);
});

it('tells a callable that its time is up', async () => {
  let signal: AbortSignal | undefined;

  expect(await answerTo((given: AbortSignal) => ((signal = given), never()))).toBe(TOO_LATE);
  expect(signal?.aborted).toBe(true);
});

it('can answer a time-out with a result', async () => {
  const rescued = new DeferredResult(1);
  rescued.onTimeout(() => rescued.setResult(['callback']));

  expect(await answerTo(rescued)).toEqual(['callback']);
  expect(await answerTo(new DeferredResult(1, ['fallback']))).toEqual(['fallback']);
  expect(await answerTo(new WebAsyncTask(never, 1).onTimeout(async () => ['task']))).toEqual(['task']);
});

it("lets a task's own limit outrank the servlet's", async () => {
  const slow = () => new Promise((resolve) => setTimeout(resolve, 20, [1]));

  expect(await answerTo(new WebAsyncTask(slow, NO_LIMIT))).toEqual([1]);
});

it.each([
  [
    'throws',
    () => {
      throw new Error('broken');
    },
  ],
  ['rejects', () => Promise.reject(new Error('broken'))],
])('runs the other callbacks when one %s', async (_, broken) => {
  const task = new WebAsyncTask(() => [1], NO_LIMIT).onCompletion(broken).onCompletion(() => calls.push('second'));

  expect([await answerTo(task), calls.at(-1)]).toEqual([[1], 'second']);
});
