import type { Readable } from 'node:stream';
import type { Awaitable } from '@mvc/core';
import type { HttpRequest } from '../../http/request/request.js';

/** An uploaded file. Its content is gone when the request ends, unless `transferTo` has kept it. */
export abstract class MultipartFile {
  /** The name of the form field. */
  abstract readonly name: string;
  /** The file's name as the client sent it. Never use it as a path. */
  abstract readonly originalFilename: string;
  /** The type that the client declared. It is not checked against the content. */
  abstract readonly contentType: string | undefined;
  /** The size of the content, in bytes. */
  abstract readonly size: number;
  /** Reads the whole content into memory. */
  abstract bytes(): Promise<Buffer>;
  /** Opens a new stream of the content. */
  abstract stream(): Readable;
  /** Copies the content to a file, and replaces any file at that path. The folder must exist. */
  abstract transferTo(path: string): Promise<void>;
}

/** A part of a multipart request that is not a file. */
export interface MultipartField {
  /** The name of the form field. */
  readonly name: string;
  /** The content of the part, as text. */
  readonly value: string;
  /** The part's own `Content-Type`, if it has one. */
  readonly contentType: string | undefined;
}

/** The parts of a request, in the order sent. A file input that was left empty is not among them. */
export interface MultipartContent {
  /** The parts that are not files. */
  readonly fields: readonly MultipartField[];
  /** The uploaded files, of all form fields. */
  readonly files: readonly MultipartFile[];
}

/** Reads multipart requests. The dispatcher makes their fields request parameters. */
export abstract class MultipartResolver {
  /** When true, the body is read only for a handler that takes parameters, after the interceptors have let it pass. */
  declare readonly resolveLazily?: boolean;

  /** Whether this resolver should read the request's body. */
  abstract isMultipart(request: HttpRequest): boolean;
  /** Reads the body into fields and files. If it fails, it must leave no temporary file behind. */
  abstract resolveMultipart(request: HttpRequest): Awaitable<MultipartContent>;
  /** Removes the temporary files. It is called once for each result of `resolveMultipart`, however the request ends. */
  abstract cleanupMultipart(content: MultipartContent): Awaitable<void>;
}
