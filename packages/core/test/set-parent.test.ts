import { expect, it } from '@jest/globals';
import {
  ApplicationContext,
  type ApplicationContextOptions,
  bean,
  BeanScope,
  Converter,
  Logger,
  MessageSource,
  property,
  type ScopedBean,
} from '@mvc/core';
import { Container } from 'inversify';
import { RecordingLogger, started } from './contexts.js';

class Shelf {}
class Isbn {
  constructor(readonly text: string) {}
}
class IsbnConverter extends Converter<Isbn> {
  type = Isbn;
  convert = (text: string) => new Isbn(text);
}
class Each extends BeanScope {
  get = (scoped: ScopedBean) => scoped.create().instance;
}
class Shouting extends MessageSource {
  findMessage = (code: string) => code.toUpperCase();
}

const options: ApplicationContextOptions = {
  id: 'child',
  properties: { own: 'mine' },
  beans: [
    bean('given', {
      factory: (...values) => values,
      inject: [Shelf, Logger, property('isbn', Isbn), property('own')],
      profile: 'dev',
    }),
    bean('visit', { factory: () => 'a visit', scope: 'each' }),
  ],
};

it.each<[string, (parent: ApplicationContext) => ApplicationContext]>([
  ['the option', (parent) => new ApplicationContext({ ...options, parent })],
  [
    'setParent',
    (parent) => {
      const child = new ApplicationContext(options);
      child.setParent(parent);
      return child;
    },
  ],
  [
    'setParent, in place of another and after its container was used',
    (parent) => {
      const other = new ApplicationContext({ properties: { isbn: 'other' } });
      const child = new ApplicationContext({ ...options, parent: other });
      child.container.isBound(Shelf);
      child.setParent(parent);
      return child;
    },
  ],
  [
    'setParent on a context between the two',
    (parent) => {
      const middle = new ApplicationContext();
      const child = new ApplicationContext({ ...options, parent: middle });
      child.container.isBound(Shelf);
      middle.setParent(parent);
      return child;
    },
  ],
])('inherits everything through %s', async (_, childOf) => {
  const logger = new RecordingLogger();
  const parent = await started([Shelf, bean('messageSource', { class: Shouting })], {
    logger,
    strict: true,
    profiles: ['dev'],
    properties: { isbn: '978' },
    converters: [new IsbnConverter()],
    scopes: { each: new Each() },
  });
  const heard: unknown[] = [];
  parent.addApplicationListener({ eventType: Date, onApplicationEvent: (date) => heard.push(date) });

  const child = childOf(parent);
  await child.refresh();
  await child.publishEvent(new Date(0));

  expect(child.getBean('given')).toEqual([parent.getBean(Shelf), logger, new Isbn('978'), 'mine']);
  expect([child.getBean('visit'), child.getMessage('hi'), heard]).toEqual(['a visit', 'HI', [new Date(0)]]);
  expect(() => child.warn({ code: 'MVC_IGNORED_OPTION', message: 'A mistake.' })).toThrow('A mistake.');
  expect(child.container.get(Shelf)).toBe(parent.getBean(Shelf));

  parent.container.bind('late').toConstantValue(1);
  expect(child.container.getAll('late', { chained: true })).toEqual([1]);
  parent.container.bind('late').toConstantValue(2);
  parent.container.onActivation<number>('late', (_, value) => value * 10);
  expect(child.container.getAll('late', { chained: true })).toEqual([1, 20]);
});

it('keeps what was done to the context before', async () => {
  const child = new ApplicationContext().register(bean('isbn', { factory: Object, inject: [property('isbn', Isbn)] }));
  const heard: unknown[] = [];
  child.addApplicationListener({ eventType: Date, onApplicationEvent: (date) => heard.push(date) });
  child.conversionService.addConverter(Isbn, (text) => new Isbn(text));
  const { container } = child;
  container.bind('raw').toConstantValue('kept');

  child.setParent(await started([], { properties: { isbn: '978' } }));
  await child.refresh();
  await child.publishEvent(new Date(0));

  expect([container.get('isbn'), container.get('raw'), heard]).toEqual([new Isbn('978'), 'kept', [new Date(0)]]);
});

it('refuses a parent that comes late, makes a circle, or is no context', async () => {
  const parent = new ApplicationContext();
  const child = new ApplicationContext({ parent });

  expect(() => parent.setParent(child)).toThrow('its own ancestor');
  expect(() => child.setParent(new Container() as never)).toThrow('is no ApplicationContext');
  expect(() => new ApplicationContext({ parentContainer: new Container() }).setParent(parent)).toThrow('both a parent');
  await child.validate();
  expect(() => child.setParent(undefined)).toThrow('cannot be given a parent: its refresh has begun');
  expect([parent.parent, child.parent === parent]).toEqual([undefined, true]);
});
