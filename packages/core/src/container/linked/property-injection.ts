import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { PropertyRequest } from '../../beans/dependency.js';
import { ConversionError } from '../../conversion/conversion-error.js';
import { type ConversionService, nameOfType, withoutValue } from '../../conversion/conversion-service.js';
import { ListItems, type Texts } from '../../conversion/read-text.js';
import { pathOf, valueAt } from '../../conversion/schemas/key-path.js';
import { builtInShape, listShape, type Shape } from '../../conversion/schemas/shape.js';
import { shapeOf } from '../../conversion/schemas/shape-of.js';
import { validateText } from '../../conversion/schemas/validate-text.js';
import { isListType, isSchema } from '../../conversion/value-type.js';
import type { Environment } from '../../environment/environment.js';
import { indexesUnder, placesOf, placesOfField } from '../../environment/property-places.js';
import { variableName } from '../../environment/property-source.js';
import { readTree } from '../../environment/property-tree.js';
import { nearest } from '../../errors/nearest.js';
import { type Problem, ProblemError, StartupError } from '../../errors/problem.js';
import type { Warnings } from '../../errors/warnings.js';
import { andThen, type Awaitable, mapInTurn } from '../../flow/awaitable.js';
import { run } from '../../flow/task.js';

interface PropertyHost {
  readonly environment: Environment;
  readonly conversionService: ConversionService;
  readonly warnings: Warnings;
}

const TEXTS = listShape(() => builtInShape('string'));

/** The value that `property()` or `@Value` asks for. Errors name the key and its source, never the value. */
export function resolveProperty(request: PropertyRequest, host: PropertyHost): Awaitable<unknown> {
  const { environment, conversionService: conversion } = host;
  const isTemplate = request.key.includes('${');
  const key = /^\$\{([^:{}]+)(?::[^{}]*)?\}$/.exec(request.key)?.[1] ?? request.key;
  const mayBeAbsent = request.optional || request.default !== undefined;
  const isUnset = mayBeAbsent && key !== '' && placesOf(environment.sources, key).length === 0;
  if (!isTemplate && !isUnset && isSchema(request.type) && isTree(request.type, key, environment)) {
    return bindProperties(host, key, request.type);
  }
  const item = isListType(request.type) ? request.type[0] : undefined;
  if (!isTemplate && !isUnset && isSchema(item) && shapeOf(item).kind === 'object') {
    const indexes = placesOf(environment.sources, key)
      .map(indexesUnder)
      .find(({ length }) => length > 0);
    if (indexes) return mapInTurn(indexes, (index) => bindProperties(host, `${key}[${index}]`, item));
  }
  const read = conversion.readerFor(request.type);
  if (!read) {
    throw new ProblemError({
      code: 'MVC_NO_CONVERTER',
      message: `The property ${key} cannot be converted to ${nameOfType(request.type)}.`,
      details: { Fix: 'Name a type such as Int or [String], or add a converter to the context.' },
    });
  }

  const isBareKey = !isTemplate || (mayBeAbsent && request.key === `\${${key}}`);
  const isWholeKey = !isTemplate || key !== request.key;
  // Reading a list by its items finds `key[0]` and `KEY_0`, and keeps the commas inside them.
  const items = item && isWholeKey ? (treeOf(host, key, TEXTS) as (string | undefined)[] | undefined) : undefined;
  let texts: Texts | undefined = items && ListItems.from(items.filter((each) => each !== undefined));
  texts ??= isBareKey ? environment.getProperty(key) : environment.resolveRequiredPlaceholders(request.key);
  try {
    if (items?.includes(undefined)) throw new ConversionError('Expected a list of single values.');
    const value = texts === undefined ? undefined : read(texts);
    if (value !== undefined) return value;
    if (mayBeAbsent) return typeof request.default === 'string' ? read(request.default) : request.default;
  } catch (error) {
    throw error instanceof ConversionError ? new ProblemError(badProperty(environment, key, error.message)) : error;
  }
  throw new ProblemError(
    texts === undefined ? missingProperty(environment, key) : badProperty(environment, key, 'It is blank.'),
  );
}

function treeOf({ environment, warnings }: PropertyHost, prefix: string, shape: Shape): unknown {
  const ignored: Problem[] = [];
  const tree = readTree(environment, prefix, shape, {
    onIgnored: ({ key, source }, why) =>
      ignored.push({
        code: 'MVC_IGNORED_OPTION',
        message: `The property ${key} is ignored. ${why}`,
        details: { Source: source.name, Fix: 'Write it in the form that is wanted, or remove it.' },
      }),
  });
  const problems = warnings.raise(ignored);
  if (problems.length > 0) throw new StartupError(`The configuration under "${prefix}"`, problems);
  return tree;
}

function isTree(schema: StandardSchemaV1, key: string, environment: Environment): boolean {
  const { kind } = shapeOf(schema);
  return kind === 'unknown' || kind === 'union' ? !environment.getProperty(key) : kind !== 'text';
}

function bindProperties(host: PropertyHost, prefix: string, schema: StandardSchemaV1): Awaitable<unknown> {
  const { environment } = host;
  const shape = shapeOf(schema);
  const tree = treeOf(host, prefix, shape) || (shape.kind === 'list' ? [] : {});
  const keyOf = (path: readonly (string | number)[]): string =>
    path.reduce<string>(
      (key, step) => (typeof step === 'number' ? `${key}[${step}]` : childKey(key, step, environment)),
      prefix,
    );
  return andThen(run(validateText(schema, tree, 'properties')), (result) => {
    if (!result.issues) return result.value;
    const problems = result.issues.map((issue) => {
      const key = keyOf(pathOf(issue));
      const value = valueAt(tree, pathOf(issue));
      if (value === undefined) return missingProperty(environment, key);
      return badProperty(environment, key, withoutValue(issue.message, value));
    });
    throw new StartupError(`The configuration under "${prefix}"`, problems);
  });
}

/** The key of a member as its source spells it. */
function childKey(key: string, name: string, { sources }: Environment): string {
  const [place] = placesOfField(placesOf(sources, key), name);
  return place?.key ?? (key ? `${key}.${name}` : name);
}

function missingProperty(environment: Environment, key: string): Problem {
  const known = environment.sources.flatMap(({ entries, variables }) => (variables ? [] : [...entries.keys()]));
  const near = nearest(key, known, 2);
  return {
    code: 'MVC_MISSING_PROPERTY',
    message: `The property ${key} is not set.`,
    details: {
      Searched: environment.sources.map(({ name }) => name).join(', '),
      Fix:
        near && near !== key
          ? `${near} is set in ${environment.sourceOf(near)}. Is one of them misspelled?`
          : `Set it in one of these, for example as the variable ${variableName(key)}.`,
    },
  };
}

function badProperty(environment: Environment, key: string, why: string): Problem {
  const source = environment.sourceOf(key);
  const place = placesOf(environment.sources, key).find((each) => each.source.name === source);
  const Fix = source
    ? `Correct ${place?.key ?? key} in ${source}.`
    : `Correct the keys under it or its default, or set it, for example as the variable ${variableName(key)}.`;
  return {
    code: 'MVC_BAD_PROPERTY',
    message: `The property ${key} is not valid. ${why}`,
    details: { Source: source, Fix },
  };
}
