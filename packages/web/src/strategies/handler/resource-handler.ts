import type { Stats } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { isAbsolute, join, relative, sep } from 'node:path';
import type { Readable } from 'node:stream';
import { CacheControl } from '../../http/cache-control.js';
import { checkNotModified } from '../../http/conditional.js';
import { HttpRequestMethodNotSupportedException, NoHandlerFoundException } from '../../http/exceptions.js';
import { existingDirectory } from '../../http/existing-directory.js';
import { PerMatching } from '../../http/path/path-matching.js';
import type { Pattern } from '../../http/path/pattern.js';
import { pipeBody } from '../../http/pipe-body.js';
import type { HttpRequest } from '../../http/request.js';
import type { HttpResponse } from '../../http/response.js';
import { servletSettingsOf } from '../dispatch-state.js';
import { HttpRequestHandler } from './contracts.js';
import type { ResourceOptions } from './resource-options.js';

const NOT_THERE = new Set(['ENOENT', 'ENOTDIR', 'ENAMETOOLONG', 'ELOOP', 'EACCES', 'EINVAL']);
const SEND_OPTIONS = { cacheControl: false, index: false } as const;

/** Serves the files of one folder, but no dotfile, and nothing that a link leads to outside it. */
export class ResourceHttpRequestHandler extends HttpRequestHandler {
  readonly #root: string;
  readonly #skippedSegments: PerMatching<number>;
  readonly #cacheControl: string;

  constructor({ pattern, directory, cacheControl }: ResourceOptions) {
    super();
    this.#skippedSegments = new PerMatching((matching) => {
      const { literals, isOpen } = matching.selection(pattern)[0] as Pattern;
      const firstVarying = literals.indexOf(undefined);
      return firstVarying === -1 ? literals.length - (isOpen ? 0 : 1) : firstVarying;
    });
    this.#root = existingDirectory(`The directory for ${pattern}`, directory);
    this.#cacheControl = new CacheControl(cacheControl).toString();
  }

  /** Names the folder, for logs and lists of routes. */
  override toString(): string {
    return `the files in ${this.#root}`;
  }

  async handleRequest(request: HttpRequest, response: HttpResponse): Promise<void> {
    const { method, dispatcherType } = request;
    const skipped = this.#skippedSegments.get(servletSettingsOf(request).paths);
    const segments = (request.match?.segments ?? request.lookupSegments).slice(skipped);
    const file = await this.#find(segments);
    if (!file) throw new NoHandlerFoundException(method, request.path);
    // As an error page or a part of a page, a file is just text: the request's conditions are about something else.
    const isWholeAnswer = dispatcherType === 'REQUEST' || dispatcherType === 'FORWARD';
    if (isWholeAnswer) {
      if (method === 'OPTIONS') return response.header('allow', 'GET, HEAD, OPTIONS').send();
      if (method !== 'GET' && method !== 'HEAD') {
        throw new HttpRequestMethodNotSupportedException(method, ['GET', 'HEAD']);
      }
      if (this.#isNotModified(request, response, file)) return;
    }
    await this.#send(segments, isWholeAnswer ? request.headers : {}, request, response);
  }

  async #find(segments: readonly string[]): Promise<Stats | undefined> {
    if (!segments.every(isServable)) return undefined;
    try {
      const path = await realpath(join(this.#root, ...segments));
      const inside = relative(this.#root, path);
      if (isAbsolute(inside) || !inside.split(sep).every(isServable)) return undefined;
      const stats = await stat(path);
      return stats.isFile() ? stats : undefined;
    } catch (error) {
      if (NOT_THERE.has((error as NodeJS.ErrnoException).code ?? '')) return undefined;
      throw error;
    }
  }

  // Not left to the library, which ignores the conditions of a request that has `Cache-Control: no-cache`.
  #isNotModified(request: HttpRequest, response: HttpResponse, { size, mtime }: Stats): boolean {
    if (this.#cacheControl) response.header('cache-control', this.#cacheControl);
    const etag = `W/"${size.toString(16)}-${mtime.getTime().toString(16)}"`;
    return checkNotModified(request, response, { etag, lastModified: mtime });
  }

  async #send(
    segments: readonly string[],
    { range, 'if-range': ifRange }: HttpRequest['headers'],
    request: HttpRequest,
    response: HttpResponse,
  ): Promise<void> {
    const { default: send } = await import('@fastify/send');
    const asked = { method: request.raw.method, headers: { range, ...(ifRange && { 'if-range': ifRange }) } };
    const path = segments.map(encodeURIComponent).join('/');
    const result = await send(asked as unknown as Readable, path, { ...SEND_OPTIONS, root: this.#root });
    const { statusCode, headers } = result;
    if (result.type !== 'file') {
      response.removeHeader('cache-control');
      if (statusCode !== 416) throw new NoHandlerFoundException(request.method, request.path);
      return response
        .status(416)
        .header('content-range', headers['Content-Range'] as string)
        .send();
    }
    if (statusCode === 206) response.status(206);
    for (const name of ['Accept-Ranges', 'Content-Type', 'Content-Length', 'Content-Range']) {
      if (headers[name] !== undefined) response.header(name, headers[name]);
    }
    await pipeBody(result.stream as AsyncIterable<Buffer>, request, response, (chunk) => chunk);
    if (!response.isCommitted) response.send();
  }
}

/** An empty segment is refused too: `/a//b` must not reach a file that an interceptor on `/a/b` guards. */
function isServable(segment: string): boolean {
  return segment !== '' && !segment.startsWith('.') && !/[/\\\0]/.test(segment);
}
