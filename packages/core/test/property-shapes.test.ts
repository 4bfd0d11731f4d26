import { describe, expect, it } from '@jest/globals';
import { ApplicationContext, bean, type Dependency, Int, property } from '@mvc/core';
import * as v from 'valibot';
import { z } from 'zod';
import { folderWith } from './folder.js';

/** What a bean is given, from these files. A `.env` file spells its keys as process variables do. */
async function injected(dependency: Dependency, files: Record<string, string>, options = {}) {
  await using context = new ApplicationContext({
    baseDirectory: folderWith(files),
    propertyFiles: Object.keys(files),
    args: [],
    beans: [bean('holder', { inject: [dependency], factory: (value) => [value] })],
    ...options,
  });
  await context.refresh();
  return context.getBean<unknown[]>('holder')[0];
}

describe.each([
  [
    'zod',
    z.record(z.string(), z.string()),
    z.record(z.string(), z.object({ id: z.string(), clientId: z.number().optional() })),
  ],
  [
    'valibot',
    v.record(v.string(), v.string()),
    v.record(v.string(), v.object({ id: v.string(), clientId: v.optional(v.number()) })),
  ],
])('a %s map', (_, texts, objects) => {
  it.each<[Record<string, string>, object]>([
    [
      { 'a.yaml': 'hosts: { example.com: a, "a[0]": b, "/x y": c, 80: d }' },
      { 'example.com': 'a', 'a[0]': 'b', '/x y': 'c', 80: 'd' },
    ],
    [{ 'a.json': '{"hosts": {"a.b": "1", "a": "2", "[::1]": "3"}}' }, { 'a.b': '1', a: '2', '[::1]': '3' }],
    [
      { 'a.properties': 'hosts[example.com]=a\nhosts.example.org=b\nhosts[80]=c' },
      { 'example.com': 'a', 'example.org': 'b', 80: 'c' },
    ],
    [
      { 'a.yaml': 'hosts: { example.com: a, b: b }', 'b.properties': 'hosts[example.com]=new' },
      { 'example.com': 'new', b: 'b' },
    ],
    [
      { 'a.yaml': 'hosts: { example.com: a }', '.env': 'HOSTS_EXAMPLE_COM=new\nHOSTS_NODE_1=n' },
      { 'example.com': 'new', node_1: 'n' },
    ],
    [{ 'a.yaml': 'hosts: {}' }, {}],
    [{ '.env': 'HOSTS_EU=a\nHOSTS_EU_WEST=b' }, { eu: 'a', euWest: 'b' }],
    [
      { 'a.yaml': 'hosts: { eu: a }', '.env': 'HOSTS_EU_WEST=b' },
      { eu: 'a', euWest: 'b' },
    ],
  ])('of texts reads %j', async (files, expected) => {
    expect(await injected(property('hosts', { type: texts, default: { old: 'default' } }), files)).toEqual(expected);
  });

  it.each<[Record<string, string>, object]>([
    [{ '.env': 'CLIENTS_GITHUB_ID=i' }, { github: { id: 'i' } }],
    [{ '.env': 'CLIENTS_GIT_ID=i\nCLIENTS_GIT_HUB_ID=j' }, { git: { id: 'i' }, gitHub: { id: 'j' } }],
    [{ '.env': 'CLIENTS_MY_APP_ID=i\nCLIENTS_MY_APP_CLIENT_ID=7' }, { myApp: { id: 'i', clientId: 7 } }],
    [{ 'a.yaml': 'clients: { my-app: { id: old } }', '.env': 'CLIENTS_MY_APP_ID=new' }, { 'my-app': { id: 'new' } }],
    [{ 'a.yaml': 'clients: { a.id: { id: i }, b.id: j }' }, { 'a.id': { id: 'i' }, b: { id: 'j' } }],
    [
      { 'a.properties': 'clients.example.com.id=i\nclients[example.com].client-id=7' },
      { 'example.com': { id: 'i', clientId: 7 } },
    ],
  ])('of objects reads %j', async (files, expected) => {
    expect(await injected(property('clients', objects), files)).toEqual(expected);
  });
});

it('keeps an empty map inside a group', async () => {
  const schema = z.object({ hosts: z.record(z.string(), z.string()).default({ old: 'default' }) });

  expect(await injected(property('app', schema), { 'a.yaml': 'app: { hosts: {} }' })).toEqual({ hosts: {} });
});

it("does not take a field's variable for an entry of its neighbour", async () => {
  const schema = z.object({ headers: z.record(z.string(), z.string()), headersTimeout: z.number() });

  expect(await injected(property('app', schema), { '.env': 'APP_HEADERS_A=a\nAPP_HEADERS_TIMEOUT=5' })).toEqual({
    headers: { a: 'a' },
    headersTimeout: 5,
  });
});

it('keeps a dotted key that a loose object does not declare', async () => {
  const schema = z.looseObject({ a: z.string() });

  expect(await injected(property('app', schema), { 'a.yaml': 'app: { a: x, b.c: y }' })).toEqual({
    a: 'x',
    b: { c: 'y' },
  });
});

it.each([
  [
    { '.env': 'APP_DB_SERVICE_PORT=5432' },
    'APP_DB_SERVICE is ignored. It would be an entry of a map, but url is not set',
  ],
  [{ '.env': 'APP_DB={"a":"b"}' }, 'app.db is ignored. It is one text'],
  [{ 'a.yaml': 'app: { tags: { a: b } }' }, 'app.tags is ignored. It is a map'],
])('warns of %j, which the schema has no use for', async (files, warning) => {
  const db = z.record(z.string(), z.object({ url: z.string(), port: z.number().optional() })).default({});
  const settings = property('app', z.object({ db, tags: z.array(z.string()).default([]) }));
  const warnings: string[] = [];

  const value = await injected(settings, files, {
    logger: { ...console, warn: (text: string) => warnings.push(text), isLevelEnabled: () => false },
  });

  expect([value, warnings]).toEqual([{ db: {}, tags: [] }, [expect.stringContaining(warning)]]);
  await expect(injected(settings, files, { strict: true })).rejects.toThrow(warning);
});

it.each<[Record<string, string>]>([
  [{ 'a.properties': 'key=a\n#---\nspring.config.activate.on-profile[0]=prod\nkey=b' }],
  [{ 'a.properties': 'key=a\n#---\nmvc.config.activate.onProfile=prod\nkey=b' }],
  [{ 'a.yaml': 'key: a', 'b.yaml': 'mvc.config.activate.on-profile: [eu, prod]\nkey: b' }],
])('applies %j only under its profile', async (files) => {
  expect(await injected(property('key'), files)).toBe('a');
  expect(await injected(property('key'), files, { profiles: ['prod'] })).toBe('b');
});

it.each<[unknown, Record<string, string>, unknown]>([
  [[String], { '.env': 'APP_TAGS_0=x' }, ['x']],
  [[String], { 'a.yaml': 'app: { tags: [a, b] }', '.env': 'APP_TAGS_0=x,y' }, ['x,y']],
  [[Int], { 'a.properties': 'app.tags[10]=3\napp.tags[1]=2\napp.tags[0]=1' }, [1, 2, 3]],
  [[z.object({ n: z.number() })], { '.env': 'APP_TAGS_0_N=1' }, [{ n: 1 }]],
])('reads a list by its items (%#)', async (type, files, expected) => {
  expect(await injected(property('app.tags', { type: type as [StringConstructor], default: [] }), files)).toEqual(
    expected,
  );
});

it.each([
  [[], ['base', 'more']],
  [['prod'], ['prod']],
  [['prod', 'eu'], ['eu']],
])('applies the sections of a .properties file for the profiles %j', async (profiles, expected) => {
  const text = [
    'tags[0]=base\ntags[1]=more',
    'spring.config.activate.on-profile=prod\ntags[0]=prod',
    'mvc.config.activate.on-profile=prod & eu\ntags=eu',
    'other=1',
  ].join('\n#---\n');

  expect(await injected(property('tags', [String]), { 'a.properties': text }, { profiles })).toEqual(expected);
});

it.each(['key: a\n---\n', '---\nkey: a\n---\n# Nothing.\n...\n'])('reads the one document of %j', async (text) => {
  expect(await injected(property('key'), { 'a.yaml': text })).toBe('a');
});

it.each([
  ['KEY=#abc', '#abc'],
  ['KEY=a#b # note', 'a#b'],
  ['KEY= # note', ''],
  ['KEY=# note', ''],
  ['KEY="a # b"#note', 'a # b'],
])('reads %p in .env as %p', async (line, value) => {
  expect(await injected(property('key'), { '.env': line })).toBe(value);
});
