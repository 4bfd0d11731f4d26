import { type ApplicationContext, type Logger, MvcError } from '@mvc/core';
import {
  type HandlerMethod,
  type HttpRequest,
  JsonMessageReader,
  JsonMessageWriter,
  type MethodParameter,
} from '@mvc/web';
import { SocketParameter, socketParametersOf } from './socket-kind.js';

export type Data = string | Uint8Array;

/** What all the sockets of one method share. */
export class Endpoint {
  /** That of the socket among the method's parameters. */
  readonly index: number;
  readonly protocols: readonly string[];
  readonly reader: JsonMessageReader | undefined;
  readonly logger: Logger;
  readonly #writer: JsonMessageWriter | undefined;

  constructor(
    readonly method: HandlerMethod,
    context: ApplicationContext,
  ) {
    const parameter = socketParametersOf(method)[0] as MethodParameter;
    const { receives, sends, protocols } = parameter.getAnnotation(SocketParameter) as SocketParameter;
    this.index = parameter.index;
    this.protocols = protocols;
    this.logger = context.logger;
    this.reader = receives === undefined ? undefined : new JsonMessageReader(receives, context);
    this.#writer = sends === undefined ? undefined : new JsonMessageWriter(sends, context, method.toString(), 'sends');
  }

  encode(message: unknown, request: HttpRequest): Data {
    if (this.#writer) return this.#writer.write(message, request);
    if (typeof message === 'string' || ArrayBuffer.isView(message)) return message as Data;
    throw new MvcError(
      'MVC_BAD_RETURN_VALUE',
      `${this.method.toString()} has sent something that is neither text nor bytes. For JSON, give its Socket the option sends.`,
    );
  }
}
