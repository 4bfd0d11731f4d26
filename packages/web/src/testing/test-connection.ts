import type { IncomingHttpHeaders } from 'node:http';
import type { Duplex } from 'node:stream';

/** A connection to the app under test, for a client of another protocol to make its own request on. */
export interface TestConnection {
  /** The path with its query. */
  readonly url: string;
  /** The headers that the test client would send there, cookies included. */
  readonly headers: Readonly<Record<string, string>>;
  /** The client's end. Give it to the `createConnection` of Node's `request`. */
  readonly connection: Duplex;
  /** Puts the cookies of a response in the client's jar. */
  acceptCookies(headers: IncomingHttpHeaders): void;
  /** Hangs up, and resolves when the request is over. */
  close(): Promise<void>;
}
