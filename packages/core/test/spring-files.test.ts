import { homedir } from 'node:os';
import { afterEach, describe, expect, it } from '@jest/globals';
import { ApplicationContext, type ApplicationContextOptions, bean, type Dependency, property } from '@mvc/core';
import { z } from 'zod';
import { RecordingLogger } from './contexts.js';
import { folderWith } from './folder.js';
import { errorOf, rejectionOf } from './outcome.js';

type Files = Record<string, string>;

/** A context that reads the first of the files. */
function contextOf(files: Files, options: ApplicationContextOptions = {}) {
  const propertyFiles = Object.keys(files).slice(0, 1);
  return new ApplicationContext({ args: [], baseDirectory: folderWith(files), propertyFiles, ...options });
}

function valuesOf(files: Files, keys: string[], options?: ApplicationContextOptions) {
  const { environment } = contextOf(files, options);
  return keys.map((key) => environment.getProperty(key));
}

/** The first line of each warning. */
async function warningsOf(files: Files, options?: ApplicationContextOptions) {
  const logger = new RecordingLogger();
  await using context = contextOf(files, { logger, ...options });
  await context.refresh();
  return logger.lines.map((line) => line.split('\n')[0]);
}

async function injected(dependency: Dependency, files: Files) {
  await using context = contextOf(files, { beans: [bean('holder', { inject: [dependency], factory: (it) => [it] })] });
  await context.refresh();
  return context.getBean<unknown[]>('holder')[0];
}

const VARIABLES = [
  'KUBERNETES_SERVICE_HOST',
  'KUBERNETES_SERVICE_PORT',
  'SPRING_PROFILES_ACTIVE',
  'SPRING_CONFIG_NAME',
];
const before = Object.fromEntries(VARIABLES.map((name) => [name, process.env[name]]));
afterEach(() => {
  for (const name of VARIABLES) {
    if (before[name] === undefined) delete process.env[name];
    else process.env[name] = before[name];
  }
});

describe('YAML with several documents', () => {
  const files = {
    'app.yaml': `
url: plain
hosts: [a, b, c]
---
spring.config.activate.on-profile: prod
url: prod
hosts: [p]
---
spring: { config: { activate: { on-profile: '!prod' } } }
debug: yes
---
last: always
`,
  };

  it.each([
    [[], ['plain', 'a,b,c', 'b', 'yes', 'always']],
    [['prod'], ['prod', 'p', undefined, undefined, 'always']],
  ])('applies those of the profiles %j, where a later one replaces a whole list', (profiles, expected) => {
    expect(valuesOf(files, ['url', 'hosts', 'hosts[1]', 'debug', 'last'], { profiles })).toEqual(expected);
  });

  it('lets a later one win in another spelling', () => {
    expect(valuesOf({ 'a.yaml': 'poolSize: 1\n---\npool-size: 2' }, ['poolSize', 'pool-size'])).toEqual(['2', '2']);
  });

  it("keeps a map's keys that only look like spellings of each other", async () => {
    const files = { 'a.yaml': 'm: { a-b: 1, Key: 2, -1: 3 }\n---\nm: { ab: 4, key: 5, 1: 6 }' };

    expect(await injected(property('m', { type: z.record(z.string(), z.number()) }), files)).toEqual({
      'a-b': 1,
      Key: 2,
      '-1': 3,
      ab: 4,
      key: 5,
      1: 6,
    });
    expect(valuesOf(files, ['m.-1'])).toEqual(['3']);
  });

  it("resolves a placeholder in a document's profile", () => {
    const files = { 'a.yaml': 'spring.config.activate.on-profile: ${WHERE:a}\nx: 1' };

    expect(valuesOf(files, ['x'], { profiles: ['a'] })).toEqual(['1']);
  });
});

describe('spring.profiles.active', () => {
  const files = { 'app.yaml': 'spring.profiles.active: [mysql, dev]\ndb: none', 'app-mysql.yaml': 'db: mysql' };

  it('chooses the profiles, and the log says so', async () => {
    expect(valuesOf(files, ['db'])).toEqual(['mysql']);
    expect(await warningsOf(files, { strict: true })).toEqual([
      'The active profiles come from spring.profiles.active: mysql, dev.',
    ]);
  });

  it.each<ApplicationContextOptions>([
    { profiles: ['prod'] },
    { args: ['--mvc.profiles.active=prod'] },
    { properties: { 'mvc.profiles.active': 'prod' } },
    { parent: new ApplicationContext({ args: [], profiles: ['prod'] }) },
  ])('gives way to a profile that is given in any other way (%#)', (options) => {
    const { environment } = contextOf(files, options);

    expect([environment.activeProfiles, environment.getProperty('db')]).toEqual([['prod'], 'none']);
  });

  it('may be written item by item', () => {
    const { environment } = contextOf({ 'a.properties': 'spring.profiles.active[0]=a\nspring.profiles.active[1]=b' });

    expect(environment.activeProfiles).toEqual(['a', 'b']);
  });

  it('may be a variable', () => {
    process.env.SPRING_PROFILES_ACTIVE = 'prod';

    expect(contextOf(files).environment.activeProfiles).toEqual(['prod']);
  });

  it.each([
    "spring.profiles.active: '@spring.profiles.active@'",
    'spring.profiles.active: ${NOT_SET}',
    'spring.profiles.active: dev\nspring.config.activate.on-profile: default',
  ])('is ignored with a warning in %j', async (text) => {
    expect(contextOf({ 'a.yaml': text }).environment.activeProfiles).toEqual([]);
    expect(await warningsOf({ 'a.yaml': text })).toEqual([
      'MVC_IGNORED_OPTION  The property spring.profiles.active is ignored.',
    ]);
  });
});

describe('spring.config.import', () => {
  it('reads files, which outrank the one that names them, with their own imports and profiles', () => {
    const files = {
      'conf/app.yaml':
        'spring.config.import: [db.properties, "optional:file:none.yaml"]\na: app\nb: app\nc: app\nd: app',
      'conf/db.properties': 'spring.config.import=file:./secrets[.yaml],classpath:/app.yaml\nb=db\nc=db',
      'conf/db-dev.properties': 'd=dev',
      secrets: 'c: secret',
    };

    expect(valuesOf(files, ['a', 'b', 'c', 'd'], { profiles: ['dev'] })).toEqual(['app', 'db', 'secret', 'dev']);
  });

  it('resolves placeholders, and is not followed in a section that does not apply', () => {
    const files = {
      'a.yaml': 'name: b\nspring.config.import: ${name}.yaml\n---\nspring.profiles: x\nspring.config.import: c.yaml',
      'b.yaml': 'b: 1',
      'c.yaml': 'c: 1',
    };

    expect(valuesOf(files, ['b', 'c'])).toEqual(['1', undefined]);
  });

  it.each(['missing.yaml', 'configserver:http://localhost', 'optional:configtree:/run/secrets/'])(
    'warns of %s',
    async (location) => {
      expect(await warningsOf({ 'a.properties': `spring.config.import=${location}` })).toEqual([
        `MVC_IGNORED_OPTION  The property spring.config.import=${location} is ignored.`,
      ]);
    },
  );

  it('stops at 100 files', () => {
    const chain = Array.from({ length: 102 }, (_, n) => [`${n}.yaml`, `spring.config.import: ${n + 1}.yaml`]);

    expect(errorOf(() => contextOf(Object.fromEntries(chain)).environment).message).toContain('limit of 100 files');
  });
});

describe('on-cloud-platform', () => {
  const files = { 'a.yaml': 'at: home\n---\nspring.config.activate.on-cloud-platform: kubernetes\nat: cluster' };

  it('applies on that platform alone', () => {
    delete process.env.KUBERNETES_SERVICE_HOST;
    expect(valuesOf(files, ['at'])).toEqual(['home']);
    expect(valuesOf(files, ['at'], { args: ['--spring.main.cloud-platform=KUBERNETES'] })).toEqual(['cluster']);

    Object.assign(process.env, { KUBERNETES_SERVICE_HOST: '127.0.0.1', KUBERNETES_SERVICE_PORT: '443' });
    expect(valuesOf(files, ['at'])).toEqual(['cluster']);
  });
});

describe("Spring Boot's other keys", () => {
  const files = { 'a.yaml': 'spring: { profiles: { include: [a, b], group: { dev: c } }, config: { location: x } }' };

  it('are each a warning', async () => {
    process.env.SPRING_CONFIG_NAME = 'shop';

    expect((await warningsOf(files, { strict: '0.2' })).map((line) => line?.split(' ')[4]).sort()).toEqual([
      'spring.config.location',
      'spring.config.name',
      'spring.profiles.group.dev',
      'spring.profiles.include',
    ]);
  });

  it('stop the start under the newest level of strict', async () => {
    expect((await rejectionOf(warningsOf(files, { strict: '0.3' }))).message).toContain('spring.profiles.include');
  });
});

describe('the spellings of a key', () => {
  it.each(['my-app.pool-size', 'myApp.poolSize', 'my_app.pool_size', 'MyApp.poolsize', 'my-app[pool-size]'])(
    'let %s answer the others, in placeholders and objects too',
    async (key) => {
      const files = { 'a.properties': `${key}=8\ncopy=\${my_app.poolSize}` };

      expect(valuesOf(files, ['my-app.pool-size', 'myApp.poolSize', 'copy'])).toEqual(['8', '8', '8']);
      expect(await injected(property('myApp', { type: z.object({ poolSize: z.number() }) }), files)).toEqual({
        poolSize: 8,
      });
    },
  );

  it('prefer the exact one, and keep a placeholder from meaning its own key', () => {
    const files = { 'a.properties': 'a-b=1\naB=2\npool-size=${poolSize:5}\nport=1\nuse=${PORT:2}' };

    expect(valuesOf(files, ['a-b', 'aB', 'pool-size', 'use'])).toEqual(['1', '2', '5', process.env.PORT ?? '2']);
  });

  it.each<Files>([
    { 'a.yaml': 'paths:\n  "[/a.b]": 1\n  Big-Key: 2' },
    { 'a.properties': 'paths.[/a.b]=1\npaths.Big-Key=2' },
    { 'a.properties': 'paths[/a.b]=1\npaths[Big-Key]=2' },
  ])("keep a map's own keys, less the brackets, in %j", async (files) => {
    expect(await injected(property('paths', { type: z.record(z.string(), z.number()) }), files)).toEqual({
      '/a.b': 1,
      'Big-Key': 2,
    });
  });
});

describe('a value', () => {
  const valueOf = (text: string) => valuesOf({ 'a.json': JSON.stringify({ x: 'X', it: text }) }, ['it'])[0];

  it.each([
    ['${random.uuid}', /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/],
    ['${random.value}', /^[\da-f]{32}$/],
    ['${random.int}', /^-?\d+$/],
    ['${random.int(1)} ${random.int[7,8]}', /^0 7$/],
  ])('may be %s', (text, expected) => {
    expect(valueOf(text)).toMatch(expected);
  });

  it.each([
    ['${user.home}/x', `${homedir()}/x`],
    ['\\${x}', '${x}'],
    ['C:\\\\${x}', 'C:\\X'],
    ['\\\\\\${x}', '\\${x}'],
    ['a\\\\b', 'a\\\\b'],
    ['${none:-5432}', '-5432'],
  ])('%s gives %s', (text, expected) => {
    expect(valueOf(text)).toBe(expected);
  });

  it("with a shell's default is a warning in .env alone", async () => {
    expect(await warningsOf({ '.env': 'DB_PORT=${PG_PORT:-5432}' })).toEqual([
      'MVC_PLACEHOLDER  DB_PORT has a placeholder with ":-", whose default then starts with a minus sign.',
    ]);
    expect(await warningsOf({ 'a.yaml': 'offset: ${OFFSET:-1}' })).toEqual([]);
  });
});
