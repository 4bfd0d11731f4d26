import { annotate, requireKnownOptions, ServedMark } from '@mvc/core';
import type { ArgsOption, ArgumentList, HandlerDecorator, Mapping, MappingOptions } from '@mvc/web';
import { WebSocketHandlerMapping } from './handler-mapping.js';
import { SOCKETS } from './socket-kind.js';

class SocketMark extends ServedMark {
  readonly decorator = '@WebSocketMapping';
  readonly servedBy = WebSocketHandlerMapping;
  readonly fix = "List webSockets() in the root's beans.";
  readonly isIntercepted = (): boolean => false;
}

/**
 * Maps WebSocket handshakes to a controller's method. The socket is open while the method runs.
 *
 * @example
 * ```ts
 * class Rooms {
 *   ;@WebSocketMapping({ path: '/rooms/{id}', args: [PathVariable('id', Int), Socket()] })
 *   async room(id: number, socket: Socket) {
 *     await socket.send(`Welcome to room ${id}`);
 *   }
 * }
 * ```
 */
export function WebSocketMapping<const Args extends ArgumentList = never>(
  mapping: Mapping<Omit<MappingOptions, 'method' | 'consumes' | 'produces'> & ArgsOption<Args>> = {},
): HandlerDecorator<Args> {
  const options = typeof mapping === 'string' || Array.isArray(mapping) ? { path: mapping } : mapping;
  requireKnownOptions('WebSocketMapping', options, ['path', 'params', 'headers', 'condition', 'version', 'args']);
  // The media types of its class are about bodies, which a handshake does not have.
  const decorators = [
    SOCKETS.map({ ...options, method: 'GET', consumes: [], produces: [] }),
    annotate(new SocketMark()),
  ];
  return ((...site: unknown[]) => {
    for (const decorate of decorators) Reflect.apply(decorate, undefined, site);
  }) as never;
}
