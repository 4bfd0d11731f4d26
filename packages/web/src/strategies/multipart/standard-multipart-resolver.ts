import { tmpdir } from 'node:os';
import type { Writable } from 'node:stream';
import { HttpMessageNotReadableException } from '../../http/errors/exceptions.js';
import { requireUncompressed } from '../../http/request/content-coding.js';
import type { HttpRequest } from '../../http/request/request.js';
import { existingDirectory } from '../../http/settings/existing-directory.js';
import { positiveSetting } from '../../http/settings/positive-setting.js';
import { MultipartReader, type MultipartSettings, overLimit } from './multipart-reader.js';
import { type MultipartContent, MultipartResolver } from './multipart-resolver.js';
import { UploadedFile } from './uploaded-file.js';

/** The limits of an upload, and where it is kept. Sizes are in bytes. */
export interface MultipartOptions {
  /** The size of one file, in bytes. A larger one gets 413. Default 10 MiB. */
  readonly maxFileSize?: number;
  /** The size of the whole body, in bytes. A larger one gets 413. Default 50 MiB. */
  readonly maxRequestSize?: number;
  /** The number of files and fields together. More get 413. Default 1,000. */
  readonly maxParts?: number;
  /**
   * The total size of the parts that are not files, in bytes. They are held in memory. More gets 413. Default 1 MiB.
   */
  readonly maxFieldSize?: number;
  /** How many bytes of one request's files are kept in memory. The others are written to temporary files. Default 64 KiB. */
  readonly fileSizeThreshold?: number;
  /** The folder for temporary files. It must exist. Default: the system's temporary folder. */
  readonly directory?: string | URL;
  /** Reads the body only after the interceptors have let the request pass. Default false. */
  readonly resolveLazily?: boolean;
}

const MIB = 1024 * 1024;
const MAX_PART_HEADER_SIZE = 8 * 1024;
// RFC 2046 allows 70. Some clients go a little over.
const MAX_BOUNDARY_LENGTH = 200;

/** Reads `multipart/form-data`, with large files in temporary files that only this user can read. */
export class StandardMultipartResolver extends MultipartResolver {
  override readonly resolveLazily: boolean;
  readonly #settings: MultipartSettings;

  constructor(options: MultipartOptions = {}) {
    super();
    const { maxFileSize = 10 * MIB, maxRequestSize = 50 * MIB, maxParts = 1000, maxFieldSize = MIB } = options;
    const { fileSizeThreshold = 64 * 1024, directory, resolveLazily = false } = options;
    this.resolveLazily = resolveLazily;
    this.#settings = {
      maxFileSize: positiveSetting('multipart.maxFileSize', maxFileSize),
      maxRequestSize: positiveSetting('multipart.maxRequestSize', maxRequestSize),
      maxParts: positiveSetting('multipart.maxParts', maxParts),
      maxFieldSize: positiveSetting('multipart.maxFieldSize', maxFieldSize),
      fileSizeThreshold:
        fileSizeThreshold === 0 ? 0 : positiveSetting('multipart.fileSizeThreshold', fileSizeThreshold),
      directory: directory === undefined ? tmpdir() : existingDirectory('multipart.directory', directory),
    };
  }

  isMultipart(request: HttpRequest): boolean {
    const type = request.headers['content-type'];
    return type !== undefined && /^multipart\/form-data\s*(;|$)/i.test(type) && request.hasBody;
  }

  async resolveMultipart(request: HttpRequest): Promise<MultipartContent> {
    requireUncompressed(request);
    const boundary = request.contentType?.parameters.get('boundary');
    if (!boundary || boundary.length > MAX_BOUNDARY_LENGTH) {
      throw new HttpMessageNotReadableException(
        `The Content-Type needs a boundary of 1 to ${MAX_BOUNDARY_LENGTH} characters.`,
      );
    }
    if (request.declaredLength() > this.#settings.maxRequestSize) {
      throw overLimit('The size of the request', 'maxRequestSize', this.#settings);
    }
    // Busboy's inner parser. The outer one calls an untyped part text/plain, and skips bad parts in silence.
    const { Dicer } = await import('@fastify/busboy');
    const config = { boundary, maxHeaderSize: MAX_PART_HEADER_SIZE, partHwm: Number.MAX_SAFE_INTEGER };
    return new MultipartReader(this.#settings).read(request.bodyStream(), new Dicer(config) as Writable);
  }

  async cleanupMultipart({ files }: MultipartContent): Promise<void> {
    await Promise.all(files.map((file) => file instanceof UploadedFile && file.discard()));
  }
}
