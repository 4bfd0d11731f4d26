/** What the server remembers of one client. It is stored, and its cookie sent, only once something is written to it. */
export abstract class HttpSession {
  abstract readonly id: string;
  /** Whether the client has yet to learn of it. */
  abstract readonly isNew: boolean;
  abstract getAttribute<T = unknown>(name: string): T | undefined;
  /** `undefined` removes the attribute. Later changes inside a stored object are saved too. */
  abstract setAttribute(name: string, value: unknown): void;
  abstract removeAttribute(name: string): void;
  abstract getAttributeNames(): string[];
  /** Gives the session a new id and keeps its attributes. Call it when someone logs in. */
  abstract changeId(): string;
  abstract invalidate(): void;
}
