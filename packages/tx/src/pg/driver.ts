/** What is used of a client of the `pg` library. */
export interface PgClient {
  query(...args: unknown[]): Promise<PgResult | PgResult[]>;
  /** With an error, the pool closes the connection. */
  release(error?: Error | boolean): void;
  on(event: 'error', listener: (error: Error) => void): unknown;
  off(event: 'error', listener: (error: Error) => void): unknown;
}

export interface PgResult {
  readonly command: string | null;
}

export type ConnectCallback = (error: Error | undefined, client?: PgClient, release?: PgClient['release']) => void;

/** A pool's own way of giving out a client. */
export type Connect = (callback: ConnectCallback) => void;

/** Takes a client out of the pool. `onClient` runs at once, since a client with no listener for errors can end the process. */
export function takeClient(connect: Connect, onClient?: (client: PgClient) => void): Promise<PgClient> {
  return new Promise((resolve, reject) => {
    connect((error, client) => {
      if (!client) return reject(error);
      onClient?.(client);
      resolve(client);
    });
  });
}
