import { MvcError } from '@mvc/core';
import type { RedisAddress } from './redis-address.js';

/** A Redis server or a cluster. While it is out of reach, scripts fail at once. */
export interface ScriptRunner {
  /** Where it can be reached, as far as is known. */
  readonly addresses: readonly RedisAddress[];
  /** Resolves after the first attempt to connect, whether or not it succeeded. */
  open(): Promise<void>;
  run(script: string, keys: readonly [string, ...string[]], args?: readonly string[]): Promise<unknown>;
  publish(channel: string, message: string): Promise<void>;
  /** Throws unless all of it answers. */
  check(): Promise<void>;
  close(): void;
}

export function evalCommand(script: string, keys: readonly string[], args: readonly string[] = []): string[] {
  return ['EVAL', script, String(keys.length), ...keys, ...args];
}

/** Needs no right but `eval`, which the store has anyway. */
export const PROBE: readonly string[] = evalCommand('return 1', []);

export function unavailable(message: string, cause?: unknown): MvcError {
  return new MvcError('MVC_REDIS_UNAVAILABLE', message, { cause });
}

export function messageOf(error: unknown): string {
  // A name with several addresses fails with one error for each, and no message.
  if (error instanceof AggregateError) return error.errors.map(messageOf).join('; ');
  return String((error as Partial<Error> | undefined)?.message ?? error);
}
