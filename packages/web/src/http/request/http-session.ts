/** What the server remembers of one client. It is stored, and its cookie sent, only once something is written to it. */
export abstract class HttpSession {
  /** The value of the session cookie. Whoever knows it can use the session, so do not log it. */
  abstract readonly id: string;
  /** Whether the session was created in this request, so that the client does not have its cookie yet. */
  abstract readonly isNew: boolean;
  /** Returns an attribute, or `undefined`. The type `T` is not checked. */
  abstract getAttribute<T = unknown>(name: string): T | undefined;
  /** Stores a value. `undefined` removes the attribute. Later changes inside a stored object are saved too. */
  abstract setAttribute(name: string, value: unknown): void;
  abstract removeAttribute(name: string): void;
  abstract getAttributeNames(): string[];
  /** Gives the session a new id and keeps its attributes. Call it when someone logs in. */
  abstract changeId(): string;
  /** Ends the session and discards its attributes. Call it when someone logs out. */
  abstract invalidate(): void;
}
