import { andThen, type Awaitable, ConversionError, messageOf, type ValueType } from '@mvc/core';
import {
  attempt,
  handled,
  isListType,
  isSchema,
  itemsOf,
  mapInTurn,
  nameOfType,
  type ProblemError,
  type TextReader,
  type Texts,
} from '@mvc/core/internal';
import {
  ErrorResponseException,
  MethodArgumentTypeMismatchException,
  MissingRequestValueException,
} from '../../http/errors/exceptions.js';
import { wildcardSegments } from '../../http/path/express-pattern.js';
import { dispatchOf } from '../../strategies/dispatch-state.js';
import type { ArgumentSupplier, ArgumentTools, Invocation } from '../adapter/invocation.js';
import type { MethodParameter } from '../declarations/handler-method.js';
import type { ParameterBinding, ParameterSource } from '../declarations/parameter-binding.js';
import type { MvcSettings } from '../settings/mvc-settings.js';
import { badParameter, declaredType, TYPE_CHOICES, unknownType } from './parameter-problems.js';
import { indexedValues, mapFinder, valueFinder } from './request-values.js';

const WORDS: Partial<Record<ParameterSource, readonly [kind: string, decorator: string]>> = {
  query: ['parameter', 'RequestParam'],
  path: ['path variable', 'PathVariable'],
  matrix: ['matrix variable', 'MatrixVariable'],
  header: ['header', 'RequestHeader'],
  cookie: ['cookie', 'CookieValue'],
  requestAttribute: ['request attribute', 'RequestAttribute'],
  sessionAttribute: ['session attribute', 'SessionAttribute'],
};

const TYPES_OF_DEFAULTS: Readonly<Record<string, string>> = { number: 'Number', boolean: 'Boolean', bigint: 'BigInt' };

/** Prepares a parameter that is one value of the request, found by its name. */
export function namedValue(
  parameter: MethodParameter,
  binding: ParameterBinding,
  tools: ArgumentTools,
): ArgumentSupplier {
  const { settings } = tools;
  const { source, name = '', required } = binding;
  const [kind = '', decorator = ''] = WORDS[source] ?? [];
  const type = binding.type ?? declaredType(parameter);
  const isAttribute = source.endsWith('Attribute');
  const converter = type && settings.conversion.readerFor(type);
  if (!isAttribute && !type) throw unknownType(parameter, example(decorator, name, parameter, binding));
  const needsEditor = !isAttribute && !converter;
  if (needsEditor && !tools.hasBinderMethod(parameter.handlerMethod, name)) throw noConverter(parameter, type);
  const read = needsEditor ? () => refuse(noConverter(parameter, type)) : converter;
  checkPathVariable(parameter, source === 'path' ? name : binding.pathVar);

  const find = valueFinder(binding, isListType(type) || isSchema(type));
  const fallback = defaultOf(parameter, binding, converter, settings);
  const defaultFor = (invocation: Invocation): unknown => {
    const given = fallback?.();
    return read && needsEditor && typeof given === 'string' ? convert(given, read, type, name, invocation) : given;
  };
  const isIndexable = source === 'query' && isListType(type);
  const readItem = source === 'path' && isListType(type) ? settings.conversion.readerFor(type[0]) : undefined;
  const valueOf = (raw: unknown, invocation: Invocation): Awaitable<unknown> => {
    const segments = readItem && wildcardSegments(invocation.request.match?.variables, name);
    if (segments && isListType(type)) {
      return mapInTurn(segments, (each) => convert(each, readItem, type[0], name, invocation));
    }
    if (raw === undefined || !read || (isAttribute && typeof raw !== 'string')) return raw;
    return fallback && isEmpty(raw as Texts) ? undefined : convert(raw as Texts, read, type, name, invocation);
  };
  return (invocation) => {
    const { request } = invocation;
    const raw = find(request) ?? (isIndexable ? indexedValues(request, name) : undefined);
    const found = andThen(valueOf(raw, invocation), (value) => value ?? defaultFor(invocation));
    return andThen(found, (value) => {
      if (value === undefined && required) {
        throw source === 'path' && raw === undefined
          ? notInPattern(name)
          : new MissingRequestValueException(kind, name);
      }
      const dispatch = source === 'path' && value !== undefined && dispatchOf(request);
      if (dispatch) (dispatch.pathVariables ??= {})[name] = value;
      return value;
    });
  };
}

/** Prepares a parameter that is every value of one source, by name. */
export function valueMap(parameter: MethodParameter, binding: ParameterBinding): ArgumentSupplier {
  const { type } = binding;
  const isOfTexts = type === undefined || type === Object || (isListType(type) && type[0] === String);
  if (!isOfTexts || declaredType(parameter) || parameter.type === Array) {
    const fix = `Parameter names are lost at run time, so give it: @${WORDS[binding.source]?.[1]}('name').`;
    throw badParameter('MVC_BAD_PARAMETER', parameter, 'has no name', fix);
  }
  checkPathVariable(parameter, binding.pathVar);
  const find = mapFinder(binding);
  const keepsAll = isListType(binding.type);
  return ({ request }) =>
    Object.fromEntries(Array.from(find(request), ([name, texts]) => [name, keepsAll ? [...texts] : texts[0]]));
}

function convert(
  texts: Texts,
  read: TextReader,
  type: ValueType | undefined,
  name: string,
  invocation: Invocation,
): Awaitable<unknown> {
  const binder = invocation.binderFactory.hasBinderMethods ? invocation.createBinder(undefined, name) : undefined;
  const edit = (): Awaitable<unknown> => {
    const editor = binder?.editorFor(isListType(type) ? type[0] : type, name);
    if (!editor) return read(texts);
    return isListType(type) ? mapInTurn(itemsOf(texts), editor) : editor([texts].flat().join(','));
  };
  const refuse = (error: unknown): never => {
    if (!(error instanceof ConversionError)) throw error;
    const rejected = typeof texts !== 'string' && texts.length === 1 ? texts[0] : texts;
    throw new MethodArgumentTypeMismatchException(name, rejected, error);
  };
  return attempt(
    () => andThen(binder?.ready, edit),
    (value) => value,
    refuse,
  );
}

/** A default that is text or a list is made anew each time, so that no request can change it for the next. */
function defaultOf(
  parameter: MethodParameter,
  binding: ParameterBinding,
  read: TextReader | undefined,
  { context }: MvcSettings,
): (() => unknown) | undefined {
  const given = binding.default;
  if (given === undefined) return undefined;
  if (typeof given !== 'string') return Array.isArray(given) ? () => [...(given as unknown[])] : () => given;
  const text = context.environment.resolveRequiredPlaceholders(given);
  const supply = (): unknown => (read ? read(text) : text);
  try {
    // What an async converter makes of it shows only in a request.
    void handled(supply());
  } catch (error) {
    throw badParameter('MVC_BAD_PARAMETER', parameter, 'has a default that is not of its type', messageOf(error));
  }
  return supply;
}

function noConverter(parameter: MethodParameter, type: ValueType | undefined): ProblemError {
  const fix = 'Add a Converter bean for it, or use another type.';
  return badParameter(
    'MVC_NO_CONVERTER',
    parameter,
    `has the type ${nameOfType(type)}, which cannot be read from text`,
    fix,
  );
}

function refuse(error: Error): never {
  throw error;
}

function checkPathVariable(parameter: MethodParameter, name: string | undefined): void {
  const known = parameter.handlerMethod.pathVariables;
  if (name === undefined || !known || known.has(name)) return;
  const fix =
    known.size > 0
      ? `The method's patterns have ${[...known].map((each) => `{${each}}`).join(', ')}.`
      : `Add {${name}} to its path.`;
  throw badParameter('MVC_BAD_PARAMETER', parameter, `wants the path variable "${name}", which no pattern has`, fix);
}

/** Only a `default` in the decorator shows which type is meant. */
function example(decorator: string, name: string, parameter: MethodParameter, binding: ParameterBinding): string {
  const given = binding.default;
  const known = Number.isInteger(given) ? 'Int' : TYPES_OF_DEFAULTS[typeof given];
  const type = parameter.type === Array ? '[Type]' : (known ?? 'Type');
  const rest =
    given === undefined
      ? 'required: false'
      : `default: ${typeof given === 'bigint' ? `${given}n` : JSON.stringify(given)}`;
  const call = `@${decorator}('${name}', ${binding.required ? type : `{ type: ${type}, ${rest} }`})`;
  return type === known ? call : `${call}, ${TYPE_CHOICES}`;
}

function isEmpty(texts: Texts): boolean {
  return texts === '' || (typeof texts !== 'string' && texts.length === 1 && texts[0] === '');
}

/** The handler has several patterns, and is wrong to require a variable that one of them lacks. */
function notInPattern(name: string): ErrorResponseException {
  return new ErrorResponseException(500, {
    code: 'MVC_MISSING_VALUE',
    cause: new Error(`The matched pattern has no variable "${name}".`),
  });
}
