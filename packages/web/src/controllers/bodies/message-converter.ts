import type { Awaitable, ValueType } from '@mvc/core';
import type { Limits } from '../../http/request/limits.js';
import type { MediaType } from '../../http/headers/media-type.js';

/** Reads request bodies, writes response bodies, or both. A bean of this type is asked after the standard ones. */
export abstract class HttpMessageConverter {
  /** The types or ranges that it serves, the preferred one first. */
  abstract readonly mediaTypes: readonly string[];

  /**
   * Whether it can read a body into this type. It is asked once for each parameter, at start-up. An untyped body has
   * the type `Object`.
   */
  canRead?(type: ValueType): boolean;
  /** Parses a body, which is never empty. If it throws, the client gets 400. */
  read?(body: Buffer, contentType: MediaType, type: ValueType, limits: Limits): Awaitable<unknown>;
  /** Whether it can write this value as a response body. */
  canWrite?(value: unknown): boolean;
  /** Turns a value into a body. A string is then encoded in the content type's charset, UTF-8 by default. */
  write?(value: unknown, contentType: MediaType): string | Uint8Array;
}
