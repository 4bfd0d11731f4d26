import { describe, expect, it } from '@jest/globals';
import {
  GetMapping,
  HttpRequest,
  HttpResponse,
  PathVariable,
  RequestContextUtils,
  RequestMapping,
  RequestParam,
  RestController,
} from '@mvc/web';
import { folderWith } from '../clean-up.js';
import { saying, serve, serveBeans } from './serve.js';

class Shortage extends Error {}
class NoPaper extends Shortage {}

@RestController()
class Pages {
  @GetMapping('/dir/forward')
  forward(request: HttpRequest, @RequestParam('to') to: string) {
    return request.forward(to);
  }

  @GetMapping('/dir/target')
  target(request: HttpRequest, response: HttpResponse) {
    request.attributes.set('who', 'inner').set('extra', 1);
    response.header('x-inner', 'yes');
    return [request.requestURI, request.forwardedFrom, request.parameterValues('x')].join('|');
  }

  @GetMapping('/include')
  async include(request: HttpRequest, response: HttpResponse) {
    request.attributes.set('who', 'outer');
    await request.include('/dir/target?x=1');
    await response.write(` ${[...request.attributes]} ${request.parameterValues('x')} ${request.match?.pattern}`);
  }

  @GetMapping('/loop')
  loop(request: HttpRequest) {
    return request.forward('/loop');
  }

  @RequestMapping('/fail/{kind}')
  fail(@PathVariable('kind') kind: string) {
    throw { paper: new NoPaper(), ink: new Error('wrapped', { cause: new Shortage() }) }[kind] ?? new Error(kind);
  }

  @GetMapping('/error/{page}')
  error(@PathVariable('page') page: string, request: HttpRequest) {
    return `${page} ${RequestContextUtils.getError(request)?.status} ${request.forwardedFrom}`;
  }
}

describe('forward and include', () => {
  it.each(['/dir/target', 'target'])('forwards to %s inside the context path, with both queries', async (to) => {
    const { answer } = await serveBeans([Pages], {}, { contextPath: '/shop' });

    expect(await answer(`/shop/dir/forward?x=2&to=${to}%3Fx=1`)).toBe('/shop/dir/target|/shop/dir/forward|1,2');
  });

  it('keeps only the body of an include', async () => {
    const { send } = await serveBeans([Pages]);

    const { text, headers } = await send('/include?x=2');

    expect(text).toBe('/include||1,2 who,outer 2 /include');
    expect(headers['x-inner']).toBeUndefined();
  });

  it("gives the request its own servlet's context back after an include from another servlet", async () => {
    @RestController()
    class Outer {
      @GetMapping('/page')
      async page(request: HttpRequest, response: HttpResponse) {
        await request.include('/parts/a');
        await response.write(` in ${RequestContextUtils.findApplicationContext(request)?.id}`);
      }
    }
    const { answer } = await serve({
      servlets: [
        { name: 'site', beans: [Outer] },
        { name: 'parts', mapping: '/parts/*', beans: [saying('/a', 'a part')] },
      ],
    });

    expect(await answer('/page')).toBe('a part in site');
  });

  it('ends a loop of forwards', async () => {
    const { answer, log } = await serveBeans([Pages]);

    expect(await answer('/loop')).toBe(500);
    expect(log).toMatchObject([{ err: { code: 'MVC_DISPATCH_LOOP' } }]);
  });
});

describe('welcome files', () => {
  it.each([
    ['/docs/', 'docs'],
    ['/app/', 'handler'],
    ['/own/', 'own'],
    ['/none/', 404],
    ['/docs', 404],
  ])('answer %s with %s', async (path, expected) => {
    const directory = folderWith({ 'docs/index.html': 'docs', 'own/index.html': 'hidden' });
    const { answer } = await serveBeans(
      [saying('/app/home', 'handler'), saying('/own/', 'own')],
      { resources: [{ pattern: '/**', directory }] },
      { welcomeFiles: ['index.html', 'home'] },
    );

    expect(await answer(path)).toBe(expected);
  });

  it('leave the 404 about the path that was asked for', async () => {
    const { send } = await serveBeans([], {}, { welcomeFiles: ['index.html'] });

    expect(JSON.parse((await send('/none/')).text)).toMatchObject({
      status: 404,
      detail: 'Nothing handles GET /none/.',
    });
  });
});

describe('error pages', () => {
  const errorPages = [
    { location: '/error/any' },
    { status: 404, location: '/error/missing' },
    { error: Shortage, location: '/error/shortage' },
    { error: NoPaper, location: '/error/paper' },
  ];

  it.each([
    ['/nowhere', 404, 'missing 404 /nowhere'],
    ['POST /fail/paper', 500, 'paper 500 /fail/paper'],
    ['/fail/ink', 500, 'shortage 500 /fail/ink'],
    ['/fail/other', 500, 'any 500 /fail/other'],
    ['DELETE /loop', 405, 'any 405 /loop'],
  ])('answer %s with the closest page', async (line, status, text) => {
    const { send } = await serveBeans([Pages], {}, { errorPages });

    expect(await send(line, { accept: 'text/html' })).toMatchObject({ status, text });
  });

  it('give way to a problem for a client that prefers JSON', async () => {
    const { send } = await serveBeans([Pages], {}, { errorPages });

    expect((await send('/nowhere', { accept: 'application/json' })).headers['content-type']).toContain('problem+json');
  });

  it.each(['/fail/again', '/no/such/page'])('keep the first status when the page %s fails', async (location) => {
    const { answer, log } = await serveBeans([Pages], {}, { errorPages: [{ location }] });

    expect(await answer('DELETE /loop')).toBe(405);
    expect(log).toMatchObject([{ msg: `The error page ${location} failed` }]);
  });
});
