import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from '@jest/globals';
import { bean, Scope, Service } from '@mvc/core';
import {
  AccessDeniedException,
  anyOf,
  authenticated,
  Authentication,
  AuthenticationException,
  Authenticator,
  Authorize,
  CurrentUser,
  hasRole,
  permitAll,
  type RuleFunction,
  security,
} from '@mvc/security';
import {
  ExceptionHandler,
  GetMapping,
  type HttpRequest,
  ModelAndView,
  PathVariable,
  ResponseEntity,
  RestController,
  RestControllerAdvice,
} from '@mvc/web';
import type { TestClient } from '@mvc/web/testing';
import { ADMIN, afterTest, ANN, byHeader, start } from './support.js';

const admin = hasRole('admin');
const BOTH = { name: 'both', roles: ['admin', 'reader'] };

/** For someone anonymous, a reader, an admin, and someone who is both. */
async function statuses(client: TestClient, path: string): Promise<string> {
  const visitors = [client, ...[ANN, ADMIN, BOTH].map((user) => client.as(user))];
  return (await Promise.all(visitors.map((each) => each.get(path)))).map(({ status }) => status).join(' ');
}

it("needs the path's rule, the class's and the method's, and lets permitAll lift only the class's", async () => {
  @RestController()
  @Authorize(admin)
  class Pages {
    @GetMapping('/class') a() {
      return this.helper();
    }
    @GetMapping('/both') @Authorize(hasRole('reader')) b() {
      return 1;
    }
    @GetMapping(['/open', '/ruled']) @Authorize(permitAll) c() {
      return this.helper();
    }
    helper() {
      return 1;
    }
  }
  const client = await start([Pages, security({ rules: { '/ruled': hasRole('reader'), '/class': permitAll } })]);
  expect(await statuses(client, '/class')).toBe('401 403 200 200');
  expect(await statuses(client, '/both')).toBe('401 403 403 200');
  expect(await statuses(client, '/open')).toBe('200 200 200 200');
  expect(await statuses(client, '/ruled')).toBe('401 200 403 200');
});

it("keeps a rule through an override, and lets no inherited permitAll lift a subclass's", async () => {
  class Base {
    @GetMapping('/open') @Authorize(permitAll) open() {
      return 1;
    }
    @GetMapping('/kept') @Authorize(hasRole('reader')) kept() {
      return 1;
    }
  }
  @RestController('/a')
  class Overriding extends Base {
    @GetMapping('/kept') override kept() {
      return 2;
    }
  }
  @RestController('/b')
  @Authorize(admin)
  @Scope('prototype')
  class Closed extends Base {}
  const client = await start([Overriding, Closed, security()]);
  expect(await statuses(client, '/a/kept')).toBe('401 200 403 200');
  expect(await statuses(client, '/a/open')).toBe('200 200 200 200');
  expect(await statuses(client, '/b/open')).toBe('401 403 200 200');
});

it.each<[unknown, string]>([
  [anyOf(admin, async (user, request) => user.name === request.match?.variables.name), '401 200 200 200'],
  [anyOf(() => 'yes' as never, hasRole('read')), '401 403 403 403'],
  [async () => 1, '401 403 403 403'],
  [() => undefined, '401 403 403 403'],
  [() => Promise.reject(new Error('The database is down.')), '401 500 500 500'],
])('allows only on true: %s', async (rule, expected) => {
  @RestController()
  class Pages {
    @GetMapping('/{name}') @Authorize(rule as RuleFunction) page() {
      return 1;
    }
  }
  const client = await start({ logging: { level: 'silent' }, servlets: [{ name: 'web', beans: [Pages, security()] }] });
  expect(await statuses(client, '/ann')).toBe(expected);
});

it('refuses what is no rule', () => {
  for (const rule of [undefined, 'admin', hasRole]) expect(() => Authorize(rule as never)).toThrow('A rule is');
  expect(() => Reflect.apply(hasRole, undefined, ['a', 'b'])).toThrow('one role');
  expect(() => new Authentication('ann', 'admin' as never)).toThrow('a list of roles');
});

it('guards services, for each of many users at once', async () => {
  @Service()
  @Authorize(authenticated)
  class Notes {
    @Authorize(async (user, _request, [owner]) => user.name === owner) async read(owner: string) {
      return owner;
    }
    @Authorize(async () => true) promised() {
      return 1;
    }
    @Authorize(admin) count() {
      return 1;
    }
    @Authorize(permitAll) open() {
      return 1;
    }
  }
  @RestController({ inject: [Notes] })
  @Authorize(permitAll)
  class Pages {
    constructor(readonly notes: Notes) {}
    @GetMapping({ path: '/notes/{owner}', args: [PathVariable('owner')] }) async read(owner: string) {
      await sleep(5);
      return this.notes.read(owner);
    }
    @GetMapping('/promised') promised() {
      return this.notes.promised();
    }
    @GetMapping('/count') count() {
      return this.notes.count() + 1;
    }
    @GetMapping('/helper') viaHelper() {
      return this.helper();
    }
    @Authorize(admin) helper() {
      return 1;
    }
  }
  const client = await start({
    logging: { level: 'silent' },
    root: { beans: [Notes, security()] },
    servlets: [{ name: 'web', beans: [Pages] }],
  });
  expect(await statuses(client, '/notes/ann')).toBe('401 200 403 403');
  expect(await statuses(client, '/promised')).toBe('401 403 403 403');
  expect(await statuses(client, '/helper')).toBe('401 403 200 200');
  expect((await client.as(ADMIN).get('/count')).text).toBe('2');

  const notes = client.app.rootContext.getBean(Notes);
  expect(notes.open()).toBe(1);
  expect(() => notes.count()).toThrow(AccessDeniedException);
  await expect(notes.read('ann')).rejects.toThrow(AccessDeniedException);
  await expect(start([bean(Notes, { value: new Notes() }), security()])).rejects.toMatchObject({
    code: 'MVC_UNSERVED_MARK',
  });
});

it('gives the user to handlers and views, from an authenticator that is a bean', async () => {
  class ApiKeys extends Authenticator {
    override challenge = 'ApiKey';
    async authenticate(request: HttpRequest) {
      if (request.header('x-user') === 'bad') throw new AuthenticationException('The key is wrong.');
      return byHeader.authenticate(request);
    }
  }
  @RestController()
  class Pages {
    @GetMapping({ path: '/me', args: [CurrentUser()] }) me(user: Authentication) {
      return user.roles;
    }
    @GetMapping({ path: '/maybe', args: [CurrentUser({ required: false })] }) maybe(user: Authentication | undefined) {
      return user?.name ?? 'nobody';
    }
    @GetMapping('/page') page() {
      return new ModelAndView('page');
    }
  }
  const directory = mkdtempSync(join(tmpdir(), 'mvc-security-'));
  afterTest(() => rmSync(directory, { recursive: true }));
  writeFileSync(
    join(directory, 'page.hbs'),
    '{{#if (currentUser)}}{{currentUser}} {{/if}}{{#if (hasRole "admin")}}admin{{/if}}',
  );
  const beans = [security({ authentication: [ApiKeys], rules: { '/**': permitAll } }), ApiKeys, Pages];
  const client = await start(beans, { servlet: { views: { directory } } });
  const as = (user: string) => ({ headers: { 'x-user': user } });

  expect((await client.get('/me', as('ann a b'))).json()).toEqual(['a', 'b']);
  expect((await client.get('/me')).headers['www-authenticate']).toBe('ApiKey');
  expect([(await client.get('/maybe')).text, (await client.get('/maybe', as('bad'))).status]).toEqual(['nobody', 401]);
  expect([(await client.get('/page', as('<b> admin'))).text, (await client.get('/page')).text]).toEqual([
    '&lt;b&gt; admin',
    '',
  ]);
});

it('lets advice reshape both refusals', async () => {
  @RestControllerAdvice()
  class Advice {
    @ExceptionHandler(AuthenticationException, AccessDeniedException) hide() {
      return ResponseEntity.status(404).body('No such page.');
    }
  }
  @RestController()
  class Pages {
    @GetMapping('/page') @Authorize(admin) page() {
      return 1;
    }
  }
  expect(await statuses(await start([Advice, Pages, security()]), '/page')).toBe('404 404 200 200');
});
