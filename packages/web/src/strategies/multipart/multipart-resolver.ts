import type { Readable } from 'node:stream';
import type { Awaitable } from '@mvc/core';
import type { HttpRequest } from '../../http/request.js';

/** An uploaded file. Its content is gone when the request ends, unless `transferTo` has kept it. */
export abstract class MultipartFile {
  /** The name of the form field. */
  abstract readonly name: string;
  /** As the client sent it. Never use it as a path. */
  abstract readonly originalFilename: string;
  abstract readonly contentType: string | undefined;
  abstract readonly size: number;
  abstract bytes(): Promise<Buffer>;
  abstract stream(): Readable;
  abstract transferTo(path: string): Promise<void>;
}

/** A part that is no file. */
export interface MultipartField {
  readonly name: string;
  readonly value: string;
  readonly contentType: string | undefined;
}

/** The parts of a request, in the order sent. A file input that was left empty is not among them. */
export interface MultipartContent {
  readonly fields: readonly MultipartField[];
  readonly files: readonly MultipartFile[];
}

/** Reads multipart requests. The dispatcher makes their fields request parameters. */
export abstract class MultipartResolver {
  /** When true, the body is read only for a handler that takes parameters, after the interceptors have let it pass. */
  declare readonly resolveLazily?: boolean;

  abstract isMultipart(request: HttpRequest): boolean;
  /** If it fails, it leaves no file behind. */
  abstract resolveMultipart(request: HttpRequest): Awaitable<MultipartContent>;
  /** Is called once for each content that was resolved, however the request ends. */
  abstract cleanupMultipart(content: MultipartContent): Awaitable<void>;
}
