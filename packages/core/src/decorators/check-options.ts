import type { AnyBeanOptions } from '../beans/bean.js';
import type { Definition } from '../beans/bean-definition.js';
import { Dependency, type PropertyRequest } from '../beans/dependency.js';
import { nearest } from '../errors/nearest.js';
import { type Problem, ProblemError } from '../errors/problem.js';
import { unknownOptions } from '../errors/unknown-options.js';
import { inversifyMarks } from './inversify-metadata.js';
import { markedMembers, ownMarks } from './metadata.js';
import { isPlainFunction } from './own-constructor.js';

const INJECTABLE = new Set(['function', 'symbol', 'undefined']);
const IS_LIST: Readonly<Record<keyof AnyBeanOptions, boolean>> = {
  value: false,
  class: false,
  factory: false,
  inject: true,
  name: false,
  aliases: true,
  provides: true,
  scope: false,
  lazy: false,
  primary: false,
  order: false,
  profile: false,
  conditions: true,
  dependsOn: true,
  init: false,
  destroy: false,
  implicitCallbacks: false,
};

const DECORATOR_OPTIONS = Object.keys(IS_LIST).filter((key) => !['value', 'class', 'factory', 'inject'].includes(key));
const PROPERTY_OPTIONS: readonly (keyof PropertyRequest)[] = ['kind', 'key', 'type', 'default', 'optional'];

/** Plain JavaScript has no compiler to catch a misspelled option, which would be ignored in silence. */
export function checkOptions(name: string, options: AnyBeanOptions): void {
  for (const [option, value] of Object.entries(options)) {
    if (!Object.hasOwn(IS_LIST, option)) {
      const near = nearest(option, Object.keys(IS_LIST));
      throw badDefinition(`The bean "${name}" has the unknown option ${option}.`, near && `Did you mean ${near}?`);
    }
    if (IS_LIST[option as keyof AnyBeanOptions] && value !== undefined && !Array.isArray(value)) {
      throw badDefinition(`The option ${option} of the bean "${name}" must be a list.`);
    }
  }
  for (const option of ['class', 'factory'] as const) {
    if (options[option] === undefined || typeof options[option] === 'function') continue;
    throw badDefinition(`The ${option} of the bean "${name}" is not a function.`, 'Give a ready-made object as value.');
  }
  // An undefined entry is left to the wiring, which explains import cycles.
  const stray =
    options.inject?.findIndex((entry) => !(entry instanceof Dependency) && !INJECTABLE.has(typeof entry)) ?? -1;
  if (stray >= 0) {
    throw badDefinition(
      `Entry ${stray + 1} of the inject list of the bean "${name}" is not a type.`,
      "Ask for a bean by name with named('name'), and for a property with property('key').",
    );
  }
}

/** The options of a bean's decorators, and of the properties that it injects, that have no effect. */
export function ignoredOptions({ label, recipe, scope, binding, parameters, members }: Definition): Problem[] {
  const problems: Problem[] = [];
  if (recipe.kind === 'class') {
    if (!binding && isPlainFunction(recipe.class)) {
      problems.push({
        code: 'MVC_IGNORED_BEAN',
        since: '0.3',
        message: `The function ${label} is listed as if it were a class, so the beans that it declares are left out.`,
        details: { Fix: `Call it: ${label}().` },
      });
    }
    problems.push(...unknownOptions(label, ownMarks(recipe.class)?.options ?? {}, DECORATOR_OPTIONS));
    if (!binding && scope === 'prototype' && inversifyMarks(recipe.class)?.scope === 'Request') {
      problems.push({
        code: 'MVC_IGNORED_OPTION',
        message: `${label} has inversify's Request scope, but as a listed bean it is made anew for each injection.`,
        details: { Fix: "Bind it in a module. For one instance in each HTTP request, use @Scope('request')." },
      });
    }
    for (const { key, marks } of markedMembers(recipe.class)) {
      if (marks.listens) {
        problems.push(
          ...unknownOptions(`${label}.${String(key)}`, marks.listens.options, [
            'local',
            'deliver',
            'everyProcess',
            'relay',
          ]),
        );
      }
      problems.push(...unknownOptions(`${label}.${String(key)}`, marks.options, DECORATOR_OPTIONS));
    }
  }
  for (const request of [...parameters, ...members.map((member) => member.request)]) {
    if (request.kind !== 'property') continue;
    problems.push(...unknownOptions(`The property ${request.key} of ${label}`, request, PROPERTY_OPTIONS));
  }
  return problems;
}

export function badDefinition(message: string, fix?: string): ProblemError {
  return new ProblemError({ code: 'MVC_BAD_DEFINITION', message, details: { Fix: fix } });
}
