import { type Awaitable, isPromise, MvcError, type ValueType } from '@mvc/core';
import { handled, isListType, isValueType, ProblemError, run, type Shape } from '@mvc/core/internal';
import { ErrorResponseException } from '../../../http/errors/exceptions.js';
import type { HttpRequest } from '../../../http/request/request.js';
import { TEST_OBSERVER } from '../../../strategies/test-observer.js';
import type { ResultType } from '../../declarations/checked-types.js';
import type { MvcSettings } from '../../settings/mvc-settings.js';
import { SseEvent } from '../streams/server-sent-event.js';
import { checkResult } from './result-check.js';
import { ResultFault } from './result-fault.js';
import { type Filter, filterFor } from './result-filter.js';
import { resultShape } from './result-shape.js';

interface Body {
  readonly type: ValueType;
  readonly shape: Shape;
  readonly filter: Filter;
}

/** A handler's `returns`, prepared. It decides what is sent and, in the `dev` profile and in tests, checks it. */
export class DeclaredResult {
  readonly #handler: string;
  readonly #isDev: boolean;
  readonly #always: Body | undefined;
  readonly #byStatus = new Map<number, Body>();

  /** `option` is what messages call the declaration. */
  constructor(
    returns: ResultType,
    handler: string,
    { conversion, context }: MvcSettings,
    private readonly option = 'returns',
  ) {
    this.#handler = handler;
    this.#isDev = context.environment.activeProfiles.includes('dev');
    const prepare = (type: ValueType): Body => {
      const shape = resultShape(type, conversion);
      return { type, shape, filter: filterFor(shape) };
    };
    try {
      if (isValueType(returns)) this.#always = prepare(returns);
      else for (const [status, type] of statusesOf(returns)) this.#byStatus.set(status, prepare(type));
    } catch (error) {
      if (!(error instanceof ResultFault)) throw error;
      throw new ProblemError({
        code: 'MVC_BAD_RETURNS',
        message: `The ${option} of ${handler}${at(error)} ${error.message}.`,
        details: {
          Fix: 'Describe the body as it is sent: a schema with no transform, a class with @Field, a simple type or a list of one.',
        },
      });
    }
  }

  /** What is to be sent of a value. Gives a promise only where a schema that checks it is async. */
  body(value: unknown, status: number, request: HttpRequest): Awaitable<unknown> {
    try {
      if ((value ?? undefined) === undefined && !this.#always && !this.#byStatus.has(status)) return value;
      const { type, filter } = this.#bodyFor(status);
      const sent = filter(value);
      const checking = this.#isChecked(request) ? run(checkResult(sent, type, true)) : undefined;
      if (!isPromise(checking)) return sent;
      return checking.then(
        () => sent,
        (error: unknown) => this.#refuse(error, request),
      );
    } catch (error) {
      return this.#refuse(error, request);
    }
  }

  isList(status: number): boolean {
    return (this.#always ?? this.#byStatus.get(status))?.shape.kind === 'list';
  }

  /** What is to be sent of each item of a stream. For a list, those are its items. */
  items(status: number, request: HttpRequest): Filter {
    return (item) => {
      if (item instanceof SseEvent) {
        const { data } = item.fields;
        return data === undefined ? item : new SseEvent({ ...item.fields, data: this.#item(data, status, request) });
      }
      return this.#item(item, status, request);
    };
  }

  /** What is to be sent of a value that is written at once, so that an async check of it comes too late to count. */
  message(value: unknown, request: HttpRequest): unknown {
    try {
      const { type, filter } = this.#bodyFor(200);
      const sent = filter(value);
      if (this.#isChecked(request)) void handled(run(checkResult(sent, type, false)));
      return sent;
    } catch (error) {
      return this.#refuse(error, request);
    }
  }

  #item(item: unknown, status: number, request: HttpRequest): unknown {
    try {
      const { type, shape, filter } = this.#bodyFor(status);
      const whole = filter(shape.kind === 'list' ? [item] : item);
      const sent = shape.kind === 'list' ? (whole as unknown[])[0] : whole;
      const itemType = shape.kind !== 'list' ? type : isListType(type) ? type[0] : shape.item().schema;
      // An item is written at once, so an async check of it comes too late to count.
      if (this.#isChecked(request)) void handled(run(checkResult(sent, itemType, false)));
      return sent;
    } catch (error) {
      return this.#refuse(error, request);
    }
  }

  #bodyFor(status: number): Body {
    const body = this.#always ?? this.#byStatus.get(status);
    if (!body) throw new ResultFault('', `has the status ${status}, for which no body is declared`);
    return body;
  }

  #isChecked(request: HttpRequest): boolean {
    return this.#isDev || TEST_OBSERVER.get(request) !== undefined;
  }

  /** Only a developer is told the place in the response. Otherwise it is in the log. */
  #refuse(error: unknown, request: HttpRequest): never {
    if (!(error instanceof ResultFault)) throw error;
    const detail = `${this.#handler} breaks its ${this.option}: the result${at(error)} ${error.message}.`;
    const cause = new MvcError('MVC_BAD_RETURN_VALUE', detail);
    throw this.#isChecked(request)
      ? new ErrorResponseException(500, { code: cause.code, problem: { detail }, cause })
      : cause;
  }
}

function statusesOf(returns: object): [number, ValueType][] {
  const entries = Object.entries(returns ?? {}) as [string, ValueType][];
  if (entries.length === 0 || !entries.every(([status, type]) => /^[2-5]\d\d$/.test(status) && isValueType(type))) {
    throw new ResultFault('', 'is neither a type nor an object of types by status');
  }
  return entries.map(([status, type]) => [Number(status), type]);
}

function at({ path }: ResultFault): string {
  return path ? `, at "${path}",` : '';
}
