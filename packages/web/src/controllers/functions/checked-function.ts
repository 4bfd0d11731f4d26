import { type AbstractClass, type Awaitable, MvcError, ServedMark } from '@mvc/core';
import { RequestLocal } from '../../http/request/request-local.js';
import type { ArgumentList, CheckedHandler, HandlerOptions, ResultType } from '../declarations/checked-types.js';
import { checkDecoratorOptions } from '../declarations/decorator-options.js';
import { HandlerMethod } from '../declarations/handler-method.js';
import { ListedArguments } from '../declarations/listed-arguments.js';
import { DeclaredCors, DeclaredMapping, ResponseBody } from '../declarations/mapping-decorators.js';
import type { HandlerFunction } from './server-request.js';

/** The options of {@link checkedHandler}. */
export interface FunctionOptions<Args extends ArgumentList, Returns extends ResultType> extends HandlerOptions<
  Args,
  Returns
> {
  /** Decorators that a controller's method would have, such as `ResponseStatus(201)` or `Operation({ summary })`. */
  readonly annotations?: readonly MethodDecorator[];
}

type AnyFunction = (...args: never) => unknown;

/** A function with its options. A plain handler function has none. */
export class FunctionDeclaration {
  constructor(
    readonly call: AnyFunction,
    readonly options: FunctionOptions<ArgumentList, ResultType> = {},
  ) {}

  /** The function as the method of a class, which is how resolvers, return value handlers and documents know handlers. */
  asMethod(name: string, label: string): HandlerMethod {
    const { args, returns, annotations = [] } = this.options;
    class Functions {}
    const descriptor = { value: args ? this.call : () => {} };
    Object.defineProperty(Functions.prototype, name, descriptor);
    for (const decorate of [ResponseBody(), ...annotations.toReversed()]) {
      decorate(Functions.prototype, name, descriptor);
    }

    const bean = new Functions();
    const resolve = Object.assign(() => bean, { isSingleton: true });
    const method = new HandlerMethod(Functions, name, resolve, {
      args: args && new ListedArguments(args, name),
      returns,
      label,
    });
    if ([DeclaredCors, DeclaredMapping].some((kind: AbstractClass) => method.getAnnotation(kind))) {
      throw new MvcError('MVC_BAD_DEFINITION', `The annotations of ${label} can hold no mapping and no CrossOrigin.`);
    }
    return method;
  }

  /** A mark such as `Authorize` is read from a route's own function, and not from one that this calls. */
  requireNoServedMark(): void {
    const mark = this.options.annotations && this.asMethod('call', 'a function').getAnnotation(ServedMark);
    if (!mark) return;
    const message = `A checkedHandler with ${mark.decorator} must be given to the router itself. Wrap it with a filter.`;
    throw new MvcError('MVC_UNSERVED_MARK', message);
  }
}

/** Set by the adapter that is calling a router's function. */
export const FUNCTION_CALLER = new RequestLocal<(declaration: FunctionDeclaration) => Awaitable<unknown>>();

const declarations = new WeakMap<HandlerFunction, FunctionDeclaration>();

/**
 * Makes a handler for a {@link RouterFunction} from a function with `args` and `returns`. They work as they do for a
 * controller's method.
 *
 * @example
 * ```ts
 * const show = checkedHandler({ args: [PathVariable('id', Int)], returns: Book }, (id) => books.get(id));
 * const router = new RouterFunction().get('/books/{id}', show);
 * ```
 */
export function checkedHandler<const Args extends ArgumentList = readonly [], const Returns extends ResultType = never>(
  options: FunctionOptions<Args, Returns>,
  call: NoInfer<CheckedHandler<Args, Returns>>,
): HandlerFunction {
  checkDecoratorOptions('checkedHandler', options, ['args', 'returns', 'annotations']);
  const declaration = new FunctionDeclaration(call, { ...options, args: options.args ?? [] });
  const handler: HandlerFunction = ({ request }) => {
    const caller = FUNCTION_CALLER.get(request);
    if (!caller) {
      throw new MvcError('MVC_ILLEGAL_STATE', 'A checkedHandler can be called only by way of a RouterFunction.');
    }
    return caller(declaration);
  };
  declarations.set(handler, declaration);
  return Object.defineProperty(handler, 'name', { value: call.name });
}

export function declarationOf(handler: HandlerFunction): FunctionDeclaration {
  return declarations.get(handler) ?? new FunctionDeclaration(handler);
}
