import { expect, it } from '@jest/globals';
import { ApplicationContext, bean, property, SimpleApplicationEventMulticaster } from '@mvc/core';
import { DispatcherServlet, GetMapping, RestController } from '@mvc/web';
import { afterTest } from '../clean-up.js';
import { bootFailure, serve, serveBeans } from './serve.js';

class Shelf {
  title = 'Emma';
}

@RestController({ inject: [Shelf, property('motto')] })
class Api {
  constructor(
    readonly shelf: Shelf,
    readonly motto: string,
  ) {}

  @GetMapping('/book') show() {
    return `${this.motto} ${this.shelf.title}`;
  }
}

const root = { beans: [Shelf], properties: { motto: 'Read' } };

it('makes the root the parent of a given context that has none', async () => {
  const context = new ApplicationContext({ beans: [Api] });
  afterTest(() => context.close());
  const { app } = await serve({ root, servlets: [{ name: 'web', context }] });

  expect(await (await fetch(`${app.url}/book`)).text()).toBe('Read Emma');
  expect(context.parent?.getBean(Shelf)).toBe(context.getBean(Api).shelf);
});

it('leaves a given context the parent that it has', async () => {
  await using parent = new ApplicationContext({ beans: [bean(Shelf, { value: { title: 'Persuasion' } })] });
  await parent.refresh();
  const context = new ApplicationContext({ parent, beans: [Api], properties: { motto: 'Own' } });
  afterTest(() => context.close());
  const { app } = await serve({ root, servlets: [{ name: 'web', context }] });

  expect(await (await fetch(`${app.url}/book`)).text()).toBe('Own Persuasion');
});

it("serves a given context again after its first app has closed, and when it is the root's parentContainer", async () => {
  const ownApi = () => new ApplicationContext({ beans: [Shelf, Api], properties: { motto: 'Own' } });
  const [reused, above] = [ownApi(), ownApi()];
  afterTest(() => Promise.all([reused.close(), above.close()]));
  await (await serve({ servlets: [{ name: 'web', context: reused }] })).app.close();

  for (const config of [
    { servlets: [{ name: 'web', context: reused }] },
    { root: { parentContainer: above.container }, servlets: [{ name: 'web', context: above }] },
  ]) {
    expect(await (await fetch(`${(await serve(config)).app.url}/book`)).text()).toBe('Own Emma');
  }
});

const multicaster = (options) =>
  bean('applicationEventMulticaster', { factory: () => new SimpleApplicationEventMulticaster(options) });

it.each([
  ['at once', (task) => task()],
  ['in the next turn', setImmediate],
  ['much later', (task) => setTimeout(task, 100)],
])('runs onRefresh once, before the first request, when an executor delivers %s', async (_, executor) => {
  const calls: string[] = [];
  class Counting extends DispatcherServlet {
    protected override async onRefresh(context: ApplicationContext) {
      await super.onRefresh(context);
      calls.push('refreshed');
    }
  }
  const { app } = await serveBeans([multicaster({ executor })], { class: Counting });
  calls.push('started');
  await app.close();

  expect(calls).toEqual(['refreshed', 'started']);
});

it("fails the start when onRefresh does, though the multicaster's errorHandler takes the error", async () => {
  class Failing extends DispatcherServlet {
    protected override onRefresh() {
      throw new Error('No strategy.');
    }
  }
  const servlets = [{ name: 'web', class: Failing, beans: [multicaster({ errorHandler() {} })] }];

  expect(String(await bootFailure({ servlets }))).toContain('No strategy.');
});
