import { IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { expect, it } from '@jest/globals';
import { Component, Int, Value } from '@mvc/core';
import {
  Controller,
  CurrentLocale,
  GetMapping,
  HandlerInterceptor,
  HttpEntity,
  HttpHeaders,
  HttpRequest,
  HttpResponse,
  HttpSession,
  Model,
  MultipartFile,
  PostMapping,
  Principal,
  RedirectAttributes,
  RequestAttribute,
  RequestParam,
  RequestPart,
  RestController,
  SessionAttribute,
  SessionAttributes,
  SessionStatus,
} from '@mvc/web';
import { z } from 'zod';
import { badFields, EchoViews, outcome, sharedClient, typed } from './apps.js';

@Component()
class Login extends HandlerInterceptor {
  override preHandle(request: HttpRequest): boolean {
    const name = request.header('x-user');
    if (name) request.principal = { name };
    if (name) request.attributes.set('loans', 0).set('limit', '5');
    return true;
  }
}

@RestController()
class Surroundings {
  @GetMapping('/exchange')
  exchange(request: HttpRequest, response: HttpResponse, headers: HttpHeaders) {
    response.header('x-seen', request.path);
    return [headers.get('Host')];
  }

  @GetMapping('/raw') raw(request: IncomingMessage, response: ServerResponse) {
    response.end(request.url);
  }

  @GetMapping('/who')
  who(principal: Principal, @CurrentLocale() tag: string, locale: Intl.Locale, signal: AbortSignal) {
    return { name: principal?.name, tag, region: locale.region, aborted: signal.aborted };
  }

  @GetMapping('/attributes')
  attributes(@RequestAttribute('loans') loans: number, @RequestAttribute('limit', Int) limit: number) {
    return [loans, limit];
  }

  @GetMapping('/property') property(@Value('${loan.days:14}') days: number) {
    return [days];
  }
  @PostMapping('/basket') fill(session: HttpSession) {
    session.setAttribute('basket', { size: 2 });
  }
  @GetMapping('/basket') basket(@SessionAttribute('basket') basket: object) {
    return basket;
  }
  @PostMapping('/stream') async stream(body: Readable) {
    return [(await text(body)).length];
  }
  @PostMapping('/entity') entity({ body, headers }: HttpEntity) {
    return { body, type: headers.get('content-type') };
  }

  @PostMapping('/parts')
  parts(
    @RequestPart('meta', z.object({ year: z.number() })) meta: object,
    @RequestPart('scan') scan: MultipartFile,
    @RequestParam('note') note: string,
  ) {
    return { meta, size: scan.size, note };
  }
}

@Controller()
@SessionAttributes('draft')
class Wizard {
  @PostMapping('/start') start(model: Model) {
    model.addAttribute('draft', { step: 1 });
    return 'wizard';
  }
  @GetMapping('/draft') draft() {
    return 'wizard';
  }

  @PostMapping('/finish')
  finish(status: SessionStatus, redirect: RedirectAttributes) {
    status.setComplete();
    redirect.addAttribute('id', 7).addFlashAttribute('notice', 'Saved');
    return 'redirect:/draft';
  }
}

const client = sharedClient([Surroundings, Wizard, EchoViews], { interceptors: [Login], limits: { bodySize: 100 } });
const ada = { headers: { 'x-user': 'ada', 'accept-language': 'fr-CH' } };

it('gives the request, the response and the headers', async () => {
  const response = await client().get('/exchange');

  expect([response.json(), response.headers['x-seen']]).toEqual([['localhost'], '/exchange']);
});

it("gives Node's own request and response", async () => {
  expect((await client().get('/raw?x')).text).toBe('/raw?x');
});

it('gives the principal, if any, the locale and a signal', async () => {
  expect(outcome(await client().get('/who', ada))).toEqual({ name: 'ada', tag: 'fr-CH', region: 'CH', aborted: false });
  expect(outcome(await client().get('/who'))).not.toHaveProperty('name');
});

it('gives request attributes, converting only those that are text', async () => {
  expect(outcome(await client().get('/attributes', ada))).toEqual([0, 5]);
  expect(outcome(await client().get('/attributes'))).toBe('400 The request attribute "loans" is required.');
});

it('gives a property', async () => {
  expect(outcome(await client().get('/property'))).toEqual([14]);
});

it('gives the session and its attributes, and starts none to look for one', async () => {
  const visitor = client().newVisitor();
  const before = await visitor.get('/basket');
  await visitor.post('/basket');

  expect([outcome(before), before.headers['set-cookie']]).toEqual([
    '400 The session attribute "basket" is required.',
    undefined,
  ]);
  expect(outcome(await visitor.get('/basket'))).toEqual({ size: 2 });
});

it('gives the body as a stream, whatever its size', async () => {
  expect(outcome(await client().post('/stream', typed('image/png', 'x'.repeat(100_000))))).toEqual([100_000]);
});

it('gives an entity, with or without a body', async () => {
  expect(outcome(await client().post('/entity', { json: [1] }))).toEqual({ body: [1], type: 'application/json' });
  expect(outcome(await client().post('/entity'))).toEqual({});
});

it('reads and checks a part by its own content type', async () => {
  const scan = { filename: 'a.png', content: '123' };
  const send = (content: string) =>
    client().post('/parts', {
      form: { note: 'n' },
      files: { scan, meta: { filename: 'blob', content, contentType: 'application/json' } },
    });

  expect(outcome(await send('{"year":1815}'))).toEqual({ meta: { year: 1815 }, size: 3, note: 'n' });
  expect(badFields(await send('{"year":"?"}'))).toEqual(['year: invalid']);
  expect(outcome(await client().post('/parts', { files: { scan } }))).toBe('400 The part "meta" is required.');
});

it('keeps session attributes until the status is complete, and carries redirect attributes', async () => {
  const visitor = client().newVisitor();
  await visitor.post('/start');
  const during = await visitor.get('/draft');
  const after = await visitor.post('/finish', { followRedirects: true });

  expect([during.model, during.headers['cache-control']]).toEqual([{ draft: { step: 1 } }, 'no-store']);
  expect([after.url, after.model]).toEqual(['/draft?id=7', { notice: 'Saved' }]);
});
