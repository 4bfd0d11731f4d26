import { ApplicationContext, bean, type BeanSource, feature, settingsBean } from '@mvc/core';
import { WebSocketHandlerAdapter } from './handler-adapter.js';
import { WebSocketHandlerMapping } from './handler-mapping.js';
import { checkedSettings, GivenSettings, Settings, TYPES, type WebSocketOptions } from './settings.js';
import { SocketServer } from './socket-server.js';

/** Ahead of the standard strategies, since a page may have the same path as its socket. */
const ORDER = -2;

/**
 * The feature that serves `@WebSocketMapping` methods. List it in the root's `beans`.
 *
 * @example
 * ```ts
 * const beans = [webSockets({ maxSockets: 50_000 })];
 * ```
 */
export function webSockets(options: WebSocketOptions = {}): BeanSource {
  return feature('websocket', {
    beans: [bean(WebSocketHandlerMapping, { inject: [ApplicationContext], order: ORDER })],
    internal: [
      settingsBean(GivenSettings, { prefix: 'websocket', types: TYPES, defaults: options }),
      bean(Settings, { inject: [GivenSettings], factory: checkedSettings }),
      bean(SocketServer, { inject: [Settings] }),
      bean(WebSocketHandlerAdapter, { inject: [SocketServer, ApplicationContext], order: ORDER }),
    ],
  });
}
