import { MvcError, ServedMark, type ValueType } from '@mvc/core';
import { type HandlerMethod, MappingKind, type MethodParameter } from '@mvc/web';

export const PROTOCOL = 'websocket';

/** What `Socket()` leaves on its parameter. */
export class SocketParameter {
  constructor(
    readonly receives: ValueType | undefined,
    readonly sends: ValueType | undefined,
    readonly protocols: readonly string[],
  ) {}
}

export function socketParametersOf({ parameters }: HandlerMethod): MethodParameter[] {
  return parameters.filter((each) => each.getAnnotation(SocketParameter));
}

class SocketKind extends MappingKind {
  override check(method: HandlerMethod): void {
    const refuse = (what: string): never => {
      throw new MvcError('MVC_BAD_DEFINITION', `${method.toString()} is a @WebSocketMapping, ${what}`);
    };
    if (socketParametersOf(method).length !== 1) refuse('so it must take one socket: args: [Socket()].');
    if (method.getAnnotations(ServedMark).some(({ decorator }) => decorator === '@Transactional')) {
      refuse(
        'and @Transactional would keep a transaction open for as long as the socket. ' +
          'Take it off the method and its class, and call a @Transactional service for each message.',
      );
    }
  }
}

export const SOCKETS: MappingKind = new SocketKind();
