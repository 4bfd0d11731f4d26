import type { AbstractClass } from '@mvc/core';
import { entry } from './scenario.js';
import { STRATEGY_TYPES } from './strategies.js';

class Animal {}
class Dog extends Animal {}
class Puppy extends Dog {}
class Cat extends Animal {}
class Car {}

const BEAN_TYPES = new Map<string, AbstractClass<object>>(
  Object.entries({ Animal, Dog, Puppy, Cat, Car, ...STRATEGY_TYPES }),
);

export function beanType(name: string | undefined): AbstractClass<object> {
  return entry(BEAN_TYPES, name);
}

/** A new class of this bean type, or of none. */
export function subclassOf(name: string | undefined): new () => object {
  const base = (name === undefined ? class {} : beanType(name)) as new () => object;
  return class extends base {};
}

/** A new object with the bean type of `bean`, and none of its order, hooks or roles. */
export function plainObjectLike(bean: object): object {
  return new (subclassOf([...BEAN_TYPES].findLast(([, type]) => bean instanceof type)?.[0]))();
}
