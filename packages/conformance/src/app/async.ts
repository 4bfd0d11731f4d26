import { Int } from '@mvc/core';
import {
  DeferredResult,
  GetMapping,
  ModelAndView,
  PathVariable,
  RequestParam,
  ResponseBodyEmitter,
  ResponseEntity,
  RestController,
  SseEmitter,
  SseEvent,
  StreamingResponseBody,
} from '@mvc/web';
import { fail } from './failures.js';
import { maybe } from './value-types.js';

function outcome(kind: string) {
  switch (kind) {
    case 'object':
      return { async: true };
    case 'string':
      return 'later';
    case 'null':
      return null;
    case 'entity':
      return ResponseEntity.status(201).header('X-Async', 'yes').body({ async: true });
    case 'view':
      return new ModelAndView('echo/async', { title: 'Later' });
    default:
      return fail(kind);
  }
}

function later(action: () => unknown) {
  setTimeout(action, 20);
}

@RestController('/y')
export class Later {
  @GetMapping('/callable/{kind}')
  callable(@PathVariable('kind') kind: string) {
    return () => outcome(kind);
  }

  @GetMapping('/deferred/{kind}')
  deferred(@PathVariable('kind') kind: string, @RequestParam('now', { default: false }) now: boolean) {
    const result = new DeferredResult();
    const complete = () => {
      try {
        result.setResult(outcome(kind));
      } catch (error) {
        result.setErrorResult(error);
      }
      result.setResult('second');
    };
    if (now) complete();
    else later(complete);
    return result;
  }

  @GetMapping('/timeout')
  timeout(
    @RequestParam('fallback', maybe(String)) fallback?: string,
    @RequestParam('callback', maybe(String)) callback?: string,
  ) {
    const result = new DeferredResult(100, fallback === undefined ? undefined : { fallback });
    if (callback !== undefined) result.onTimeout(() => result.setResult({ callback }));
    return result;
  }

  @GetMapping('/stream')
  stream(
    @RequestParam('count', Int) count: number,
    @RequestParam('status', { type: Int, default: 200 }) status: number,
  ) {
    const body = new StreamingResponseBody(async (write) => {
      for (let i = 1; i <= count; i++) await write(`chunk ${i}\n`);
    });
    return ResponseEntity.status(status).contentType('text/plain').body(body);
  }

  @GetMapping('/emitter')
  emitter(@RequestParam('count', Int) count: number) {
    const emitter = new ResponseBodyEmitter();
    void emitter.send('start\n');
    later(async () => {
      for (let n = 1; n <= count; n++) {
        await emitter.send({ n }, 'application/json');
        await emitter.send('\n');
      }
      emitter.complete();
    });
    return ResponseEntity.ok().contentType('text/plain').body(emitter);
  }

  @GetMapping('/sse')
  events(@RequestParam('data', maybe([String])) data?: string[], @RequestParam('name', maybe(String)) name?: string) {
    const emitter = new SseEmitter();
    later(async () => {
      for (const text of data ?? []) await emitter.send(text);
      if (name !== undefined) {
        await emitter.send(new SseEvent({ id: 7, event: name, retry: 1500, comment: 'note', data: { n: 1 } }));
      }
      emitter.complete();
    });
    return emitter;
  }
}
