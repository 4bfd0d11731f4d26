import { randomBytes } from 'node:crypto';
import { type Logger, MvcError } from '@mvc/core';
import { HttpSession } from '../../http/request/http-session.js';
import type { AttributeCodec } from './attribute-codec.js';

const ID_LENGTH = 43;
const NOT_IN_AN_ID = /[^\w-]/;

export function isSessionId(text: string): boolean {
  return text.length === ID_LENGTH && !NOT_IN_AN_ID.test(text);
}

/** An attribute that says, at each save, what is to be stored for it. */
export abstract class ComputedAttribute {
  /** `undefined` leaves the store as it is. */
  abstract toStored(): object | undefined;
}

/** One request's copy of a session. An attribute is decoded when first read, and saved only if its text has changed. */
export class StoredSession extends HttpSession {
  id: string;
  readonly isNew: boolean;
  /** The id that the store knows it by. It lags behind `id` until a commit. */
  storedId: string | undefined;
  isValid = true;
  onInvalidate: (() => void) | undefined;
  /** What the store held when we last heard from it. */
  texts: Map<string, string>;
  /** What this request has read or written. `undefined` marks a removal. */
  readonly #values = new Map<string, unknown>();
  /** Whether an attribute has been set or removed since `changes` was last called. */
  #isWritten = false;
  readonly #codec: AttributeCodec;
  readonly #logger: Logger;

  constructor(codec: AttributeCodec, logger: Logger, storedId?: string, texts = new Map<string, string>()) {
    super();
    this.#codec = codec;
    this.#logger = logger;
    this.id = storedId ?? newId();
    this.isNew = storedId === undefined;
    this.storedId = storedId;
    this.texts = texts;
  }

  /** Whether a commit has anything to look at. */
  get isTouched(): boolean {
    return this.#values.size > 0 || (this.storedId !== undefined && this.storedId !== this.id);
  }

  /** Whether the store has it as it is. An object that was only read may still have been changed in place. */
  get isSaved(): boolean {
    try {
      return !this.#isWritten && this.storedId === this.id && this.changes().size === 0;
    } catch {
      // The attempt to save it reports the value that cannot be stored.
      return false;
    }
  }

  getAttribute<T = unknown>(name: string): T | undefined {
    const text = this.texts.get(name);
    if (text === undefined || this.#values.has(name)) return this.#values.get(name) as T | undefined;
    try {
      const value = this.#codec.decode(text);
      this.#values.set(name, value);
      return value as T;
    } catch (err) {
      // Another release of the app may have written it, and may still want it.
      this.#logger.warn({ err, attribute: name }, 'A session attribute cannot be read, and is treated as absent');
      return undefined;
    }
  }

  setAttribute(name: string, value: unknown): void {
    if (value !== undefined) this.#requireValid();
    if (this.isValid) this.#values.set(name, value);
    this.#isWritten = true;
  }

  removeAttribute(name: string): void {
    this.setAttribute(name, undefined);
  }

  getAttributeNames(): string[] {
    if (this.#values.size === 0) return [...this.texts.keys()];
    const names = new Set([...this.texts.keys(), ...this.#values.keys()]);
    return [...names].filter((name) => !this.#values.has(name) || this.#values.get(name) !== undefined);
  }

  changeId(): string {
    this.#requireValid();
    return (this.id = newId());
  }

  invalidate(): void {
    this.isValid = false;
    this.texts.clear();
    this.#values.clear();
    this.onInvalidate?.();
  }

  changes(): Map<string, string | undefined> {
    this.#isWritten = false;
    const changes = new Map<string, string | undefined>();
    for (const [name, held] of this.#values) {
      const value = held instanceof ComputedAttribute ? held.toStored() : held;
      if (value === undefined && held !== undefined) continue;
      const text = value === undefined ? undefined : this.#codec.encode(name, value);
      if (text !== this.texts.get(name)) changes.set(name, text);
    }
    return changes;
  }

  /** Takes on what other requests have saved. An object that they left alone stays the same object. */
  reload(texts: Map<string, string>): void {
    for (const name of this.#values.keys()) if (texts.get(name) !== this.texts.get(name)) this.#values.delete(name);
    this.texts = texts;
  }

  forget(name: string): void {
    this.texts.delete(name);
    this.#values.delete(name);
  }

  #requireValid(): void {
    if (this.isValid) return;
    throw new MvcError('MVC_SESSION_INVALID', 'The session was invalidated. request.getSession() starts a new one.');
  }
}

export function withChanges(
  texts: ReadonlyMap<string, string> | undefined,
  changes: ReadonlyMap<string, string | undefined>,
): Map<string, string> {
  const merged = new Map(texts);
  for (const [name, text] of changes) {
    if (text === undefined) merged.delete(name);
    else merged.set(name, text);
  }
  return merged;
}

function newId(): string {
  return randomBytes(32).toString('base64url');
}
