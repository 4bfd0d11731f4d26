import { AsyncResource } from 'node:async_hooks';
import type { HttpUpgradeHandler, StopReason } from '../http/connection/upgrade.js';
import type { ServletExchange } from './servlet-exchange.js';

/** Milliseconds for the client to answer a goodbye. */
const GOODBYE_TIME = 1000;

/**
 * Lets the handler have the connection until it is done, or until the app, the context or the login ends. The request
 * has left its filters by now, so it holds no lock, no time limit and no transaction. It never fails.
 */
export async function serveUpgraded(exchange: ServletExchange, handler: HttpUpgradeHandler): Promise<void> {
  const { request, response, container } = exchange;
  const { socket } = request.raw;
  const log = (err: unknown): void =>
    exchange.logger.error({ err, reqId: request.id }, 'An upgraded connection failed');
  await new Promise<void>((resolve) => response.onClose(resolve));
  // A hook of the server may have failed, and put an error in the place of the 101.
  if (response.raw.statusCode !== 101 || socket.destroyed) {
    socket.destroy();
    return response.abortWork(undefined);
  }

  // Another user's request may be what ends it, and the app's listeners must not run as that user.
  const own = new AsyncResource('UpgradedConnection');
  let cut: NodeJS.Timeout | undefined;
  const stop = (reason: StopReason = 'shutdown'): void => {
    if (cut) return;
    cut = setTimeout(() => socket.destroy(), GOODBYE_TIME).unref();
    try {
      own.runInAsyncScope(() => handler.stop(reason));
    } catch (error) {
      log(error);
    }
  };
  socket.on('close', () => own.runInAsyncScope(() => response.abortWork(undefined)));
  let watches: ((() => void) | undefined)[] = [];
  try {
    const serving = handler.serve(socket, response.headerLines);
    container.endlessStreams.add(stop);
    watches = exchange.held
      .map((each) => each.whenReplaced?.(stop))
      .concat(exchange.whenLoginEnds(response.principal, stop));
    if (container.isDraining) stop();
    await serving;
  } catch (error) {
    log(error);
  } finally {
    socket.destroy();
    clearTimeout(cut);
    container.endlessStreams.delete(stop);
    for (const forget of watches) forget?.();
  }
}
