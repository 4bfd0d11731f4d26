import type { EventEmitter } from 'node:events';

/** What is used of a client of the `pg` library. */
export interface PgClient {
  readonly processID?: number;
  /** The native client has none. */
  readonly connection?: EventEmitter;
  query(...args: unknown[]): Promise<PgResult | PgResult[]>;
  /** With an error, the pool closes the connection. */
  release(error?: Error | boolean): void;
  on(event: 'error' | 'notice', listener: (error: Error) => void): unknown;
  off(event: 'error' | 'notice', listener: (error: Error) => void): unknown;
}

/** The methods of a client that need no connection. */
export interface Escaping {
  escapeIdentifier(text: string): string;
  escapeLiteral(text: string): string;
}

export interface PgResult {
  readonly command: string | null;
}

/** A query object, a cursor or a stream, which sends its own messages. */
export interface Submittable {
  submit(...args: never[]): unknown;
  handleError?(error: unknown): void;
}

/** What is used of a `Cursor` of `pg-cursor`. */
export interface Cursor {
  read(...args: never[]): unknown;
  close(): Promise<void>;
}

export function isSubmittable(query: unknown): query is Submittable {
  return typeof (query as Partial<Submittable> | undefined)?.submit === 'function';
}

export function textOf(query: unknown): string {
  return typeof query === 'string' ? query : ((query as { text?: string } | undefined)?.text ?? '');
}

/** A stream of `pg-query-stream` holds its cursor. */
export function cursorOf(query: Submittable): Cursor | undefined {
  const cursor = ('cursor' in query ? query.cursor : query) as Partial<Cursor> | undefined;
  return typeof cursor?.read === 'function' && typeof cursor.close === 'function' ? (cursor as Cursor) : undefined;
}

export type ConnectCallback = (error: Error | undefined, client?: PgClient, release?: PgClient['release']) => void;

/** A pool's own way of giving out a client. */
export type Connect = (callback: ConnectCallback) => void;

/** Takes a client out of the pool. `receive` runs at once, since a client with no listener for errors can end the process. */
export function takeClient<T = PgClient>(connect: Connect, receive = (client: PgClient) => client as T): Promise<T> {
  return new Promise((resolve, reject) =>
    connect((error, client) => (client ? resolve(receive(client)) : reject(error))),
  );
}
