import { expect, it } from '@jest/globals';
import { bean, Int, property } from '@mvc/core';
import { checkWebApp, createWebApp, GetMapping, PathVariable, RestController, startWebApp } from '@mvc/web';

class Mailer {}

@RestController()
class Books {
  @GetMapping({ path: '/{id}', args: [PathVariable('isbn')] })
  show(isbn) {
    return isbn;
  }
}

function appWith(settings: object) {
  return {
    root: {
      properties: { size: 'many' },
      beans: [
        bean('pool', { inject: [property('size', Int)], factory: () => ({}) }),
        bean('reminders', { inject: [Mailer], factory: () => ({}) }),
      ],
    },
    servlets: [{ name: 'api', beans: [Books], ...settings }],
  };
}

const problemsOf = (starting) =>
  starting.then(
    () => [],
    ({ problems }) => problems,
  );

it.each([startWebApp, createWebApp, checkWebApp])(
  '%p reports bad settings with the wiring, each with a fix',
  async (start) => {
    const problems = await problemsOf(start(appWith({ asyncTimeout: 'soon', handlerTimout: 5 })));

    expect(problems.map(({ code }) => code)).toEqual([
      'MVC_BAD_CONFIGURATION',
      'MVC_BAD_CONFIGURATION',
      'MVC_BAD_PROPERTY',
      'MVC_NO_SUCH_BEAN',
      'MVC_BAD_PARAMETER',
    ]);
    expect(problems.filter(({ details }) => !details.Fix)).toEqual([]);
  },
);

it('creates no bean of an app that has a bad setting', async () => {
  const made = [];
  const root = { beans: [bean('pool', { factory: () => made.push('pool') })] };

  const problems = await problemsOf(startWebApp({ root, servlets: [{ name: 'api', asyncTimeout: 'soon' }] }));

  expect([problems.length, made]).toEqual([1, []]);
});

it.each([
  { bean: [Mailer] },
  { beans: './gone.js' },
  { mapping: 'api' },
  { name: ' ' },
  { port: 'any' },
  { enabld: false },
  { path: '/api/*' },
  { versioning: { heder: 'v' } },
])('does not judge the wiring without %j, which would only report what follows from that', async (settings) => {
  const problems = await problemsOf(startWebApp(appWith(settings)));
  expect(problems.map(({ code }) => code)).toEqual(['MVC_BAD_CONFIGURATION']);
});

it('still reports a bad setting when the app’s own code fails without it', async () => {
  const root = { contextInitializers: [() => Promise.reject(new Error('No port.'))] };
  const problems = await problemsOf(startWebApp({ root, server: { port: 'any' }, servlets: [{ name: 'api' }] }));
  expect(problems.map(({ message }) => message)).toEqual([expect.stringContaining('server.port is not valid')]);
});

it('names a bad property as its source spells it', async () => {
  const root = {
    args: ['--pool-size=many'],
    beans: [bean('pool', { inject: [property('poolSize', Int)], factory: () => ({}) })],
  };
  const [{ details }] = await problemsOf(createWebApp({ root, servlets: [{ name: 'api' }] }));
  expect(details.Fix).toBe('Correct pool-size in command-line arguments.');
});
