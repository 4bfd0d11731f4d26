import { describe, expect, it } from '@jest/globals';
import { Component, EventListener, Int } from '@mvc/core';
import { GetMapping, PathVariable, RestController, ServletRequestHandledEvent } from '@mvc/web';
import { serveBeans } from './serve.js';

@RestController()
class Books {
  @GetMapping('/books/{id}')
  show(@PathVariable('id', Int) id: number) {
    if (id === 0) throw new Error('No shelf.');
    return { id };
  }
}

describe('ServletRequestHandledEvent', () => {
  @Component()
  class Audit {
    readonly events: ServletRequestHandledEvent[] = [];

    @EventListener(ServletRequestHandledEvent)
    note(event: ServletRequestHandledEvent) {
      this.events.push(event);
      throw new Error('A listener cannot spoil the response.');
    }
  }

  it('tells a listener in the root how each request ended', async () => {
    const { app, answer } = await serveBeans([Books], {}, { root: { beans: [Audit] } });

    expect([await answer('/books/7'), await answer('/books/0'), await answer('/none')]).toEqual(['{"id":7}', 500, 404]);
    expect(app.rootContext.getBean(Audit).events).toMatchObject([
      {
        servletName: 'web',
        method: 'GET',
        requestURI: '/books/7',
        pattern: '/books/{id}',
        statusCode: 200,
        failureCause: undefined,
      },
      { statusCode: 500, failureCause: { message: 'No shelf.' } },
      { statusCode: 404, pattern: undefined },
    ]);
  });

  it('is not published with publishEvents off', async () => {
    const { app, send } = await serveBeans([Books], { publishEvents: false }, { root: { beans: [Audit] } });

    await send('/books/7');

    expect(app.rootContext.getBean(Audit).events).toEqual([]);
  });
});

it('writes an access log with the id that the client gets, and without the query', async () => {
  const { app, send, log } = await serveBeans([Books], {}, { logging: { accessLog: true } });

  const found = await send('/books/7?key=secret');
  const missing = await send('/none');
  await app.close();

  expect(log).toMatchObject([
    { reqId: found.headers['x-request-id'], method: 'GET', path: '/books/7', status: 200, servlet: 'web' },
    { reqId: missing.headers['x-request-id'], status: 404 },
  ]);
  expect(found.headers['x-request-id']).not.toBe(missing.headers['x-request-id']);
  expect(JSON.stringify(log)).not.toContain('secret');
});

it.each([false, true])(
  'logs each step at debug level, with details when asked: %s',
  async (enableLoggingRequestDetails) => {
    const { send, log } = await serveBeans([Books], { enableLoggingRequestDetails }, { logging: { level: 'debug' } });
    log.length = 0;

    await send('/books/7?q=secret-1', { 'x-note': 'secret-2', authorization: 'secret-3' });

    expect(log.map(({ msg }) => msg)).toEqual([
      'Dispatching',
      'Mapped to Books.show',
      'Adapted by RequestMappingHandlerAdapter',
      'Completed 200',
    ]);
    expect(new Set(JSON.stringify(log).match(/secret-\d/g)).size).toBe(enableLoggingRequestDetails ? 2 : 0);
  },
);
