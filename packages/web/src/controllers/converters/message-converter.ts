import type { Awaitable, ValueType } from '@mvc/core';
import type { Limits } from '../../http/limits.js';
import type { MediaType } from '../../http/media-type.js';

/** Reads request bodies, writes response bodies, or both. A bean of this type is asked after the standard ones. */
export abstract class HttpMessageConverter {
  /** The types or ranges that it serves, the preferred one first. */
  abstract readonly mediaTypes: readonly string[];

  /** Is asked once, at start-up, with the type of a parameter. An untyped body has the type `Object`. */
  canRead?(type: ValueType): boolean;
  /** What it throws becomes a 400. The body is never empty. */
  read?(body: Buffer, contentType: MediaType, type: ValueType, limits: Limits): Awaitable<unknown>;
  canWrite?(value: unknown): boolean;
  /** Text is encoded in the content type's charset, UTF-8 by default. */
  write?(value: unknown, contentType: MediaType): string | Uint8Array;
}
