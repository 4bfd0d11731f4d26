import { ServerResponse } from 'node:http';
import { type Awaitable, type Problem } from '@mvc/core';
import { andThen, collecting, isPromise } from '@mvc/core/internal';
import type { Invocation } from '../invocation/argument-resolver.js';
import { ModelMethod } from '../arguments/parameter-decorators.js';
import { declaredType } from '../arguments/parameter-problems.js';
import { type ArgumentTools, prepareArgument, type PreparedArgument } from '../arguments/prepare-argument.js';
import { DeclaredStatus } from '../declarations/response-status.js';
import type { HandlerMethod } from '../declarations/handler-method.js';
import { HttpResponse } from '../../http/response.js';
import { handleReturnValue, type ReturnPlan } from '../returns/return-values.js';
import { BodyMark } from '../declarations/mapping-decorators.js';

export type MethodTools = ArgumentTools & Pick<ReturnPlan, 'handlers' | 'advices'>;

const DEFAULT_ASYNC_TIMEOUT = 30_000;
const PROVIDED: PreparedArgument = { resolver: 'the caller', supply: (invocation) => invocation.provided };

/** A method with its argument resolvers and its way of answering, all chosen beforehand. */
export class MethodPlan {
  readonly arguments: readonly PreparedArgument[];
  readonly #returns: ReturnPlan;
  readonly #status: DeclaredStatus | undefined;
  readonly #readsParameters: boolean;

  /** The parameter at `providedIndex` gets `invocation.provided`. */
  constructor(
    readonly handlerMethod: HandlerMethod,
    tools: MethodTools,
    problems: Problem[],
    providedIndex = -1,
  ) {
    const { parameters } = handlerMethod;
    const { writer, options } = tools.settings;
    this.arguments = parameters.map((parameter) => {
      return parameter.index === providedIndex
        ? PROVIDED
        : (collecting(problems, () => prepareArgument(parameter, tools)) ?? PROVIDED);
    });
    this.#readsParameters = this.arguments.some(({ readsParameters }) => readsParameters);
    this.#status = handlerMethod.getAnnotation(DeclaredStatus);
    const takesResponse = parameters.some((parameter) =>
      [HttpResponse, ServerResponse].includes(declaredType(parameter) as never),
    );
    this.#returns = {
      isBody: handlerMethod.getAnnotation(BodyMark) !== undefined,
      answersItself: takesResponse || this.#status !== undefined,
      attribute: handlerMethod.getAnnotation(ModelMethod),
      handlers: tools.handlers,
      advices: tools.advices.filter((advice) => advice.supports?.(handlerMethod) ?? true),
      writer,
      asyncTimeout: options.asyncTimeout ?? DEFAULT_ASYNC_TIMEOUT,
    };
  }

  /** Resolves the arguments in order, and calls the method. */
  call(invocation: Invocation): Awaitable<unknown> {
    const reading = this.#readsParameters ? invocation.request.dispatch?.resolveMultipart() : undefined;
    const args = new Array<unknown>(this.arguments.length);
    return reading ? reading.then(() => this.#callWith(args, 0, invocation)) : this.#callWith(args, 0, invocation);
  }

  answer(value: unknown, invocation: Invocation): Awaitable<void> {
    const declared = this.#status;
    const { request, response } = invocation;
    if (!declared || response.isCommitted) return handleReturnValue(value, invocation, this.#returns);
    const { status, reason } = declared;
    if (reason) {
      return response.sendError(status, request.dispatch?.context.getMessage(reason, [], request.locale, reason));
    }
    response.status(status);
    return handleReturnValue(value, invocation, this.#returns);
  }

  /** Gives what `conclude` does, once the result has been dealt with. */
  callAndAnswer<T>(invocation: Invocation, conclude: () => T): Awaitable<T> {
    return andThen(this.call(invocation), (value) => andThen(this.answer(value, invocation), conclude));
  }

  #callWith(args: unknown[], from: number, invocation: Invocation): Awaitable<unknown> {
    for (let index = from; index < args.length; index++) {
      const value = (this.arguments[index] as PreparedArgument).supply(invocation);
      args[index] = value;
      if (isPromise(value)) return this.#resume(value, args, index, invocation);
    }
    return this.handlerMethod.invoke(args);
  }

  #resume(pending: Promise<unknown>, args: unknown[], index: number, invocation: Invocation): Awaitable<unknown> {
    return andThen(pending, (value) => {
      args[index] = value;
      return this.#callWith(args, index + 1, invocation);
    });
  }
}
