import { isAsyncFunction } from 'node:util/types';
import { type AnyBeanOptions, BeanDeclaration, BeanGroup, type BeanOptions, type BeanSource } from '../beans/bean.js';
import type { FactoryMethod, Definition, Recipe } from '../beans/bean-definition.js';
import { type BeanType, classOf, defaultBeanName, isSubclass, lineage, typeName } from '../beans/bean-type.js';
import { dereference } from '../beans/dependency.js';
import { FactoryBean } from '../beans/extension-points.js';
import type { AbstractClass, Class } from '../conversion/value-type.js';
import type { ProblemError } from '../errors/problem.js';
import { badDefinition, checkOptions } from './check-options.js';
import { inversifyMarks } from './inversify-metadata.js';
import { type MarkedMember, markedMembers, ownMarks } from './metadata.js';
import { usableClass } from './reflected-type.js';
import { constructorRequests, listedRequests, memberRequests, methodRequests } from './requests.js';

type Essentials = Pick<Definition, 'name' | 'isNameGiven' | 'label' | 'recipe' | 'beanClass'> & Partial<Definition>;

/** Turns a class or a `bean()` declaration into a definition. */
export function define(source: BeanSource): Definition {
  if (typeof source === 'function' && source.prototype) return defineClass(source, source, {});
  if (!(source instanceof BeanDeclaration)) throw notABean(source);
  const { key, options } = source;
  if (key === undefined) throw notABean(key);
  const given = (['value', 'class', 'factory'] as const).filter((kind) => kind in options);
  const name = typeof key === 'string' ? key : defaultBeanName(key);
  checkOptions(name, options);
  if (given.length > 1 || (given.length === 0 && typeof key !== 'function')) {
    throw badDefinition(`The bean "${name}" needs exactly one of value, class and factory.`);
  }
  const [kind] = given;
  if (!kind) return defineClass(key, key as Class, options);
  if (options[kind] === undefined) {
    throw badDefinition(`The ${kind} of the bean "${name}" is undefined.`, 'Look for files that import each other.');
  }
  if (options.class) return defineClass(key, options.class, options);

  const { factory, value, inject = [] } = options;
  const recipe: Recipe = factory ? { kind: 'factory', factory } : { kind: 'value', value };
  const beanClass = classOf(value) ?? (typeof key === 'function' ? key : undefined);
  const parameters = listedRequests(inject, factory?.length ?? 0);
  const isNameGiven = typeof key === 'string' || options.name !== undefined;
  return assemble(key, options, { name, isNameGiven, label: options.name ?? name, recipe, beanClass, parameters });
}

/** Whether `scan` registers this export of a module. */
export function isComponent(exported: unknown): exported is BeanSource {
  if (typeof exported === 'function') return ownMarks(exported as AbstractClass)?.isComponent === true;
  return exported instanceof BeanDeclaration || exported instanceof BeanGroup;
}

function defineClass(key: BeanType | string, type: Class, given: AnyBeanOptions): Definition {
  const foreignScope = inversifyMarks(type)?.scope;
  const options: BeanOptions<never> = foreignScope && foreignScope !== 'Singleton' ? { scope: 'prototype' } : {};
  const provides: BeanType[] = [];
  const imports: BeanSource[] = [];
  for (const owner of lineage(type).reverse()) {
    const marks = ownMarks(owner);
    Object.assign(options, marks?.options);
    if (marks?.options.provides) provides.unshift(...marks.options.provides);
    if (marks?.imports) imports.unshift(...marks.imports);
  }
  const own = ownMarks(type)?.options;
  const givenName = given.name ?? (typeof key === 'string' ? key : own?.name);
  const name = givenName ?? defaultBeanName(type);
  for (const [option, value] of Object.entries(given)) if (value !== undefined) Reflect.set(options, option, value);
  const aliases = given.aliases ?? own?.aliases;
  return assemble(
    key,
    { ...options, name, aliases, provides: provides.concat(given.provides ?? []) },
    {
      name,
      isNameGiven: givenName !== undefined,
      label: type.name || name,
      recipe: { kind: 'class', class: type },
      beanClass: type,
      parameters: given.inject ? listedRequests(given.inject, type.length) : constructorRequests(type),
      members: memberRequests(type),
      imports,
      beanMethods: markedMembers(type).flatMap((member) =>
        member.marks.isBeanMethod ? beanMethod(type, name, member) : [],
      ),
    },
  );
}

function beanMethod(type: Class, owner: string, member: MarkedMember): FactoryMethod {
  const { key, marks } = member;
  const method = Reflect.get(type.prototype, key) as (...args: never[]) => unknown;
  const returned: unknown = Reflect.getOwnMetadata('design:returntype', member.owner.prototype, key);
  const declared = marks.beanType && dereference(marks.beanType);
  const definition = assemble(declared ?? String(key), marks.options, {
    name: String(key),
    isNameGiven: true,
    key: declared ?? usableClass(returned),
    label: `${type.name}.${String(key)}`,
    recipe: { kind: 'method', owner, method },
    beanClass: usableClass(returned) ?? usableClass(declared),
    parameters: methodRequests(member, method.length),
  });
  return { key, isAsync: returned === Promise || isAsyncFunction(method), definition };
}

function assemble(key: BeanType | string, options: BeanOptions<never>, essentials: Essentials): Definition {
  const { beanClass } = essentials;
  const provides = options.provides ?? [];
  if (provides.includes(undefined as never)) {
    throw badDefinition(`${essentials.label} provides undefined.`, 'Look for files that import each other.');
  }
  const keys = typeof key === 'string' ? [] : [key];
  const isFactory = isSubclass(beanClass, FactoryBean) || provides.includes(FactoryBean);
  const productKeys = keys.filter((type) => isFactory && !(typeof type === 'function' && isSubclass(beanClass, type)));
  const objectType = isFactory ? (beanClass as typeof FactoryBean | undefined)?.objectType : undefined;
  return {
    aliases: options.aliases ?? [],
    types: withSupertypes([beanClass, ...keys.filter((type) => !productKeys.includes(type)), ...provides]),
    productTypes: isFactory ? withSupertypes([objectType, ...productKeys]) : undefined,
    scope: options.scope ?? 'singleton',
    lazy: options.lazy ?? false,
    primary: options.primary ?? false,
    order: options.order,
    profile: options.profile,
    conditions: options.conditions ?? [],
    dependsOn: options.dependsOn ?? [],
    init: options.init,
    destroy: options.destroy,
    implicitCallbacks: options.implicitCallbacks,
    parameters: essentials.parameters ?? [],
    members: essentials.members ?? [],
    beanMethods: essentials.beanMethods ?? [],
    imports: essentials.imports ?? [],
    binding: undefined,
    key: essentials.key ?? keys[0],
    isNameGiven: essentials.isNameGiven,
    label: essentials.label,
    recipe: essentials.recipe,
    beanClass,
    name: options.name ?? essentials.name,
  };
}

function withSupertypes(types: readonly (BeanType | undefined)[]): BeanType[] {
  const all: BeanType[] = [];
  for (const type of types) {
    for (const each of typeof type === 'function' ? lineage(type) : [type]) {
      if (each && !all.includes(each)) all.push(each);
    }
  }
  return all;
}

function notABean(source: unknown): ProblemError {
  if (source === undefined) return badDefinition('A bean is undefined.', 'Look for files that import each other.');
  if (typeof source === 'function') {
    return badDefinition('A function is listed as a bean.', `If it makes a feature, call it: ${source.name}().`);
  }
  const type = classOf(source);
  if (
    type &&
    ['Feature', 'BeanDeclaration', 'AddressedBeans'].includes(type.name) &&
    ['options', 'beans'].some((key) => key in (source as object))
  ) {
    const fix = 'Install the library from its tarball or a registry, and not as a link or a folder. Then run dedupe.';
    return badDefinition('A feature or a bean comes from another copy of @mvc/core.', fix);
  }
  const what = type ? `An instance of ${typeName(type)}` : `A value of type ${typeof source}`;
  return badDefinition(`${what} is listed as a bean.`, 'List a class, or wrap it: bean(Type, { value }).');
}
