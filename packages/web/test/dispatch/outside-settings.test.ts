import { join } from 'node:path';
import { expect, it } from '@jest/globals';
import { checkWebApp, CrossOrigin, GetMapping, loadWebAppConfig, RestController, type WebAppConfig } from '@mvc/web';
import { folderWith } from '../clean-up.js';
import { serveBeans } from './serve.js';

const servlets = [{ name: 'main-site', beans: [], cors: { '/api/**': { origins: ['https://old.example'] } } }];

/** A `.env` file spells its keys as process variables do. */
const withVariables = (variables: string, ...args: string[]): WebAppConfig => ({
  baseDirectory: folderWith({ '.env': variables }),
  root: { propertyFiles: ['.env'], args },
  server: { port: 1, host: 'localhost' },
  initParams: { ADMIN_MAIL: 'old' },
  servlets,
});

async function warningsOf(config: WebAppConfig) {
  const [root] = await checkWebApp(config, { logWarnings: false });
  return root!.warnings.map(({ code, message }) => `${code} ${message.replace(/^\/.*\//, '')}`);
}

it('lets variables and arguments set the plain keys of a configuration', async () => {
  const variables = [
    'MVC_SERVER_PORT=8080',
    'MVC_LIMITS_BODY_SIZE=2kb',
    'MVC_SESSION_COOKIE_SAMESITE=strict',
    'MVC_INIT_PARAMS_ADMIN_MAIL=\\${kept}',
    'MVC_SERVLETS_MAIN_SITE_HANDLER_TIMEOUT=10s',
    'MVC_SERVLETS_0_MULTIPART_MAX_FILE_SIZE=1mb',
    'MVC_WELCOME_FILES=a.html, b.html',
  ];
  const args = [
    '--mvc.server.trustProxy=loopback',
    '--mvc.server.options.keepAliveTimeout=5',
    '--mvc.servlets[0].cors[/api/**].origins=a,b',
  ];
  const config = withVariables(variables.join('\n'), ...args);

  expect(await loadWebAppConfig(config)).toMatchObject({
    server: { port: 8080, host: 'localhost', trustProxy: 'loopback', options: { keepAliveTimeout: 5 } },
    limits: { bodySize: 2048 },
    session: { cookie: { sameSite: 'strict' } },
    initParams: { ADMIN_MAIL: '${kept}' },
    welcomeFiles: ['a.html', 'b.html'],
    servlets: [
      {
        name: 'main-site',
        handlerTimeout: 10_000,
        multipart: { maxFileSize: 1024 ** 2 },
        cors: { '/api/**': { origins: ['a', 'b'] } },
      },
    ],
  });
  expect(await warningsOf(config)).toEqual([]);
  expect((await loadWebAppConfig(config, { port: 9 })).server?.port).toBe(9);
});

it('lets an argument say where the properties are', async () => {
  const folder = folderWith({ 'own.yaml': 'host: a.example\nmvc.server.port: 7' });
  const args = [`--mvc.baseDirectory=${folder}`, '--mvc.root.propertyFiles=own.yaml'];

  const config = await loadWebAppConfig({ root: { args }, server: { host: '${host:none}' }, servlets });

  expect(config).toMatchObject({ baseDirectory: folder, server: { host: 'a.example', port: 7 } });
});

it('names the source of a bad value from outside', async () => {
  await expect(loadWebAppConfig(withVariables('', '--mvc.server.port=eighty'))).rejects.toThrow(
    /server\.port is not valid[^]*command-line arguments/,
  );
});

it('warns of a property under mvc that sets nothing', async () => {
  const config = withVariables(
    'MVC_SERVER_PROT=1\nMVC_SEVER_PORT=1\nMVC_PROFILES_ACTIVE=eu',
    '--mvc.server.configure=./x.js',
    '--mvc.servlets.other.enabled=false',
  );

  expect((await warningsOf(config)).map((text) => text.split(' ', 2).join(' '))).toEqual(
    ['mvc.server.configure', 'MVC_SERVER_PROT', 'MVC_SEVER_PORT', 'mvc.servlets.other'].map(
      (key) => `MVC_IGNORED_OPTION ${key}`,
    ),
  );
});

it('takes any list from one placeholder', async () => {
  const baseDirectory = folderWith({
    '.env': 'PATHS=/a/*, /b/*\nORIGINS=https://a.example,http://localhost:[80,81]\nPROXIES=loopback,10.0.0.0/8',
    'mvc.yaml':
      'server: { trustProxy: ["${PROXIES}"] }\nservlets:\n- name: a\n  mapping: ${PATHS}\n  cors: { /**: { originPatterns: "${ORIGINS}" } }',
  });

  expect(await loadWebAppConfig(join(baseDirectory, 'mvc.yaml'))).toMatchObject({
    server: { trustProxy: ['loopback', '10.0.0.0/8'] },
    servlets: [
      {
        mapping: ['/a/*', '/b/*'],
        cors: { '/**': { originPatterns: ['https://a.example', 'http://localhost:[80,81]'] } },
      },
    ],
  });
});

it('resolves the placeholders of @CrossOrigin, and warns of an unknown one', async () => {
  @RestController()
  class Api {
    @GetMapping('/known') @CrossOrigin({ origins: ['${origins}'] }) known() {}
    @GetMapping('/unknown') @CrossOrigin({ origins: ['${orginis}'] }) unknown() {}
  }
  const { send, log } = await serveBeans([Api], { properties: { origins: 'https://a.example, https://b.example' } });
  const status = async (origin: string) => (await send('/known', { origin })).status;

  expect([await status('https://b.example'), await status('https://c.example')]).toEqual([200, 403]);
  expect(log).toMatchObject([{ code: 'MVC_PLACEHOLDER', msg: expect.stringContaining('${orginis}') }]);
});

it.each<[WebAppConfig['root'], string[]]>([
  [undefined, ['application.yml', 'application.yaml', '.env']],
  [{ propertyFiles: ['application.yaml', '.env'] }, ['application.yml']],
  [{ propertyFiles: [] }, []],
])('warns of the usual files that lie unread, with the root %j', async (root, unread) => {
  const baseDirectory = folderWith({ 'application.yaml': '', 'application.yml': '', '.env': 'NOT_LOADED=1' });

  expect(await warningsOf({ baseDirectory, root, servlets })).toEqual(
    unread.map((name) => `MVC_UNREAD_FILE ${name} is not read.`),
  );
});
