import { expect, it } from '@jest/globals';
import { started } from './contexts.js';

it('tells a bean its name, its environment and its context, before its init callback', async () => {
  const told: unknown[] = [];
  class Curious {
    setBeanName = (name: unknown) => told.push(name);
    setEnvironment = (environment: unknown) => told.push(environment);
    setApplicationContext = (context: unknown) => told.push(context);
    afterPropertiesSet = () => told.push('init');
  }

  const context = await started([Curious]);

  expect(told).toEqual(['curious', context.environment, context, 'init']);
});
