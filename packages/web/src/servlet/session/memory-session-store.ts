import type { Awaitable, Logger } from '@mvc/core';
import { ownCopy } from '../../http/memory/own-copy.js';
import { positiveSetting } from '../../http/settings/positive-setting.js';
import { MemoryLocks } from './memory-locks.js';
import { type SaveOutcome, type SessionChanges, type SessionLock, SessionStore } from './session-store.js';

/** When a {@link MemorySessionStore} starts to drop sessions. */
export interface MemorySessionStoreOptions {
  /** How many sessions are kept in memory. Beyond it, the least recently used are dropped. Default 50,000. */
  readonly maxSessions?: number;
  /** The size of all sessions together, in bytes. Beyond it, the least recently used are dropped. Default 64 MiB. */
  readonly maxTotalSize?: number;
}

interface Entry {
  readonly id: string;
  readonly attributes: Map<string, string>;
  expires: number;
  size: number;
}

/**
 * Keeps sessions in this process, and is the default store. When it is full, it drops the least recently used sessions.
 */
export class MemorySessionStore extends SessionStore {
  // Each is in the order of last use. Sessions whose client has never come back are kept apart,
  // so that a crawler which ignores cookies pushes out its own sessions and not those of visitors.
  readonly #unvisited = new Map<string, Entry>();
  readonly #visited = new Map<string, Entry>();
  readonly #locks = new MemoryLocks();
  readonly #maxSessions: number;
  readonly #maxTotalSize: number;
  #totalSize = 0;
  /** Is told once, so that a full store does not fill the log too. */
  #logger: Logger | undefined;

  constructor(
    { maxSessions = 50_000, maxTotalSize = 64 * 1024 * 1024 }: MemorySessionStoreOptions = {},
    logger?: Logger,
  ) {
    super();
    this.#logger = logger;
    this.#maxSessions = positiveSetting('session.maxSessions', maxSessions);
    this.#maxTotalSize = positiveSetting('session.maxTotalSize', maxTotalSize);
  }

  /** How many sessions are held. An expired one counts until the next session is created. */
  get size(): number {
    return this.#unvisited.size + this.#visited.size;
  }

  load(id: string, timeout: number): Map<string, string> | undefined {
    const entry = this.#find(id);
    if (!entry) return undefined;
    this.#keep(entry, timeout, this.#visited);
    return new Map(entry.attributes);
  }

  save(id: string, { attributes, isNew, timeout, fencingToken }: SessionChanges): SaveOutcome {
    if (fencingToken !== undefined && !this.#locks.isHeld(id, fencingToken)) return 'fenced';
    const entry = isNew
      ? { id: ownCopy(id), attributes: new Map<string, string>(), expires: 0, size: 0 }
      : this.#find(id);
    if (!entry) return 'gone';
    if (isNew) this.#dropExpired();
    this.delete(id);
    for (const [name, text] of attributes) {
      if (text === undefined) entry.attributes.delete(name);
      else entry.attributes.set(ownCopy(name), ownCopy(text));
    }
    entry.size = sizeOf(entry.attributes);
    this.#makeRoom(entry.size);
    this.#keep(entry, timeout, isNew ? this.#unvisited : this.#visited);
    return 'saved';
  }

  delete(id: string): void {
    const entry = this.#visited.get(id) ?? this.#unvisited.get(id);
    this.#totalSize -= entry?.size ?? 0;
    if (!this.#visited.delete(id)) this.#unvisited.delete(id);
  }

  removeAttribute(id: string, name: string): boolean {
    return this.#find(id)?.attributes.delete(name) ?? false;
  }

  override isAlive(id: string): boolean {
    return this.#find(id) !== undefined;
  }

  lock(id: string, wait: number): Awaitable<SessionLock | undefined> {
    return this.#locks.acquire(id, wait);
  }

  #find(id: string): Entry | undefined {
    const entry = this.#visited.get(id) ?? this.#unvisited.get(id);
    if (!entry || entry.expires > Date.now()) return entry;
    this.delete(id);
    return undefined;
  }

  #keep(entry: Entry, timeout: number, entries: Map<string, Entry>): void {
    this.delete(entry.id);
    entry.expires = Date.now() + timeout;
    entries.set(entry.id, entry);
    this.#totalSize += entry.size;
  }

  #dropExpired(): void {
    for (const entries of [this.#unvisited, this.#visited]) {
      for (const id of entries.keys()) if (this.#find(id)) break;
    }
  }

  #makeRoom(size: number): void {
    while (this.size >= this.#maxSessions || (this.size > 0 && this.#totalSize + size > this.#maxTotalSize)) {
      this.#warnOfDropping();
      // Newcomers keep a share of the room, or none would last until its second request.
      const [oldest] = (this.#unvisited.size * 4 >= this.size ? this.#unvisited : this.#visited).keys();
      this.delete(oldest as string);
    }
  }

  #warnOfDropping(): void {
    const limit =
      this.size >= this.#maxSessions
        ? `${this.#maxSessions} (session.maxSessions)`
        : `${this.#maxTotalSize} (session.maxTotalSize)`;
    this.#logger?.warn(`Sessions over the limit of ${limit} are being dropped.`);
    this.#logger = undefined;
  }
}

export function sizeOf(attributes: ReadonlyMap<string, string>): number {
  let size = 0;
  for (const [name, text] of attributes) size += Buffer.byteLength(name) + Buffer.byteLength(text);
  return size;
}
