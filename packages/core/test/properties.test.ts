import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it } from '@jest/globals';
import { ApplicationContext, type ApplicationContextOptions, Environment } from '@mvc/core';
import { folderWith } from './folder.js';
import { errorOf } from './outcome.js';

const environmentOf = (options: ApplicationContextOptions): Environment =>
  new ApplicationContext({ args: [], ...options }).environment;

afterEach(() => {
  for (const name of Object.keys(process.env)) if (name.startsWith('SHOP_')) delete process.env[name];
});

describe('the sources of properties', () => {
  it('rank arguments, variables, .env, profile files, later files, earlier files, defaults, the parent', () => {
    const ranks = ['argument', 'variable', 'dotenvDev', 'dotenv', 'yamlDev', 'json', 'yaml', 'default', 'parent'];
    // Each source sets its own key, and the keys of all that must outrank it.
    const values = (source: string) =>
      Object.fromEntries(ranks.slice(0, ranks.indexOf(source) + 1).map((key) => [`shop.${key}`, source]));
    const lines = (source: string) =>
      Object.keys(values(source))
        .map((key) => `${key}: ${source}\n`)
        .join('');
    Object.assign(process.env, { SHOP_ARGUMENT: 'variable', SHOP_VARIABLE: 'variable' });

    const environment = environmentOf({
      args: ['--shop.argument=argument'],
      profiles: ['dev'],
      baseDirectory: folderWith({
        '.env': lines('dotenv'),
        '.env.dev': lines('dotenvDev'),
        'app.yaml': lines('yaml'),
        'app-dev.yaml': lines('yamlDev'),
        'more.json': JSON.stringify(values('json')),
      }),
      propertyFiles: ['.env', 'app.yaml', 'more.json'],
      properties: values('default'),
      parent: new ApplicationContext({ args: [], properties: values('parent') }),
    });

    expect(ranks.map((key) => environment.getProperty(`shop.${key}`))).toEqual(ranks);
  });

  it.each(['SHOP_POOL_SIZE', 'SHOP_POOLSIZE'])('let %s answer shop.poolSize', (name) => {
    process.env[name] = '8';

    expect(environmentOf({}).getProperty('shop.poolSize')).toBe('8');
  });

  it('read flags and repeats among the arguments, up to --', () => {
    const environment = environmentOf({ args: ['run', '--open', '--tag=a', '--tag=b=c', '--', '--late=1'] });

    expect(['open', 'tag', 'late'].map((key) => environment.getProperty(key))).toEqual(['true', 'a,b=c', undefined]);
  });

  it('may activate a profile, and so its files', () => {
    const baseDirectory = folderWith({
      'app.properties': 'mvc.profiles.active=eu',
      'app-eu.properties': 'shop.currency=EUR',
    });

    expect(environmentOf({ baseDirectory, propertyFiles: ['app.properties'] }).getProperty('shop.currency')).toBe(
      'EUR',
    );
  });

  it('must exist, except .env', () => {
    const baseDirectory = folderWith({});

    expect(environmentOf({ baseDirectory, propertyFiles: ['.env'] }).getProperty('shop.name')).toBeUndefined();
    expect(errorOf(() => environmentOf({ baseDirectory, propertyFiles: ['app.yaml'] })).message).toBe(
      `${join(baseDirectory, 'app.yaml')}: There is no such file.`,
    );
  });

  it('are read afresh by reload, which leaves the old environment as it was', () => {
    const baseDirectory = folderWith({ 'app.yaml': 'shop: old' });
    const environment = environmentOf({ baseDirectory, propertyFiles: ['app.yaml'] });
    writeFileSync(join(baseDirectory, 'app.yaml'), 'shop: new');

    expect([environment.reload().getProperty('shop'), environment.getProperty('shop')]).toEqual(['new', 'old']);
  });

  it('are only the given ones in an environment of your own', () => {
    process.env.SHOP_NAME = 'variable';

    expect(environmentOf({ environment: new Environment() }).getProperty('shop.name')).toBeUndefined();
  });
});
