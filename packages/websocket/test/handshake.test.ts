import { describe, expect, it } from '@jest/globals';
import { actuator } from '@mvc/actuator';
import { bean, Component, Int, PreDestroy, Scope } from '@mvc/core';
import { authenticated, Authorize, CurrentUser, hasRole, security } from '@mvc/security';
import { SqliteTransactionManager, Transactional, TransactionManager } from '@mvc/tx';
import {
  checkWebApp,
  Controller,
  CrossOrigin,
  ExceptionHandler,
  Filter,
  GetMapping,
  HandlerExecutionChain,
  HttpRequest,
  PostMapping,
  HttpSession,
  PathVariable,
  RequestContextHolder,
  RequestMappingHandlerMapping,
  RequestParam,
  ResponseEntity,
  ResponseStatusException,
  RestController,
  SseEmitter,
} from '@mvc/web';
import { clientFor } from '@mvc/web/testing';
import { Socket, WebSocketMapping, webSockets } from '@mvc/websocket';
import { openSocket } from '@mvc/websocket/testing';
import Sqlite from 'better-sqlite3';
import { z } from 'zod';
import { byHeader } from '../../security/test/support.js';
import { folderWith } from '../../web/test/clean-up.js';
import { echo, eventually, HANDSHAKE, serving, start } from './sockets.js';

const statusOf = (opening) =>
  opening.then(
    () => 101,
    ({ status }) => status,
  );
const filter = (doFilter) => ({ doFilter });
const sqlite = () =>
  bean(SqliteTransactionManager, { factory: () => new SqliteTransactionManager(new Sqlite(':memory:')) });

describe('a handshake', () => {
  it("has the arguments of any handler, under its class's path", async () => {
    @Controller('/rooms')
    class Rooms {
      @WebSocketMapping('/{id}')
      room(@PathVariable('id', Int) id: number, @Socket() socket: Socket, @RequestParam('as') name: string) {
        return socket.send(`${name} in ${id + 1}`);
      }
    }
    await using client = await clientFor([webSockets(), Rooms]);

    const socket = await openSocket(client, '/rooms/6', { query: { as: 'Émile' } });

    expect([await socket.receive(), await socket.closed]).toEqual(['Émile in 7', { code: 1000, reason: '' }]);
    expect(await statusOf(openSocket(client, '/rooms/six?as=x'))).toBe(400);
    expect(await statusOf(openSocket(client, '/elsewhere'))).toBe(404);
  });

  it('leaves its filters and interceptors before the handler runs, and keeps its scoped beans until that returns', async () => {
    const calls = [];
    @Component()
    @Scope('request')
    class Visit {
      @PreDestroy()
      end() {
        calls.push('destroyed');
      }
    }
    const around = filter(async (_request, response, next) => {
      await next();
      response.header('x-filter', 'last');
      calls.push('filter');
    });
    const interceptor = {
      preHandle: () => !!calls.push('pre'),
      postHandle: () => void calls.push('post'),
      afterCompletion: () => void calls.push('after'),
    };
    const handler = serving(
      async (socket, request) => {
        await echo(socket);
        const { context } = client.app.servlet('api');
        context.getBean(Visit);
        calls.push(context.getBean(RequestContextHolder).request === request, request.signal.aborted);
      },
      { args: [HttpRequest] },
    );
    const client = await start([handler, Visit], { filters: [around], servlet: { interceptors: [interceptor] } });

    await (await openSocket(client, '/socket')).close();

    expect(calls).toEqual(['pre', 'post', 'after', 'filter', true, true, 'destroyed']);
  });

  it('is refused by an exception handler, and by a filter that fails after the servlet, and then takes no place', async () => {
    @RestController()
    class Rooms {
      @WebSocketMapping({ path: '/socket', args: [Socket(), RequestParam('room')] })
      room(socket) {
        return echo(socket);
      }
      @ExceptionHandler(Error)
      refuse() {
        return ResponseEntity.status(418).body('No room');
      }
    }
    const late = filter(async (request, _response, next) => {
      await next();
      if (request.parameter('room') === 'late') throw new ResponseStatusException(409);
    });
    const client = await start([Rooms], { filters: [late], limits: { maxSockets: 1 } });

    await expect(openSocket(client, '/socket')).rejects.toMatchObject({ status: 418, text: 'No room' });
    expect(await statusOf(openSocket(client, '/socket?room=late'))).toBe(409);
    expect(await statusOf(openSocket(client, '/socket?room=a'))).toBe(101);
  });

  it('sends the cookie of a session that it starts, and holds neither its lock nor the time limit', async () => {
    const interceptor = { preHandle: (request) => (request.getSession().setAttribute('seen', 1), true) };
    @RestController()
    class Pages {
      @GetMapping({ path: '/page', args: [HttpSession] })
      page(session) {
        return { isNew: session.isNew };
      }
    }
    const client = await start([serving(), Pages], {
      servlet: { interceptors: [interceptor], synchronizeOnSession: true, handlerTimeout: 200 },
      session: { lockWait: 100 },
    });
    await openSocket(client, '/socket');
    const second = await openSocket(client, '/socket');
    await new Promise((resolve) => setTimeout(resolve, 300));

    second.send('still here');

    expect([(await client.get('/page')).json(), await second.receive()]).toEqual([{ isNew: false }, 'still here']);
  });

  it("is outside a filter's transaction when the handler runs", async () => {
    class Manager extends TransactionManager {
      constructor() {
        super({});
      }
      async doBegin() {
        return { commit: async () => {}, rollback: async () => {} };
      }
    }
    class InTransaction extends Filter {
      constructor(readonly manager) {
        super();
      }
      doFilter(_request, _response, next) {
        return this.manager.execute({}, async () => void (await next()));
      }
    }
    const handler = serving((socket) =>
      client.app.rootContext
        .getBean(TransactionManager)
        .execute({ propagation: 'never' }, () => void socket.send('none')),
    );
    const client = await start([handler], { root: [Manager, bean(InTransaction, { inject: [TransactionManager] })] });

    expect(await (await openSocket(client, '/socket')).receive()).toBe('none');
  });

  it("meets its class's rule once, and a service's at each call", async () => {
    @Component()
    class Vault {
      @Authorize(hasRole('admin'))
      open() {
        return 'gold';
      }
    }
    @Authorize(authenticated)
    @Controller({ inject: [Vault] })
    class Rooms {
      constructor(readonly vault: Vault) {}
      @WebSocketMapping({ path: '/socket', args: [Socket(), CurrentUser()] })
      async room(socket, user) {
        for await (const _ of socket) await socket.send(`${this.vault.open()} for ${user.name}`);
      }
    }
    const client = await start([Rooms, Vault], { root: [security({ authentication: [byHeader] })] });
    const ask = async (user) => {
      const socket = await openSocket(client, '/socket', { headers: { 'x-user': user } });
      socket.send('');
      return socket.receive().catch(async () => (await socket.closed).code);
    };

    expect([await statusOf(openSocket(client, '/socket')), await ask('ann admin'), await ask('bo')]).toEqual([
      401,
      'gold for ann',
      1011,
    ]);
  });

  it.each([
    ['its own site', {}, { origin: 'http://localhost' }, 101],
    ['another site', {}, { origin: 'https://other.example' }, 403],
    ['a sandbox', {}, { origin: 'null' }, 403],
    ['another site, though forms are not checked', { crossSite: false }, { origin: 'https://other.example' }, 403],
    [
      'a site that CORS names',
      { cors: { '/**': { origins: ['https://other.example'] } } },
      { origin: 'https://other.example' },
      101,
    ],
    ['any site', { cors: { '/**': { origins: ['*'] } } }, { origin: 'https://other.example' }, 101],
    [
      'any site, with cookies',
      { cors: { '/**': { origins: ['*'] } } },
      { origin: 'https://other.example', cookie: 'a=b' },
      403,
    ],
    [
      'any site, with a password',
      { cors: { '/**': { origins: ['*'] } } },
      { origin: 'https://other.example', authorization: 'Basic YTpi' },
      403,
    ],
  ])('from %s', async (_, servlet, headers, status) => {
    expect(await statusOf(openSocket(await start([serving()], { servlet }), '/socket', { headers }))).toBe(status);
  });

  it('follows @CrossOrigin, and cannot be forwarded past the check', async () => {
    const handler = serving();
    CrossOrigin({ origins: ['https://other.example'] })(handler);
    const forward = filter((request, _response, next) =>
      request.path === '/old' ? request.forward('/socket') : next(),
    );
    const client = await start([handler], { filters: [forward] });
    const from = (origin, path) => statusOf(openSocket(client, path, { headers: { origin } }));

    expect([await from('https://other.example', '/socket'), await from('https://evil.example', '/old')]).toEqual([
      101, 426,
    ]);
  });

  it.each([
    [{ 'sec-websocket-version': '8' }, 426],
    [{ 'sec-websocket-key': 'short' }, 400],
    [{ 'sec-websocket-protocol': 'a,,b' }, 400],
  ])('with %j gets a problem', async (headers, status) => {
    const response = await (await start([serving()])).get('/socket', { headers: { ...HANDSHAKE, ...headers } });

    expect([response.status, response.error.code, response.json().status]).toEqual([
      status,
      'MVC_BAD_HANDSHAKE',
      status,
    ]);
  });

  it('agrees on the first subprotocol of the handler that the client has', async () => {
    const client = await start([serving((socket) => socket.send(socket.protocol), { protocols: ['v3', 'v2', 'v1'] })]);

    const socket = await openSocket(client, '/socket', { protocols: ['v1', 'v2'] });

    expect([socket.protocol, await socket.receive()]).toEqual(['v2', 'v2']);
  });

  it.each([
    ['under a prefix', { mapping: '/api/*' }, '/api/socket'],
    ['that starts at its first request', { loadOnStartup: false }, '/socket'],
    ['that ignores case', { pathMatch: { caseSensitive: false } }, '/SOCKET'],
  ])('reaches a servlet %s', async (_, servlet, path) => {
    expect(await statusOf(openSocket(await start([serving()], { servlet }), path))).toBe(101);
  });

  it('reaches no controller of a root that maps none', async () => {
    expect(await statusOf(openSocket(await start([], { root: [serving()], strict: false }), '/socket'))).toBe(404);
  });

  it('goes through the steps of a subclass of the standard mapping', async () => {
    class Guarded extends RequestMappingHandlerMapping {
      getHandlerExecutionChain(handler) {
        return new HandlerExecutionChain(handler, [{ preHandle: (_, response) => (response.sendError(403), false) }]);
      }
    }
    const client = await start([serving(), bean('requestMappingHandlerMapping', { class: Guarded })]);

    expect(await statusOf(openSocket(client, '/socket'))).toBe(403);
  });

  it("knows the servlet's API versions, and ignores its class's media types", async () => {
    @RestController({ consumes: 'application/json' })
    class Api {
      @PostMapping({ path: '/page', version: '2' })
      page() {}
      @WebSocketMapping({ path: '/socket', version: '1+', args: [Socket()] })
      socket(_socket) {}
    }
    const client = await start([Api], { servlet: { versioning: { header: 'API-Version' } } });

    expect(await statusOf(openSocket(client, '/socket', { headers: { 'api-version': '2' } }))).toBe(101);
  });

  it.each(['prototype', 'request'])(
    'is refused by the constructor of a controller whose scope is %s',
    async (scope) => {
      class Refusing extends serving() {
        constructor() {
          super();
          throw new ResponseStatusException(403);
        }
      }

      expect(await statusOf(openSocket(await start([bean(Refusing, { scope })]), '/socket'))).toBe(403);
    },
  );

  it('reaches a controller of the root, where the root maps controllers', async () => {
    expect(
      await statusOf(openSocket(await start([], { root: [RequestMappingHandlerMapping, serving()] }), '/socket')),
    ).toBe(101);
  });
});

describe('a plain GET', () => {
  it('gets 426, also behind static files', async () => {
    const resources = [{ pattern: '/**', directory: folderWith({ 'app.js': '' }) }];
    for (const servlet of [{}, { resources }]) {
      const client = await start([serving()], { servlet });

      const [plain, other] = [await client.get('/socket'), await client.get('/other')];

      expect([plain.status, plain.headers.upgrade, other.status]).toEqual([426, 'websocket', 404]);
    }
  });

  it('gets the page or the welcome file that has the same path', async () => {
    @RestController()
    class Pages {
      @GetMapping('/socket')
      page() {
        return 'page';
      }
    }
    const resources = [{ pattern: '/**', directory: folderWith({ 'index.html': 'welcome' }) }];
    const client = await start([serving(echo, { path: ['/', '/socket', '/empty/'] }), Pages], {
      servlet: { resources },
      welcomeFiles: ['index.html'],
    });

    expect([
      (await client.get('/socket')).text,
      (await client.get('/')).text,
      (await client.get('/empty/')).status,
    ]).toEqual(['page', 'welcome', 426]);
    expect([await statusOf(openSocket(client, '/socket')), await statusOf(openSocket(client, '/'))]).toEqual([
      101, 101,
    ]);
  });
});

describe('the boot', () => {
  @Controller()
  class NoSocket {
    @WebSocketMapping('/a')
    serve() {}
  }
  @RestController()
  class Misplaced {
    @GetMapping({ path: '/a', args: [Socket()] })
    serve(_socket) {}
  }
  @Transactional()
  @Controller()
  class Locked {
    @WebSocketMapping({ path: '/a', args: [Socket()] })
    serve(_socket) {}
  }

  it.each([
    ['no feature', [serving()], 'List webSockets()'],
    ['no Socket', [webSockets(), NoSocket], 'must take one socket'],
    ['a Socket in another handler', [webSockets(), Misplaced], 'only a @WebSocketMapping method can take'],
    ['a transaction', [webSockets(), sqlite(), Locked], 'would keep a transaction open'],
    ['one path twice', [webSockets(), serving(), bean('other', { class: serving() })], 'Two methods are mapped'],
    [
      'a variable that the path lacks',
      [webSockets(), serving(echo, { args: [PathVariable('id')] })],
      'which no pattern has',
    ],
  ])('fails for %s, and so does the check', async (_, beans, message) => {
    await expect(clientFor(beans)).rejects.toThrow(message);
    await expect(checkWebApp({ servlets: [{ name: 'api', beans }] })).rejects.toThrow(message);
  });

  it.each([
    ['no rule', [serving()], { root: [security({ authentication: [byHeader] })] }, /MVC_NO_RULE[^]*\/socket/],
    [
      'a sends that transforms',
      [serving(echo, { sends: z.string().transform(Number) })],
      {},
      'The sends of Sockets.serve',
    ],
    ['a receives that is no type', [serving(echo, { receives: { text: String } })], {}, 'must be a schema'],
    ['a limit of 0', [serving()], { limits: { maxSockets: 0 } }, 'websocket.maxSockets'],
  ])('fails for %s', async (_, beans, options, message) => {
    await expect(start(beans, options)).rejects.toThrow(message);
  });

  it('refuses a schema that is undefined, and an option that does not apply', () => {
    expect(() => Socket({ sends: undefined })).toThrow('import each other');
    expect(() => WebSocketMapping({ returns: String })).toThrow('returns');
  });
});

it('shows a socket in the routes, an explanation, the access log and the metrics', async () => {
  const client = await start([serving(echo, { path: '/rooms/{id}' })], {
    root: [actuator({ port: 0 })],
    logging: { accessLog: true },
  });
  const metrics = async () => (await client.get('/actuator/prometheus')).text;
  const explain = async (headers) => (await client.app.explain({ url: '/rooms/7', headers })).text;

  const socket = await openSocket(client, '/rooms/7');

  expect((await client.app.describeServlets())[0].routes).toContainEqual(
    expect.objectContaining({ paths: ['/rooms/{id}'], conditions: ['upgrade websocket'], handler: 'Sockets.serve' }),
  );
  expect(await explain({ upgrade: 'websocket' })).toMatch(/Sockets.serve[^]*WebSocketHandlerAdapter/);
  expect(await explain({})).toMatch(/takes only a handshake[^]*426/);
  expect(client.logged).toEqual([expect.objectContaining({ path: '/rooms/7', status: 101 })]);
  expect(client.logged[0].aborted).toBeUndefined();
  expect(await metrics()).toContain('websocket_connections{servlet="api",pattern="/rooms/{id}"} 1');
  expect(await metrics()).toMatch(/seconds_count\{.*pattern="\/rooms\/\{id\}",status="101"\} 1/);
  await socket.close();
  await eventually(async () => expect(await metrics()).toContain('pattern="/rooms/{id}"} 0'));
});

it('tells a test that opens a socket at an endless stream, or at no path', async () => {
  @RestController()
  class News {
    @GetMapping('/news')
    news() {
      return new SseEmitter();
    }
  }
  const client = await start([serving(), News]);

  expect(await statusOf(openSocket(client, '/news'))).toBe(200);
  await expect(openSocket(client, 'socket')).rejects.toThrow('must start with a slash');
  await expect(client.get('/socket', { headers: HANDSHAKE })).rejects.toThrow('openSocket');
  await expect(client.events('/socket')).rejects.toThrow('has answered 426');
});
