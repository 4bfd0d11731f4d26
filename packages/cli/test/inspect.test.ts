import { afterAll, describe, expect, it } from '@jest/globals';
import { Project } from './project.js';

const project = new Project().link().write({
  'public/a.css': '',
  'mvc.config.ts': `
import { bean, Profile, Service } from '@mvc/core';
import * as web from '@mvc/web';
import { GetMapping, PathVariable, RestController } from '@mvc/web';

@Service() class Shelf { constructor() { console.log('The shelf is made.'); setInterval(() => {}, 1000); } }
@Service() class Smtp {}
@Service() @Profile('prod') class Mailer { constructor(smtp: Smtp) {} }
@RestController('/books') class Books {
  constructor(shelf: Shelf) {}
  @GetMapping({ path: '/{id}', produces: 'text/html' }) show(@PathVariable('id') id: number) { throw new Error('Ran.'); }
}
const router = new web.RouterFunction().post('/ping', function pong() {});

export default web.defineWebApp({
  contextPath: '/shop',
  root: { beans: [Shelf, Mailer] },
  servlets: [
    { name: 'site', beans: [Books], viewControllers: { '/old': 'redirect:/' }, resources: [{ pattern: '/static/**', directory: 'public' }] },
    { name: 'api', mapping: '/api/*', loadOnStartup: false, beans: [bean(web.RouterFunction, { value: router })] },
  ],
});`,
  'featured.ts': `
import { bean, feature } from '@mvc/core';

class Log {}
class Clock {}
class Settings {}
const audit = feature('audit', { beans: [Log, Clock], internal: [Settings] });
export default { root: { beans: [audit, bean(Clock, { name: 'mine' })] }, servlets: [{ name: 'api' }] };`,
  'mistaken.ts': `
import { Component } from '@mvc/core';
import { defineWebApp, GetMapping, HandlerInterceptor, RestController } from '@mvc/web';

@Component() class Login extends HandlerInterceptor {}
@RestController() class Books { @GetMapping('/books') list() {} }
@RestController() class Status { @GetMapping('/status') show() {} @GetMapping('/details') details() {} }

export default defineWebApp({
  servlets: [
    { name: 'api', mapping: '/api', beans: [Books, Login] },
    { name: 'ops', mapping: ['/ops/*', '/status'], beans: [Status] },
  ],
});`,
});
afterAll(() => project.remove());

describe('mvc check', () => {
  it('passes a sound app without creating its beans', async () => {
    expect(await project.mvc('check')).toEqual({
      code: 0,
      stdout: expect.stringMatching(/^No problems in root/),
      stderr: '',
    });
  });

  it('fails with the report, and no stack, for a profile that is miswired', async () => {
    const { code, stderr } = await project.mvc('check', '--profile', 'prod');

    expect([code, stderr]).toEqual([1, expect.stringContaining('MVC_NO_SUCH_BEAN  No bean of type Smtp.')]);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  it('takes a level after --strict=, and a file after --strict', async () => {
    expect((await project.mvc('check', '--strict', 'mistaken.ts')).code).toBe(1);
    expect((await project.mvc('check', '--strict=0.3', 'mistaken.ts')).code).toBe(1);
    expect((await project.mvc('check', '--strict=0.3')).code).toBe(0);
    expect(await project.mvc('check', '--strict=1')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("--strict has no level '1'. It has 0.2, 0.3."),
    });
  });

  it('lists each warning once, with its fix, and fails for them only with --strict', async () => {
    const lenient = await project.mvc('check', 'mistaken.ts');
    const strict = await project.mvc('check', 'mistaken.ts', '--strict');

    expect([lenient.code, lenient.stderr, strict.code]).toEqual([0, '', 1]);
    expect(lenient.stdout).toMatch(/^2 warnings in root/);
    for (const output of [lenient.stdout, strict.stderr]) {
      expect(output.match(/MVC_\w+/g)).toEqual(['MVC_UNUSED_INTERCEPTOR', 'MVC_UNREACHABLE_ROUTES']);
      expect(output).toContain('Fix        Map it to /api/* to serve every path under it.');
    }
  });
});

describe('mvc routes', () => {
  it('lists every kind of route by its whole path', async () => {
    const { stdout } = await project.mvc('routes');

    expect(
      stdout
        .replace(/in \S+public/, 'in public')
        .split('\n')
        .map((line) => line.trim().split(/ {2,}/)),
    ).toEqual([
      ['Servlet site (/)'],
      ['GET', '/shop/books/{id}', 'Books.show', 'produces text/html'],
      ['*', '/shop/old', 'the view redirect:/'],
      ['*', '/shop/static/**', 'the files in public'],
      [''],
      ['Servlet api (/api/*)'],
      ['POST', '/shop/api/ping', 'pong'],
      [''],
    ]);
  });

  it('lists only the paths that a request can reach', async () => {
    const { stdout } = await project.mvc('routes', 'mistaken.ts');

    expect(stdout.split('\n').map((line) => line.trim().split(/ {2,}/).slice(0, 2).join(' '))).toEqual([
      'Servlet api (/api)',
      'DispatcherServlet lists no routes.',
      '',
      'Servlet ops (/ops/*, /status)',
      'GET /ops/status',
      'GET /status',
      'GET /ops/details',
      '',
    ]);
  });

  it('keeps what the app prints out of the JSON', async () => {
    const { stdout, stderr } = await project.mvc('routes', '--json');

    expect(JSON.parse(stdout)[1]).toMatchObject({ name: 'api', routes: [{ methods: ['POST'], patterns: ['/ping'] }] });
    expect(stderr).toBe('The shelf is made.\n');
  });
});

describe('mvc beans', () => {
  it('shows the feature of each bean, and what was replaced', async () => {
    const { stdout } = await project.mvc('beans', 'featured.ts');

    expect(stdout).toMatch(/log +Log +feature audit\n +audit:settings +Settings +feature audit, internal\n/);
    expect(stdout).toContain('Skipped clock (feature audit): it is replaced by the app\'s bean "mine"');
  });

  it('lists the beans of each context, and says why one was skipped', async () => {
    const { stdout } = await project.mvc('beans');

    expect(stdout).toContain('  Skipped mailer: its profile "prod" is not active\n');
    expect(stdout).toMatch(/Context site\n {2}books +Books +needs shelf \(root\)\n/);
  });

  it('names the types in JSON', async () => {
    const [root] = JSON.parse((await project.mvc('beans', '--json')).stdout);

    expect(root.beans[0]).toMatchObject({ name: 'shelf', types: ['Shelf'], beanClass: 'Shelf', scope: 'singleton' });
  });

  it('draws the wiring', async () => {
    const { stdout } = await project.mvc('beans', '--mermaid');

    expect(stdout).toMatch(
      /^flowchart LR\n {2}subgraph c0 \["root"\]\n {4}b1\["shelf"\]\n.*b0\["books"\].*b0 --> b1\n$/s,
    );
  });
});

describe('mvc explain', () => {
  it('tells the way to a handler', async () => {
    const { code, stdout } = await project.mvc('explain', 'get', '/shop/books/7', '-H', 'Accept: text/html');

    expect([code, stdout]).toEqual([0, expect.stringContaining('Handler       Books.show\nVariables     id = 7\n')]);
  });

  it('tells why there is none', async () => {
    const { stdout } = await project.mvc('explain', 'GET', '/shop/books/7', '-H', 'Accept: image/png', '--json');

    expect(JSON.parse(stdout)).toMatchObject({ servlet: { name: 'site' }, refusal: { status: 406 } });
  });
});
