import { describe, expect, it } from '@jest/globals';
import { bean } from '@mvc/core';
import {
  type AsyncProcessingInterceptor,
  CallableProcessingInterceptor,
  DeferredResult,
  DeferredResultProcessingInterceptor,
  GetMapping,
  type HttpResponse,
  PathVariable,
  ResponseStatusException,
  RestController,
  RouterFunction,
  WebAsyncTask,
} from '@mvc/web';
import { clientFor } from '@mvc/web/testing';
import { serveBeans } from '../dispatch/serve.js';
import { Gate } from '../gate.js';
import { configFor } from './apps.js';

const never = () => new Promise(() => {});
const gone = () => new ResponseStatusException(410, 'Gone.');

function callable(outcome: string) {
  if (outcome === 'value') return () => 'value';
  if (outcome === 'error') return () => Promise.reject(gone());
  return new WebAsyncTask(never, outcome === 'late' ? 1 : 0);
}

function deferred(outcome: string) {
  const result = new DeferredResult(outcome === 'late' ? 1 : 0);
  if (outcome === 'value') setImmediate(() => result.setResult('value'));
  if (outcome === 'error') setImmediate(() => result.setErrorResult(gone()));
  return result;
}

describe.each([
  ['a Callable', CallableProcessingInterceptor, DeferredResultProcessingInterceptor, callable],
  ['a DeferredResult', DeferredResultProcessingInterceptor, CallableProcessingInterceptor, deferred],
])('the interceptors of %s', (_, type, otherType, later) => {
  @RestController()
  class Later {
    @GetMapping('/{outcome}')
    answer(@PathVariable('outcome') outcome: string) {
      return later(outcome);
    }
  }

  function noting(name: string, calls: string[], own: AsyncProcessingInterceptor<unknown> = {}, kind = type) {
    const steps = ['preProcess', 'postProcess', 'handleTimeout', 'handleError', 'afterCompletion'] as const;
    const noted = steps.map((step) => [
      step,
      async (...args: [never, never, never, never]) => {
        const subject: unknown = args[3];
        calls.push([`${name}.${step}`, subject instanceof Error ? subject.name : subject].join(' ').trim());
        return own[step]?.(...args);
      },
    ]);
    return bean(name, { value: Object.fromEntries(noted), provides: [kind] });
  }

  async function run(path: string, first?: AsyncProcessingInterceptor<unknown>, second?: typeof first) {
    const calls: string[] = [];
    const router = new RouterFunction().get('/function/value', () => later('value'));
    await using client = await clientFor(
      configFor([
        Later,
        bean(RouterFunction, { value: router }),
        noting('a', calls, first),
        noting('b', calls, second),
        noting('other', calls, {}, otherType),
      ]),
    );
    const { status, text } = await client.get(path);
    return { answer: status === 200 ? text : status, calls };
  }

  it.each([
    ['preProcess', '/value', ['a.preProcess', 'a.afterCompletion']],
    ['handleTimeout', '/late', ['a.preProcess', 'b.preProcess', 'a.handleTimeout']],
    ['handleError', '/error', ['a.preProcess', 'b.preProcess', 'a.handleError ResponseStatusException']],
  ])('stop at one whose %s answers by itself', async (step, path, first) => {
    const { answer, calls } = await run(path, {
      [step]: (_: never, response: HttpResponse) => void response.status(202).send(),
    });

    expect(answer).toBe(202);
    expect(calls).toEqual(step === 'preProcess' ? first : [...first, 'b.afterCompletion', 'a.afterCompletion']);
  });

  const around = (...between: string[]) => [
    'a.preProcess',
    'b.preProcess',
    ...between,
    'b.afterCompletion',
    'a.afterCompletion',
  ];

  it.each(['/value', '/function/value'])(
    'run in order before the result of %s, and in reverse after it',
    async (path) => {
      expect(await run(path)).toEqual({ answer: 'value', calls: around('b.postProcess value', 'a.postProcess value') });
    },
  );

  it('answer for a time-out, the first result winning', async () => {
    expect(await run('/late', { handleTimeout: () => 'stale' })).toEqual({
      answer: 'stale',
      calls: around('a.handleTimeout', 'b.postProcess stale', 'a.postProcess stale'),
    });
  });

  it('answer for an error', async () => {
    const { answer, calls } = await run('/error', {}, { handleError: () => 'spare' });

    expect([answer, calls.slice(2, 4)]).toEqual([
      'spare',
      ['a.handleError ResponseStatusException', 'b.handleError ResponseStatusException'],
    ]);
  });

  it('leave a time-out and an error as they are when none answers', async () => {
    expect([(await run('/late')).answer, (await run('/error')).answer]).toEqual([503, 410]);
  });

  it('complete only the earlier ones when preProcess throws', async () => {
    expect(await run('/value', {}, { preProcess: () => Promise.reject(gone()) })).toEqual({
      answer: 410,
      calls: ['a.preProcess', 'b.preProcess', 'a.afterCompletion'],
    });
  });

  it('are completed when the client leaves', async () => {
    const [calls, waiting, completed] = [[] as string[], new Gate(), new Gate()];
    const own = { preProcess: () => void waiting.pass(), afterCompletion: () => void completed.pass() };
    const { app } = await serveBeans([Later, noting('a', calls, own)]);
    const leaving = new AbortController();

    const request = fetch(`${app.url}/never`, { signal: leaving.signal });
    await waiting.reached;
    leaving.abort();

    await expect(request).rejects.toThrow();
    await completed.reached;
    expect(calls).toEqual(['a.preProcess', 'a.afterCompletion']);
  });
});
