import { type ApplicationContext, MvcError, type ValueType } from '@mvc/core';
import { isListType, isValueType, run, validate } from '@mvc/core/internal';
import type { HttpRequest } from '../../http/request/request.js';
import { toJson } from '../../http/text/to-json.js';
import { BindingResult, MethodArgumentNotValidException } from '../../strategies/view/binding-result.js';
import { type FormShape, requireConverters } from '../forms/form-shape.js';
import { fromJson } from '../forms/json-binding.js';
import { addIssues, checkFields } from '../forms/schema-check.js';
import { DeclaredResult } from '../results/declared/declared-result.js';
import { settingsOf } from '../settings/mvc-settings.js';
import { ofKind } from './body-check.js';
import { parseJson } from './parse-json.js';

const SUBJECT = 'The message';

/** Reads JSON that is no request's body, such as a socket's message, by the rules and limits of `@RequestBody`. */
export class JsonMessageReader {
  readonly #type: ValueType;
  readonly #shape: FormShape | undefined;

  /** It throws for a type that cannot be read. The context is the servlet's, whose converters apply. */
  constructor(type: ValueType, context: ApplicationContext) {
    this.#type = requireType(type);
    this.#shape = isOpen(type) ? undefined : settingsOf(context).shapes.of(type);
    if (this.#shape) requireConverters(this.#shape);
  }

  /** Gives the value as its type makes it. For bad text, it rejects with the `ErrorResponseException` that a body would cause. */
  async read(text: string, request: HttpRequest): Promise<unknown> {
    const shape = this.#shape;
    const json = parseJson(text, request.limits.jsonDepth, SUBJECT);
    if (!shape) return ofKind(json, this.#type, SUBJECT);
    const result = shape.schema && (await validate(shape.schema, json));
    if (result && !result.issues) return result.value;

    const errors = new BindingResult(json, 'message');
    if (result) addIssues(errors, result, json, shape);
    else await run(checkFields((errors.target = await run(fromJson(json, shape, errors))), shape, errors, false));
    if (result || errors.hasErrors()) throw new MethodArgumentNotValidException(errors);
    return errors.target;
  }
}

/** Writes JSON that is no response's body, such as a socket's message, by the rules of `returns`. */
export class JsonMessageWriter {
  readonly #result: DeclaredResult;

  /** It throws for a type that does not say what is sent. Its errors name the type as the `option` of the `owner`. */
  constructor(type: ValueType, context: ApplicationContext, owner: string, option: string) {
    this.#result = new DeclaredResult(requireType(type), owner, settingsOf(context), option);
  }

  /** Gives the JSON of what the type declares of the value. In the `dev` profile and in tests, it checks the value too. */
  write(value: unknown, request: HttpRequest): string {
    return toJson(this.#result.message(value, request));
  }
}

function requireType(type: ValueType): ValueType {
  if (isValueType(type)) return type;
  throw new MvcError(
    'MVC_BAD_DEFINITION',
    'The type of a message must be a schema, a class, a simple type or a list of one.',
  );
}

function isOpen(type: ValueType): boolean {
  return isListType(type) ? isOpen(type[0]) : type === Object || type === Array;
}
