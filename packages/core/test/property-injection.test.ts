import { describe, expect, it } from '@jest/globals';
import {
  type ApplicationContextOptions,
  bean,
  Component,
  ConfigurationProperties,
  Converter,
  type Dependency,
  Environment,
  Int,
  optional,
  Optional,
  property,
  Value,
} from '@mvc/core';
import * as v from 'valibot';
import { z } from 'zod';
import { oneProblem, reportOf, started } from './contexts.js';
import { folderWith } from './folder.js';

const from = (values: object): ApplicationContextOptions => ({
  environment: new Environment({ sources: [{ name: 'app.yaml', values }] }),
});
const holding = (dependency: Dependency) => [bean('holder', { factory: (value) => ({ value }), inject: [dependency] })];

async function injected(dependency: Dependency, options: ApplicationContextOptions): Promise<unknown> {
  return (await started(holding(dependency), options)).getBean<{ value: unknown }>('holder').value;
}

describe('a single property', () => {
  it('is converted to the declared or the given type', async () => {
    @Component()
    class Server {
      @Value('secure') secure!: boolean;
      @Value('hosts', [String]) hosts!: string[];
      @Optional() @Value('motto') motto: string = 'none';

      constructor(
        @Value('port') readonly port: number,
        @Value('http://${name:localhost}:${port}') readonly url: string,
        @Value('retries', { type: Int, default: 3 }) readonly retries: number,
      ) {}
    }
    const context = await started([Server], from({ port: '80', secure: 'false', hosts: ['a,1', 'b'] }));

    expect({ ...context.getBean(Server) }).toEqual({
      port: 80,
      url: 'http://localhost:80',
      retries: 3,
      secure: false,
      hosts: ['a,1', 'b'],
      motto: 'none',
    });
  });

  it('is absent when blank or unset, if that is allowed', async () => {
    expect(await injected(optional(property('port', Int)), from({ port: ' ' }))).toBeUndefined();
    expect(await injected(property('port', { type: Int, default: 1 }), from({}))).toBe(1);
  });

  it('is converted by a converter of the context', async () => {
    class ToUrl extends Converter<URL> {
      readonly type = URL;
      convert = (text: string): URL => new URL(text);
    }
    expect(
      await injected(property('home', URL), { ...from({ home: 'file:///a' }), converters: [new ToUrl()] }),
    ).toEqual(new URL('file:///a'));
  });

  it.each<[Dependency, object, string, string, string?]>([
    [
      property('db.poolSize'),
      {},
      'MVC_MISSING_PROPERTY  The property db.poolSize is not set.',
      'Searched   app.yaml',
      'Fix        Set it in one of these, for example as the variable DB_POOL_SIZE.',
    ],
    [
      property('db.host'),
      { db: { hots: 'x' } },
      'MVC_MISSING_PROPERTY  The property db.host is not set.',
      'Searched   app.yaml',
      'Fix        db.hots is set in app.yaml. Is one of them misspelled?',
    ],
    [
      property('pin', Int),
      { pin: 'hunter2' },
      'MVC_BAD_PROPERTY  The property pin is not valid. Expected a whole number.',
      'Source     app.yaml',
      'Fix        Correct pin in app.yaml.',
    ],
    [
      property('pin', Int),
      { pin: '' },
      'MVC_BAD_PROPERTY  The property pin is not valid. It is blank.',
      'Source     app.yaml',
      'Fix        Correct pin in app.yaml.',
    ],
    [
      property('home', URL),
      { home: 'x' },
      'MVC_NO_CONVERTER  The property home cannot be converted to URL.',
      'Fix        Name a type such as Int or [String], or add a converter to the context.',
      '',
    ],
  ])('is reported by key and source, never by value (case %#)', async (dependency, values, first, second, third) => {
    expect(await reportOf(holding(dependency), from(values))).toBe(
      oneProblem(first, 'Needed by  holder(parameter 1)', second, ...(third ? [third] : [])),
    );
  });
});

describe.each([
  [
    'zod',
    z.object({
      poolSize: z.number(),
      ssl: z.boolean().default(false),
      hosts: z.array(z.string()),
      login: z.object({ pin: z.string() }),
    }),
  ],
  [
    'valibot',
    v.object({
      poolSize: v.number(),
      ssl: v.optional(v.boolean(), false),
      hosts: v.array(v.string()),
      login: v.object({ pin: v.string() }),
    }),
  ],
])('properties bound with %s', (_, schema) => {
  const BOUND = { poolSize: 5, ssl: false, hosts: ['a', 'b'], login: { pin: '0123' } };

  it.each([
    ['app.yaml', 'db:\n  poolSize: 5\n  hosts: [a, b]\n  login:\n    pin: 0123'],
    ['app.properties', 'db.pool-size=5\ndb.hosts[0]=a\ndb.hosts[1]=b\ndb.login.pin=0123'],
    ['.env', 'DB_POOL_SIZE=5\nDB_HOSTS=a,b\nDB_LOGIN_PIN=0123'],
  ])('come from %s', async (name, text) => {
    expect(
      await injected(property('db', schema), { baseDirectory: folderWith({ [name]: text }), propertyFiles: [name] }),
    ).toEqual(BOUND);
  });

  it('are overridden key by key, and a list as a whole', async () => {
    const options = { properties: { db: BOUND }, args: ['--db.hosts=c', '--db.ssl'] };

    expect(await injected(property('db', schema), options)).toEqual({ ...BOUND, hosts: ['c'], ssl: true });
  });

  it('may be absent as a whole, but not in part', async () => {
    expect(await injected(optional(property('db', schema)), from({}))).toBeUndefined();
    expect(await injected(property('db', { type: schema, default: BOUND }), from({}))).toEqual(BOUND);
    expect(await reportOf(holding(optional(property('db', schema))), from({ db: { ssl: true } }))).toContain(
      'db.poolSize is not set.',
    );
  });

  it('name the key that holds an unknown placeholder', async () => {
    expect(await reportOf(holding(property('db', schema)), from({ db: { ...BOUND, poolSize: '${size}' } }))).toBe(
      oneProblem(
        'MVC_PLACEHOLDER  No property is set for ${size}, in the value of db.poolSize. Set it, or give a default: ${size:default}.',
        'Needed by  holder(parameter 1)',
      ),
    );
  });

  it('become the fields of a @ConfigurationProperties class', async () => {
    @ConfigurationProperties('db', schema)
    class Settings {
      readonly poolSize!: number;
    }
    expect({ ...(await started([Settings], from({ db: BOUND }))).getBean(Settings) }).toEqual(BOUND);
  });

  it('are all checked in one report, which shows no value', async () => {
    const report = await reportOf(
      holding(property('db', schema)),
      from({ db: { poolSize: 'hunter2', hosts: [], login: { user: 'x' } } }),
    );

    expect(report.match(/^\d.*?\.(?= |$)/gm)).toEqual([
      '1) MVC_BAD_PROPERTY  The property db.poolSize is not valid.',
      '2) MVC_MISSING_PROPERTY  The property db.login.pin is not set.',
    ]);
    expect(report).not.toContain('hunter2');
  });
});

it('awaits an asynchronous schema', async () => {
  const schema = z.object({ name: z.string().refine(async (name) => name !== 'root', 'Pick another.') });

  expect(await reportOf(holding(property('user', schema)), from({ user: { name: 'root' } }))).toBe(
    oneProblem(
      'MVC_BAD_PROPERTY  The property user.name is not valid. Pick another.',
      'Needed by  holder(parameter 1)',
      'Source     app.yaml',
      'Fix        Correct user.name in app.yaml.',
    ),
  );
});
