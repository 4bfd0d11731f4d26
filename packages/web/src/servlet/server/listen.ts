import type { AddressInfo } from 'node:net';
import { messageOf, MvcError } from '@mvc/core';
import type { FastifyInstance } from 'fastify';

/** Gives the host with the real port. `portKey` is what a failure tells the user to change. */
export async function listen(
  fastify: FastifyInstance,
  host = '127.0.0.1',
  port: number,
  portKey: string,
): Promise<string> {
  try {
    // For `localhost` Fastify would start a second, hidden server, which a shutdown could not drain.
    await fastify.listen({ host: host === 'localhost' ? '127.0.0.1' : host, port });
  } catch (cause) {
    const failures: Readonly<Record<string, string | undefined>> = {
      EADDRINUSE: `the port is in use. Stop what is using it, or set another ${portKey}.`,
      EACCES: `this user may not use the port. Set a ${portKey} above 1023.`,
      EADDRNOTAVAIL: `this machine has no such address. Set another ${portKey.replace('port', 'host')}.`,
    };
    const why = failures[(cause as { code?: string }).code ?? ''] ?? messageOf(cause);
    throw new MvcError('MVC_CANNOT_LISTEN', `The app cannot listen on ${host}:${port}: ${why}`, { cause });
  }
  return `${host.includes(':') ? `[${host}]` : host}:${(fastify.server.address() as AddressInfo).port}`;
}
