import { createReadStream } from 'node:fs';
import { sep } from 'node:path';
import { CacheControl } from '../../http/headers/cache-control.js';
import { checkNotModified } from '../../http/response/conditional.js';
import { HttpRequestMethodNotSupportedException } from '../../http/errors/exceptions.js';
import { existingDirectory } from '../../http/settings/existing-directory.js';
import { PerMatching } from '../../http/path/path-matching.js';
import type { Pattern } from '../../http/path/pattern.js';
import { pipeBody } from '../../http/response/pipe-body.js';
import { applyRange } from '../../http/response/ranges.js';
import type { HttpRequest } from '../../http/request/request.js';
import type { HttpResponse } from '../../http/response/response.js';
import { dispatchOf, servletSettingsOf } from '../dispatch-state.js';
import { HttpRequestHandler } from './contracts.js';
import { noHandlerFor } from './no-handler.js';
import type { ResourceOptions } from './resource-options.js';
import { contentTypeOfFile, findStaticFile, type StaticFile } from './static-files.js';

/**
 * Serves the files of one folder. It does not serve names that start with a dot, or follow symbolic links out of the
 * folder.
 */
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

  /** @internal */
  readsAgain(file: string): boolean {
    return file.startsWith(this.#root + sep);
  }

  async handleRequest(request: HttpRequest, response: HttpResponse): Promise<void> {
    const { method, dispatcherType } = request;
    const skipped = this.#skippedSegments.get(servletSettingsOf(request).paths);
    const segments = (request.match?.segments ?? request.lookupSegments).slice(skipped);
    const file = await findStaticFile(this.#root, segments);
    if (!file) throw noHandlerFor(request, request.path);
    // As an error page or a part of a page, a file is just text: the request's conditions are about something else.
    const isWholeAnswer = dispatcherType === 'REQUEST' || dispatcherType === 'FORWARD';
    if (isWholeAnswer) {
      if (method === 'OPTIONS') return response.header('allow', 'GET, HEAD, OPTIONS').send();
      if (method !== 'GET' && method !== 'HEAD') {
        throw new HttpRequestMethodNotSupportedException(method, ['GET', 'HEAD']);
      }
      if (this.#isNotModified(request, response, file)) return;
    }
    response.header('content-type', await contentTypeOfFile(segments.at(-1) ?? ''));
    await sendFile(file, request, response);
  }

  #isNotModified(request: HttpRequest, response: HttpResponse, { stats: { size, mtime } }: StaticFile): boolean {
    const isDevelopment = dispatchOf(request)?.context.environment.activeProfiles.includes('dev');
    const cacheControl = isDevelopment ? 'no-cache' : this.#cacheControl;
    if (cacheControl) response.header('cache-control', cacheControl);
    const etag = `W/"${size.toString(16)}-${mtime.getTime().toString(16)}"`;
    return checkNotModified(request, response, { etag, lastModified: mtime });
  }
}

async function sendFile(
  { realPath, stats: { size } }: StaticFile,
  request: HttpRequest,
  response: HttpResponse,
): Promise<void> {
  response.header('content-length', size);
  const { start, end } = applyRange(request, response, size) ?? { start: 0, end: size };
  if (start < end) {
    await pipeBody(createReadStream(realPath, { start, end: end - 1 }), request, response, (chunk: Buffer) => chunk);
  }
  if (!response.isCommitted) response.send();
}
