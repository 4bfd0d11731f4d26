import { afterEach, describe, expect, it } from '@jest/globals';
import { bean, type BeanSource, Inject, Service, token, Value } from '@mvc/core';
import {
  BindingResult,
  Controller,
  GetMapping,
  HandlerInterceptor,
  HttpRequest,
  HttpResponse,
  InternalResourceViewResolver,
  Model,
  ModelAttribute,
  MultipartFile,
  PostMapping,
  RedirectAttributes,
  RequestBody,
  RequestMapping,
  RequestParam,
  RestController,
  ViewResolver,
} from '@mvc/web';
import { clientFor, type TestClient } from '@mvc/web/testing';
import { z } from 'zod';

const Book = z.object({ title: z.string().min(1), year: z.number() });
const Clock = token<() => string>('Clock');

@Controller('/books')
class BookPages {
  @GetMapping()
  list(model: Model) {
    model.addAttribute('count', 2);
    return 'books/list';
  }

  @PostMapping()
  add(@ModelAttribute('book', Book) _book: unknown, result: BindingResult, redirect: RedirectAttributes) {
    if (result.hasErrors()) return 'books/form';
    redirect.addFlashAttribute('notice', 'Saved');
    return 'redirect:/books';
  }
}

@RestController()
class Api {
  @RequestMapping('/{*rest}')
  async echo(request: HttpRequest, response: HttpResponse) {
    const to = request.parameter('to');
    const cookie = request.parameter('cookie');
    if (cookie) response.header('set-cookie', cookie);
    if (to !== undefined) return response.redirect(to || '/loop?to=', Number(request.parameter('status') ?? 302));
    const { method, queryString, headers } = request;
    return { method, queryString, cookie: headers.cookie, key: headers.key, body: String(await request.readBody()) };
  }

  @PostMapping('/json')
  json(@RequestBody(Book) book: unknown) {
    return book;
  }

  @PostMapping('/upload')
  async upload(@RequestParam('note') note: string, @RequestParam('scan', [MultipartFile]) files: MultipartFile[]) {
    return [note, ...(await Promise.all(files.map(async (file) => `${file.contentType} ${await file.bytes()}`)))];
  }

  @GetMapping('/fail')
  fail() {
    throw new RangeError('Out of books');
  }
}

@Service()
class Greeter {
  constructor(
    @Inject(Clock) readonly clock: () => string,
    @Value('${greeting.word:Hello}') readonly word: string,
  ) {}
}

class NamingViews extends ViewResolver {
  resolveViewName(name: string) {
    if (name.startsWith('redirect:')) return undefined;
    return { render: (_model: object, _request: HttpRequest, response: HttpResponse) => response.send(name) };
  }
}

const clients: TestClient[] = [];
const kept = async (opening: Promise<TestClient>) => (clients.push(await opening), opening);
const open = (...beans: BeanSource[]) => kept(clientFor(beans));
const pages = () =>
  open(BookPages, bean(NamingViews, { order: 0 }), bean(InternalResourceViewResolver, { inject: [], order: 1 }));
afterEach(() => Promise.all(clients.splice(0).map((client) => client.close())));

describe('what a response shows', () => {
  it('has the handler, the view and the model', async () => {
    const response = await (await pages()).get('/books');

    expect(response).toMatchObject({ status: 200, text: 'books/list', handlerName: 'BookPages.list' });
    expect([response.viewName, response.model]).toEqual(['books/list', { count: 2 }]);
  });

  it("has a form's errors", async () => {
    const response = await (await pages()).post('/books', { form: { title: 'Emma', year: 'soon' } });

    expect(response.viewName).toBe('books/form');
    expect(response.fieldErrors).toMatchObject([{ field: 'year', code: 'typeMismatch', rejectedValue: 'soon' }]);
    expect(response.globalErrors).toEqual([]);
  });

  it("has a JSON body's errors, though no view is rendered", async () => {
    const response = await (await open(Api)).post('/json', { json: { title: '', year: 1815 } });

    expect([response.status, response.fieldErrors.map(({ field }) => field)]).toEqual([400, ['title']]);
  });

  it('has the flash, which the next page then gets', async () => {
    const client = await pages();

    const page = await client.post('/books', { form: { title: 'Emma', year: 1815 }, followRedirects: true });

    expect(page.redirects).toMatchObject([{ status: 302, viewName: 'redirect:/books', flash: { notice: 'Saved' } }]);
    expect([page.model, page.flash]).toEqual([{ count: 2, notice: 'Saved' }, {}]);
  });

  it('has what was thrown, which the body keeps secret', async () => {
    const client = await kept(clientFor({ servlets: [{ name: 'api', beans: [Api] }], logging: { level: 'silent' } }));

    const response = await client.get('/fail');

    expect(response.error).toEqual(new RangeError('Out of books'));
    expect(response.json()).toEqual({
      type: 'about:blank',
      title: 'Internal Server Error',
      status: 500,
      instance: '/fail',
    });
  });

  it('quotes a body that is not JSON', async () => {
    const response = await (await pages()).get('/books');

    expect(() => response.json()).toThrow('The 200 response to /books is not JSON: "books/list"');
  });

  it('comes only after a slow afterCompletion', async () => {
    const completed: string[] = [];
    class Audit extends HandlerInterceptor {
      override async afterCompletion({ path }: HttpRequest) {
        for (let turn = 0; turn < 20; turn++) await new Promise(setImmediate);
        completed.push(path);
      }
    }
    const client = await kept(clientFor([Api], { servlet: { interceptors: [new Audit()] } }));

    await Promise.all([client.get('/a'), client.get('/b')]);

    expect(completed.sort()).toEqual(['/a', '/b']);
  });
});

describe('what a client sends', () => {
  it("adds to the path's query, and lets a request's headers outrank the client's", async () => {
    const client = await kept(clientFor([Api], { headers: { Key: 'client' } }));

    const response = await client.put('/a?x=1', { query: { y: [2, 'ä'], z: undefined }, headers: { KEY: 'own' } });

    expect(response.json()).toMatchObject({ method: 'PUT', queryString: 'x=1&y=2&y=%C3%A4', key: 'own' });
    expect((await client.delete('/a')).json()).toMatchObject({ method: 'DELETE', key: 'client' });
  });

  it('uploads files with the fields of a form', async () => {
    const scan = [
      { filename: 'a.txt', content: 'one', contentType: 'text/plain' },
      { filename: 'b', content: Buffer.from('two') },
    ];

    const response = await (await open(Api)).post('/upload', { form: { note: 'é' }, files: { scan } });

    expect(response.json()).toEqual(['é', 'text/plain one', 'application/octet-stream two']);
  });

  it('gets the answers that a real connection would', async () => {
    const client = await open(Api);

    const huge = await client.post('/a', { body: Buffer.alloc(8 << 20) });
    const wordy = await client.get('/a', { headers: { key: 'x'.repeat(100_000) } });
    const head = await client.request('head', '/smørre brød');

    expect([huge.status, wordy.status, head.status, head.text]).toEqual([413, 431, 200, '']);
  });

  it('refuses two bodies', async () => {
    await expect((await open(Api)).patch('/a', { json: {}, form: {} })).rejects.toThrow('A request has one body');
  });

  it('keeps cookies by path until they expire, for each visitor apart', async () => {
    const client = await open(Api);
    const sentTo = async (path: string, visitor = client) =>
      (await visitor.get(path)).json<{ cookie?: string }>().cookie;
    await client.get('/shop/cart', { query: { cookie: 'near=1' } });
    await client.get('/', { query: { cookie: 'far=a=b; Path=/' } });

    expect([await sentTo('/shop/pay'), await sentTo('/shopping')]).toEqual(['near=1; far=a=b', 'far=a=b']);
    expect(await sentTo('/shop', client.newVisitor())).toBeUndefined();

    await client.get('/', { query: { cookie: 'far=; Path=/; Max-Age=0' } });
    expect([client.cookies.get('near'), client.cookies.get('far')]).toEqual(['1', undefined]);
  });

  it.each([
    [302, 'GET', ''],
    [303, 'GET', ''],
    [307, 'POST', 'text'],
  ])('follows a %i with %s', async (status, method, body) => {
    const client = await kept(clientFor([Api], { followRedirects: true }));

    const response = await client.post('/a/b', { query: { to: 'c', status }, body: 'text' });

    expect([response.url, response.json()]).toEqual(['/a/c', { method, body }]);
  });

  it('follows no redirect to another host, nor one that never ends', async () => {
    const client = await kept(clientFor([Api], { followRedirects: true }));

    expect((await client.get('/a?to=https://login.example/')).headers.location).toBe('https://login.example/');
    await expect(client.get('/loop?to=')).rejects.toThrow('redirected over 20 times');
  });
});

describe('changing the app', () => {
  const broken = (name: string) =>
    bean(Clock, { name, factory: () => Promise.reject<never>(new Error('The real clock was made.')) });
  const app = (...beans: BeanSource[]) => ({ root: { beans }, servlets: [{ name: 'site', beans: [Greeter] }] });
  const greeter = (client: TestClient) => client.app.servlet('site').context.getBean(Greeter);
  const noon = () => 'noon';

  it('replaces a bean by type under its old name, and never makes the original', async () => {
    const client = await kept(clientFor(app(broken('system')), { replace: [bean(Clock, { value: noon })] }));

    expect([greeter(client).clock, client.app.rootContext.getBean('system')]).toEqual([noon, noon]);
  });

  it('replaces a bean by name, keeping its types', async () => {
    const client = await kept(clientFor(app(broken('system')), { replace: [bean('system', { value: noon })] }));

    expect(greeter(client).clock).toBe(noon);
  });

  it("replaces a servlet's bean, also after the servlet is refreshed", async () => {
    const value = { clock: noon, word: 'Hi' };
    const client = await kept(clientFor(app(), { replace: [bean(Greeter, { value })] }));
    await client.app.servlet('site').refresh();

    expect(greeter(client)).toBe(value);
  });

  it('fails, and closes the app, when a replacement matches nothing', async () => {
    const closed: string[] = [];
    const clock = bean(Clock, { factory: () => noon, destroy: () => closed.push('clock') });

    const opening = clientFor(app(clock), { replace: [bean('mailer', { value: {} })] });

    await expect(opening).rejects.toThrow('There is no bean named "mailer" to replace.');
    expect(closed).toEqual(['clock']);
  });

  it('fails when a replacement matches several beans', async () => {
    const opening = clientFor(app(broken('a'), broken('b')), { replace: [bean(Clock, { value: noon })] });

    await expect(opening).rejects.toThrow('Several beans of type Clock could be replaced.');
  });

  it('adds beans, profiles and properties', async () => {
    const beans = [bean(Clock, { value: noon, profile: 'test' })];

    const client = await kept(clientFor(app(), { beans, profiles: ['test'], properties: { 'greeting.word': 'Hei' } }));

    expect(greeter(client)).toMatchObject({ clock: noon, word: 'Hei' });
  });
});
