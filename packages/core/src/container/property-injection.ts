import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { PropertyRequest } from '../beans/dependency.js';
import { ConversionError } from '../conversion/conversion-error.js';
import { type ConversionService, nameOfType, withoutValue } from '../conversion/conversion-service.js';
import { pathOf, valueAt } from '../conversion/schemas/key-path.js';
import { listShape, UNKNOWN } from '../conversion/schemas/shape.js';
import { shapeOf } from '../conversion/schemas/shape-of.js';
import { validateText } from '../conversion/schemas/validate-text.js';
import { isListType, isSchema } from '../conversion/value-type.js';
import { nearest } from '../errors/nearest.js';
import { type Problem, ProblemError, StartupError } from '../errors/problem.js';
import { andThen, type Awaitable } from '../flow/awaitable.js';
import { run } from '../flow/task.js';
import type { Environment } from '../environment/environment.js';
import { variableName } from '../environment/property-source.js';
import { childKey, holds, readTree } from '../environment/property-tree.js';

/** The value that `property()` or `@Value` asks for. Errors name the key and its source, never the value. */
export function resolveProperty(
  request: PropertyRequest,
  environment: Environment,
  conversion: ConversionService,
): Awaitable<unknown> {
  const isTemplate = request.key.includes('${');
  const key = /^\$\{([^:{}]+)(?::[^{}]*)?\}$/.exec(request.key)?.[1] ?? request.key;
  const mayBeAbsent = request.optional || request.default !== undefined;
  const isUnset = mayBeAbsent && key !== '' && !environment.sources.some((source) => holds(source, key));
  if (!isTemplate && !isUnset && isSchema(request.type) && isTree(request.type, key, environment)) {
    return bindProperties(environment, key, request.type);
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
  const text = isBareKey ? environment.getProperty(key) : environment.resolveRequiredPlaceholders(request.key);
  const isWholeList = isListType(request.type) && text !== undefined && text === environment.getProperty(key);
  try {
    // Reading a list by its items keeps the commas inside them.
    const texts = isWholeList
      ? (readTree(
          environment,
          key,
          listShape(() => UNKNOWN),
        ) as string[])
      : text;
    const value = texts === undefined ? undefined : read(texts);
    if (value !== undefined) return value;
    if (mayBeAbsent) return typeof request.default === 'string' ? read(request.default) : request.default;
  } catch (error) {
    throw error instanceof ConversionError ? new ProblemError(badProperty(environment, key, error.message)) : error;
  }
  throw new ProblemError(
    text === undefined ? missingProperty(environment, key) : badProperty(environment, key, 'It is blank.'),
  );
}

function isTree(schema: StandardSchemaV1, key: string, environment: Environment): boolean {
  const { kind } = shapeOf(schema);
  return kind === 'unknown' || kind === 'union' ? !environment.getProperty(key) : kind !== 'text';
}

function bindProperties(environment: Environment, prefix: string, schema: StandardSchemaV1): Awaitable<unknown> {
  const shape = shapeOf(schema);
  const tree = readTree(environment, prefix, shape) || (shape.kind === 'list' ? [] : {});
  const keyOf = (path: readonly (string | number)[]): string =>
    path.reduce<string>(
      (key, step) => (typeof step === 'number' ? `${key}[${step}]` : childKey(key, step, environment.sources)),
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
  return { code: 'MVC_BAD_PROPERTY', message: `The property ${key} is not valid. ${why}`, details: { Source: source } };
}
