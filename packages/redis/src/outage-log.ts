import { Logger } from '@mvc/core';
import { nameOf, type RedisAddress } from './redis-address.js';
import { messageOf } from './script-runner.js';

/** Logs the outage of a server once, however many connections notice it. */
export class OutageLog {
  logger: Logger | undefined;
  /** By server, the connections that have failed and have not worked since. */
  readonly #failing = new Map<string, Set<object>>();

  /** `effect` says what an outage means for the app. */
  constructor(private readonly effect: string) {}

  get hasOutage(): boolean {
    return this.#failing.size > 0;
  }

  failed(connection: object, address: RedisAddress, err: unknown): void {
    const server = nameOf(address);
    const isRefused = /^(WRONGPASS|NOAUTH|NOPERM|ERR AUTH)/.test(messageOf(err));
    const state = isRefused ? 'refuses the user or password of the url' : 'is out of reach';
    if (!this.#failing.has(server)) this.logger?.error({ err }, `Redis at ${server} ${state}: ${this.effect}`);
    this.#failing.set(server, (this.#failing.get(server) ?? new Set()).add(connection));
  }

  recovered(connection: object, address: RedisAddress): void {
    const server = nameOf(address);
    const failing = this.#failing.get(server);
    if (!failing?.delete(connection) || failing.size > 0) return;
    this.#failing.delete(server);
    this.logger?.info(`Redis at ${server} is back`);
  }
}
