import type { FastifyInstance } from 'fastify';

/**
 * Fastify tells its plugins to let their clients go, as WebSockets must, and then closes its server and cuts the
 * connections. It has no option to wait in between, so the server's own two methods do.
 */
export function closeFastifyAfter(fastify: FastifyInstance, drained: Promise<void>): Promise<undefined> {
  const { server } = fastify;
  const closeServer = server.close.bind(server);
  server.closeAllConnections = () => {};
  server.close = (done) => {
    void drained.then(() => closeServer(done));
    return server;
  };
  return fastify.close();
}
