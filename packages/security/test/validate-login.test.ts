import { expect, it } from '@jest/globals';
import { bean } from '@mvc/core';
import {
  authenticated,
  Authentication,
  CurrentUser,
  formLogin,
  logIn,
  PasswordEncoder,
  permitAll,
  security,
  UserDetailsService,
} from '@mvc/security';
import { GetMapping, HttpRequest, PostMapping, RestController } from '@mvc/web';
import { QUICK, start } from './support.js';

@RestController()
class Pages {
  @GetMapping('/login')
  login() {}

  @PostMapping({ path: '/link', args: [HttpRequest] })
  async link(request) {
    await logIn(request, new Authentication('ann', [], { version: 1 }));
  }

  @GetMapping({ path: '/me', args: [CurrentUser()] })
  me(user) {
    return user.name;
  }
}

const rules = { '/**': permitAll, '/me': authenticated };
const accounts = [
  bean(PasswordEncoder, { value: QUICK }),
  bean(UserDetailsService, {
    value: {
      loadUserByUsername: async (name) => ({
        name,
        passwordHash: await QUICK.encode('secret'),
        loginClaims: { version: 1 },
      }),
    },
  }),
];
const form = { username: 'ann', password: 'secret' };

it.each([
  ['formLogin', [formLogin()], '/login'],
  ['logIn beside formLogin', [formLogin()], '/link'],
  ['logIn alone', [], '/link'],
])('ends a login by %s for good, once validateLogin refuses it', async (_, authentication, path) => {
  let version = 1;
  const validateLogin = async (user) => user.claims.version === version;
  const client = await start([Pages, ...accounts, security({ authentication, rules, validateLogin })]);
  await client.post(path, { form });

  const statuses = [];
  for (version of [1, 2, 1]) statuses.push((await client.get('/me')).status);

  expect(statuses).toEqual([200, 401, 401]);
});

it('lets nobody in while validateLogin throws, and keeps the login', async () => {
  let isDown = true;
  const validateLogin = () => (isDown ? Promise.reject(new Error('The database is down.')) : true);
  const client = await start([Pages, security({ rules, validateLogin })]);
  await client.post('/link');

  const during = await client.get('/me');
  isDown = false;

  expect([during.status, (await client.get('/me')).status]).toEqual([500, 200]);
});

it('takes only true for an answer', async () => {
  const client = await start([Pages, security({ rules, validateLogin: () => 'yes' })]);
  await client.post('/link');
  expect((await client.get('/me')).status).toBe(401);
});

it('does not start with a validateLogin that is undefined by mistake', async () => {
  await expect(start([Pages, security({ rules, validateLogin: undefined })])).rejects.toThrow('must be a function');
});
