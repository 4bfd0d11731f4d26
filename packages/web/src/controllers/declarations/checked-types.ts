import type {
  AbstractClass,
  Argument,
  Awaitable,
  CheckedMethodDecorator,
  StandardDecorator,
  Stated,
  ValueOf,
  ValueType,
} from '@mvc/core';
import type { ProblemDetail } from '../../http/errors/problem-detail.js';
import type { Principal } from '../../http/request/request.js';
import type { ResponseBuilder, ResponseEntity } from '../../http/response/entity.js';
import type { Callable, DeferredResult, WebAsyncTask } from '../results/later/deferred-result.js';
import type { ResponseBodyEmitter } from '../results/streams/emitters.js';
import type { SseEvent } from '../results/streams/server-sent-event.js';

/**
 * The `args` of a handler. Each entry is a parameter decorator, such as `PathVariable('id', Int)`, or a class, such as
 * `Model`.
 */
export type ArgumentList = readonly (Argument | AbstractClass)[];

/** The values that an `args` list supplies. */
export type Arguments<List> = {
  -readonly [Index in keyof List]: List[Index] extends AbstractClass<infer Instance>
    ? Instance | (List[Index] extends typeof Principal ? undefined : never)
    : List[Index] extends Argument<infer T>
      ? T
      : never;
};

/** The `returns` of a handler: the type of its body, or one such type for each status. */
export type ResultType = ValueType | Readonly<Record<number, ValueType>>;

/** `T` made read-only at every level, so that a handler may also return read-only objects and lists. */
export type Sendable<T> = T extends
  string | number | boolean | bigint | Date | Uint8Array | ((...args: never) => unknown)
  ? T
  : T extends object
    ? { readonly [Key in keyof T]: Sendable<T[Key]> }
    : T;

/** What a handler may return to send a `Body`: the value itself, an entity, a stream or a problem. */
export type Answer<Body> =
  | Body
  | ProblemDetail
  | ResponseBuilder
  | ResponseBodyEmitter
  | ResponseEntity<Body | PromiseLike<Body | null | undefined> | Streamed<Body> | ProblemDetail | undefined>
  | Streamed<Body>;

/** A stream of a list's items, or of values of any other type. */
export type Streamed<Body> = AsyncIterable<(Body extends readonly (infer Item)[] ? Item : Body) | SseEvent>;

/** What a handler whose body is a `Body` may return. */
export type HandlerResult<Body> = Awaitable<
  Answer<Body> | Callable<Answer<Body>> | DeferredResult<Answer<Body>> | WebAsyncTask<Answer<Body>>
>;

/** A function that fits an `args` list and a `returns`. Where one is `never`, that side is not checked. */
export type CheckedHandler<Args, Returns> = (
  ...args: [Args] extends [never] ? never : Extract<Arguments<Args>, readonly unknown[]>
) => [Returns] extends [never]
  ? unknown
  : HandlerResult<Sendable<Returns extends ValueType ? ValueOf<Returns> : ValueOf<Returns[keyof Returns]>>>;

/** A method decorator of both kinds. With `args` or `returns`, the compiler refuses a method that does not fit them. */
export type HandlerDecorator<Args, Returns = never> = [
  Stated<Args, ArgumentList>,
  Stated<Returns, ResultType>,
] extends [never, never]
  ? StandardDecorator<'method'> & MethodDecorator
  : CheckedMethodDecorator<NoInfer<CheckedHandler<Args, Returns>>>;

/** Says what a method is given, so that the compiler can check it and need emit no types. */
export interface ArgsOption<Args extends ArgumentList> {
  /**
   * Where each parameter of the method comes from, in order: `[PathVariable('id', Int), HttpRequest]`. An entry such as
   * `RequestParam('q')`, with no type, gives a string. Default: the decorators on the parameters.
   */
  // The compiler first tries the list without its generic calls, and `Args` is then still its default.
  readonly args?: Args | ArgumentList;
}

/** Says what a handler is given, and what it answers with. */
export interface HandlerOptions<Args extends ArgumentList, Returns extends ResultType> extends ArgsOption<Args> {
  /**
   * The type of the response body, or one type for each status: `{ 200: Book, 404: NotFound }`. Only the fields that
   * the type declares are sent. Default: the result is neither checked nor filtered.
   */
  readonly returns?: Returns;
}
