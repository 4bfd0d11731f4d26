import { describe, expect, it } from '@jest/globals';
import {
  type HandlerFunction,
  ModelAndView,
  ResponseEntity,
  ResponseStatusException,
  SseEmitter,
  SseEvent,
  type WebAppConfig,
} from '@mvc/web';
import { serve, until } from './live-app.js';
import { Wire } from './wire.js';

const TEXT = 'a\r\nSet-Cookie: admin=1; Path=/\r\n\r\n<script>"東京"</script>';

async function answerTo(
  handle: (text: string, request: Parameters<HandlerFunction>[0]) => unknown,
  config?: Partial<WebAppConfig>,
  text = TEXT,
) {
  const app = await serve(
    (router) => router.get('/', (request) => handle(request.param('text') as string, request)),
    config,
  );
  const init = { redirect: 'manual', headers: { accept: 'text/html,*/*;q=0.8' } } as const;
  const response = await fetch(`${app.url}/?text=${encodeURIComponent(text)}`, init);
  return { status: response.status, headers: response.headers, body: await response.text(), logs: app.logs };
}

const fail = (error: Error): never => {
  throw error;
};

describe('text from a request stays text', () => {
  it.each<[string, Parameters<typeof answerTo>[0]]>([
    ['response.header', (text, { response }) => void response.header('x-echo', text)],
    ['an entity', (text) => new ResponseEntity('body', 200, { 'x-echo': text })],
    ['the name of a cookie', (text, { response }) => void response.cookie(text, 'value')],
    ['the path of a cookie', (text, { response }) => void response.cookie('name', 'value', { path: text })],
  ])('in %s, which refuses a line break', async (_, handle) => {
    const { status, headers } = await answerTo(handle);

    expect([status, headers.get('x-echo'), headers.get('set-cookie')]).toEqual([500, null, null]);
  });

  it.each<[string, Parameters<typeof answerTo>[0]]>([
    ['response.redirect', (text, { response }) => response.redirect(`/to/${text}`)],
    ['a view name', (text) => new ModelAndView(`redirect:/to/${text}`)],
    ['a variable of a view name', (text) => new ModelAndView('redirect:/to/{text}', { text })],
  ])('in a redirect by %s', async (_, handle) => {
    const { headers } = await answerTo(handle);

    expect(decodeURIComponent(headers.get('location') as string)).toBe(`/to/${TEXT}`);
    expect(headers.get('set-cookie')).toBeNull();
  });

  it.each(['//other.example', '\\other.example', '/\t/other.example'])(
    'as the variable %j, which names no host',
    async (text) => {
      const { headers } = await answerTo((to) => new ModelAndView('redirect:/{to}', { to }), {}, text);

      expect(new URL(headers.get('location') as string, 'http://own.example').host).toBe('own.example');
    },
  );

  it('in the value of a cookie', async () => {
    const { headers } = await answerTo((text, { response }) => void response.cookie('note', text));

    const [pair, ...attributes] = (headers.get('set-cookie') as string).split('; ');
    expect([decodeURIComponent(pair as string), attributes]).toEqual([`note=${TEXT}`, ['Path=/']]);
  });

  it('in every field of an event', async () => {
    const handle = (text: string): SseEmitter => {
      const emitter = new SseEmitter();
      void emitter.send(new SseEvent({ id: text, event: text, comment: text, data: text }));
      emitter.complete();
      return emitter;
    };

    const { body } = await answerTo(handle, {}, 'a\r\rretry: 1');

    expect(body).toBe('id: a retry: 1\nevent: a retry: 1\n: a\n: \n: retry: 1\ndata: a\ndata: \ndata: retry: 1\n\n');
  });

  it('in a body that a browser asked for', async () => {
    const { headers, body } = await answerTo((text) => text);

    expect([headers.get('content-type'), body]).toEqual([expect.stringMatching(/^text\/plain/), TEXT]);
  });

  it.each<[string, (text: string) => Error, string[]]>([
    ['a reason', (text) => new ResponseStatusException(400, text), []],
    ['a message and a stack, in development', (text) => new Error(text), ['dev']],
  ])('on an error page that shows %s', async (_, errorOf, profiles) => {
    const { headers, body } = await answerTo((text) => fail(errorOf(text)), { root: { profiles } });

    expect(headers.get('content-type')).toMatch(/^text\/html/);
    expect(body).toContain('&lt;script&gt;');
    expect(body).not.toContain('<script');
  });

  it('on the page for a path that nothing handles', async () => {
    const app = await serve((router) => router);

    const page = await new Wire(app.url).request('GET /<script>', { accept: 'text/html', connection: 'close' }).closed;

    expect(page).toContain('/&lt;script&gt;');
    expect(page).not.toContain('<script');
  });

  it('in the log, where each entry is one line of JSON', async () => {
    const logging = { level: 'debug', accessLog: true } as const;
    const { logs } = await answerTo((text) => fail(new Error(text)), { logging }, '"}\n{"level":60,"msg":"forged"}');
    await until(() => logs.some(({ msg }) => msg === 'request'));

    expect(logs.map(({ msg }) => msg)).not.toContain('forged');
    expect(logs.find(({ err }) => err)?.err?.message).toBe('"}\n{"level":60,"msg":"forged"}');
  });
});
