import { join } from 'node:path';
import { describe, expect, it } from '@jest/globals';
import { loadWebAppConfig } from '@mvc/web';
import { folderWith } from '../clean-up.js';
import { bootFailure, serve } from './serve.js';

const MODULES = {
  'services.mjs': `
    import { Component } from '@mvc/core';
    export class Greeter { words = 'hello'; }
    Component()(Greeter);`,
  'site-servlet.mjs': `
    import { Inject } from '@mvc/core';
    import { GetMapping, RestController } from '@mvc/web';
    export class Pages {
      constructor(greeter) { this.greeter = greeter; }
      home() { return this.greeter.words; }
    }
    Inject('greeter')(Pages, undefined, 0);
    GetMapping('/')(Pages.prototype, 'home');
    RestController()(Pages);`,
  'parts.mjs': `
    import { Filter, HttpServlet } from '@mvc/web';
    export class Sign extends HttpServlet { doGet(request, response) { response.send(this.words); } }
    export default class Stamp extends Filter {
      doFilter(request, response, next) { response.header('x-stamp', this.label); return next(); }
    }`,
  'application.properties': 'shop.name=café',
};

const YAML = `# The shop
contextPath: \${shop.path:/shop}
root:
  contextConfigLocation: serv*.mjs
filters:
  - filter: ./parts.mjs
    initParams: { label: 1.10 }
servlets:
  - name: site
  - name: sign
    class: ./parts.mjs#Sign
    mapping: /sign
    initParams:
      words: Bienvenue à \${shop.name}
`;

const CONFIG = JSON.stringify(
  {
    contextPath: '${shop.path:/shop}',
    root: { contextConfigLocation: 'serv*.mjs' },
    filters: [{ filter: './parts.mjs', initParams: { label: '1.10' } }],
    servlets: [
      { name: 'site' },
      { name: 'sign', class: './parts.mjs#Sign', mapping: '/sign', initParams: { words: 'Bienvenue à ${shop.name}' } },
    ],
  },
  undefined,
  2,
);

it.each([
  ['YAML', 'mvc.yaml', YAML],
  ['YAML with a byte-order mark and CRLF', 'mvc.yml', `\uFEFF${YAML.replaceAll('\n', '\r\n')}`],
  ['YAML in UTF-16', 'mvc.yaml', Buffer.from(`\uFEFF${YAML}`, 'utf16le')],
  ['JSON', 'mvc.json', CONFIG],
  ['JSON with a byte-order mark', 'mvc.json', `\uFEFF${CONFIG}`],
  ['a module', 'mvc.mjs', `export default ${CONFIG};`],
  ['a CommonJS module', 'mvc.cjs', `module.exports = ${CONFIG};`],
])('boots the same app from %s', async (_, name, content) => {
  const config = await loadWebAppConfig(join(folderWith({ ...MODULES, [name]: content }), name));
  const { send } = await serve(config);

  const home = await send('/shop/');
  const sign = await send('/shop/sign');

  expect([home.text, sign.text, sign.headers['x-stamp']]).toEqual(['hello', 'Bienvenue à café', '1.10']);
});

it('reads sizes and times with units', async () => {
  const yaml =
    'servlets: [{ name: site }]\nlimits: { bodySize: 2 MB, jsonDepth: 8.0 }\nshutdown: { gracePeriod: 1.5s }';

  const config = await loadWebAppConfig(join(folderWith({ 'mvc.yaml': yaml }), 'mvc.yaml'));

  expect(config).toMatchObject({
    limits: { bodySize: 2 * 1024 * 1024, jsonDepth: 8 },
    shutdown: { gracePeriod: 1500 },
  });
});

describe('a faulty file', () => {
  async function failureOf(name: string, content: string) {
    const folder = folderWith({ ...MODULES, [name]: content });
    return (await bootFailure(join(folder, name))).replaceAll(join(folder, '/'), '');
  }

  it('has all its mistakes reported, with their lines', async () => {
    const yaml = 'server:\n  port: eighty\nservlets:\n  - name: site\n    mappings: /\n  - mapping: /a/*/b\n';

    expect(await failureOf('mvc.yaml', yaml)).toBe(`mvc.yaml cannot start: 4 problems.

1) MVC_BAD_CONFIGURATION  server.port is not valid. Expected a whole number.
   Where      mvc.yaml, line 2
   Fix        Correct the value, or leave the key out to get its default.

2) MVC_BAD_CONFIGURATION  servlets[0].mappings is not a known key.
   Where      mvc.yaml, line 5
   Fix        Did you mean "mapping"?

3) MVC_BAD_CONFIGURATION  servlets[1].mapping is not valid. The mapping "/a/*/b" is none of /exact, /prefix/*, *.ext and /.
   Where      mvc.yaml, line 6
   Fix        Correct the value.

4) MVC_BAD_CONFIGURATION  servlets[1].name is missing.
   Where      mvc.yaml, line 6
   Fix        Add the key "name".`);
  });

  it.each([
    [
      'mvc.json',
      '{\n"servlets": [{ "name": "site", "beans": [] }],\n"contextpath": "/a"\n}',
      'contextpath is not a known key.',
      'line 3',
      'Did you mean "contextPath"?',
    ],
    [
      'mvc.json',
      '{ "servlets": [{ "name": "" }] }',
      'servlets[0].name is not valid. Expected a name with no space around it.',
      'line 1',
    ],
    ['mvc.yaml', 'servlets:\n- name: a\n- name: a', 'Two servlets are named "a".', 'line 3', 'Rename one of them.'],
    [
      'mvc.yaml',
      'servlets:\n- name: a\n  class: ./parts.mjs#Sing',
      'servlets[0].class is not valid. ./parts.mjs has no export "Sing", only: Sign, default.',
      'line 3',
    ],
    [
      'mvc.yaml',
      'servlets:\n- name: a\n  class: ./parts.mjs',
      'servlets[0].class is not valid. Expected a class that extends HttpServlet.',
      'line 3',
    ],
    [
      'mvc.yaml',
      'servlets: [{ name: site }]\nfilters:\n- filter: ./parts.mjs#Sign',
      'filters[0].filter is not valid. Expected a Filter, or the type of one.',
      'line 3',
    ],
    [
      'mvc.yaml',
      'servlets: [{ name: site }]\nerrorPages:\n- location: /e\n  servlets: api',
      'errorPages[0] names the servlet "api", which does not exist.',
      'line 4',
      'Name one of these: site.',
    ],
    [
      'mvc.yaml',
      'servlets: [{ name: site }]\nerrorPages:\n- location: error',
      'errorPages[0].location is not valid. Expected a path that starts with /.',
      'line 3',
    ],
    [
      'mvc.yaml',
      'servlets: [{ name: site, beans: [] }]\ncontextPath: shop',
      'contextPath is not valid. Expected a path such as /shop.',
      'line 2',
      'Correct the value, or leave the key out to get its default.',
    ],
  ])('%s with %j names the mistake', async (...[name, content, message, where, fix = 'Correct the value.']) => {
    expect(await failureOf(name, content)).toBe(
      `${name} cannot start: 1 problem.\n\n1) MVC_BAD_CONFIGURATION  ${message}\n   Where      ${name}, ${where}\n   Fix        ${fix}`,
    );
  });

  it.each([
    [
      'mvc.yaml',
      'servlets:\n- name: api',
      'The servlet "api" has no beans and no contextConfigLocation, and there is no api-servlet.{js,mjs,cjs,ts,mts}.',
    ],
    ['mvc.xml', '<web-app/>', 'mvc.xml: A configuration is a YAML, JSON or JavaScript file.'],
    ['mvc.mjs', 'export const app = {};', 'mvc.mjs: It must have the configuration as its default export.'],
  ])('%s with %j cannot be used', async (name, content, message) => {
    expect(await failureOf(name, content)).toBe(message);
  });

  it('has an unknown placeholder reported with its line', async () => {
    expect(await failureOf('mvc.yaml', 'servlets: [{ name: site }]\ncontextPath: ${no.such}')).toMatch(
      /no\.such.*mvc\.yaml, line 2/s,
    );
  });
});
