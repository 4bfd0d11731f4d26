import type { Readable, Writable } from 'node:stream';
import { HttpMessageNotReadableException, LimitExceededException } from '../../http/errors/exceptions.js';
import { MediaType } from '../../http/headers/media-type.js';
import { ChunkList } from '../../http/memory/chunk-list.js';
import { readText } from '../../http/request/url-encoded.js';
import type { MultipartContent, MultipartField } from './multipart-resolver.js';
import { type PartHeaders, readPartHeaders } from './part-headers.js';
import { UploadedFile } from './uploaded-file.js';

export interface MultipartSettings {
  readonly maxFileSize: number;
  readonly maxRequestSize: number;
  readonly maxParts: number;
  readonly maxFieldSize: number;
  readonly fileSizeThreshold: number;
  readonly directory: string;
}

type Limit = Exclude<keyof MultipartSettings, 'fileSizeThreshold' | 'directory'>;

export function overLimit(subject: string, key: Limit, settings: MultipartSettings): LimitExceededException {
  return new LimitExceededException(413, subject, `multipart.${key}`, settings[key]);
}

/** Collects the parts of one request from a parser that never pauses: the pace is set here, a chunk at a time. */
export class MultipartReader {
  readonly #settings: MultipartSettings;
  readonly #fields: { readonly headers: PartHeaders; readonly chunks: ChunkList }[] = [];
  readonly #files: UploadedFile[] = [];
  /** Files that have had data since the last spill. */
  readonly #growing = new Set<UploadedFile>();
  readonly #ended: Promise<unknown>[] = [];
  #partCount = 0;
  #fieldBytes = 0;
  /** Of all files together. */
  #bytesInMemory = 0;
  #failure: unknown;

  constructor(settings: MultipartSettings) {
    this.#settings = settings;
  }

  async read(body: Readable, parser: Writable): Promise<MultipartContent> {
    const finished = new Promise((resolve) => parser.on('finish', resolve).on('error', resolve));
    parser.on('error', (cause) => (this.#failure ??= cutShort(cause)));
    parser.on('part', (part: Readable) => this.#onPart(part));
    try {
      let size = 0;
      for await (const chunk of chunksOf(body)) {
        size += chunk.length;
        if (size > this.#settings.maxRequestSize) {
          throw overLimit('The size of the request', 'maxRequestSize', this.#settings);
        }
        await new Promise((resolve) => parser.write(chunk, resolve));
        await this.#spill();
      }
      parser.end();
      await finished;
      if (!this.#failure) await Promise.all(this.#ended);
      await this.#spill();
      if (this.#fields.length + this.#files.length < this.#partCount) {
        throw new HttpMessageNotReadableException('The headers of a part do not end with an empty line.');
      }
      for (const file of this.#files) await file.close();
      const files = this.#files.filter(({ originalFilename, size }) => originalFilename !== '' || size > 0);
      return { fields: this.#fields.map(({ headers, chunks }) => toField(headers, chunks)), files };
    } catch (error) {
      this.#failure ??= error;
      await Promise.allSettled(this.#files.map((file) => file.discard()));
      throw error;
    }
  }

  #onPart(part: Readable): void {
    let receive: ((chunk: Buffer) => void) | undefined;
    this.#ended.push(new Promise((resolve) => part.on('end', resolve).on('error', resolve)));
    this.#guarded(() => {
      if (++this.#partCount > this.#settings.maxParts) {
        throw overLimit('The number of parts', 'maxParts', this.#settings);
      }
    });
    part.on('header', (raw: Record<string, string[]>) => {
      this.#guarded(() => {
        const headers = readPartHeaders(raw);
        const isFile = headers.filename !== undefined || /^application\/octet-stream/i.test(headers.contentType ?? '');
        receive = isFile ? this.#startFile(headers) : this.#startField(headers);
      });
    });
    part.on('data', (chunk: Buffer) => this.#guarded(() => receive?.(chunk)));
  }

  #startFile(headers: PartHeaders): (chunk: Buffer) => void {
    const file = new UploadedFile(headers);
    this.#files.push(file);
    return (chunk) => {
      if (file.size + chunk.length > this.#settings.maxFileSize) {
        throw overLimit('The size of a file', 'maxFileSize', this.#settings);
      }
      file.append(chunk);
      this.#bytesInMemory += chunk.length;
      this.#growing.add(file);
    };
  }

  #startField(headers: PartHeaders): (chunk: Buffer) => void {
    const chunks = new ChunkList();
    this.#fields.push({ headers, chunks });
    return (chunk) => {
      this.#fieldBytes += chunk.length;
      if (this.#fieldBytes > this.#settings.maxFieldSize) {
        throw overLimit('The size of the fields', 'maxFieldSize', this.#settings);
      }
      chunks.add(chunk);
    };
  }

  async #spill(): Promise<void> {
    const { fileSizeThreshold, directory } = this.#settings;
    for (const file of this.#growing) {
      this.#growing.delete(file);
      if (!this.#failure && (file.isSpilled || this.#bytesInMemory > fileSizeThreshold)) {
        this.#bytesInMemory -= file.bytesInMemory;
        await file.spill(directory);
      }
      // A request may have a thousand files, and the process has few descriptors.
      if (file !== this.#files.at(-1)) await file.close();
    }
    if (this.#failure) throw this.#failure;
  }

  /** What a listener throws would otherwise end the process. */
  #guarded(action: () => void): void {
    try {
      if (!this.#failure) action();
    } catch (error) {
      this.#failure = error;
    }
  }
}

/** Stopping early leaves the socket open for the refusal. */
async function* chunksOf(body: Readable): AsyncIterable<Buffer> {
  try {
    yield* body.iterator({ destroyOnReturn: false });
  } catch (cause) {
    throw cutShort(cause);
  }
}

function cutShort(cause: unknown): HttpMessageNotReadableException {
  return new HttpMessageNotReadableException('The multipart body ends before its closing boundary.', cause);
}

function toField({ name, contentType }: PartHeaders, chunks: ChunkList): MultipartField {
  const charset = contentType && MediaType.parse(contentType)?.charset;
  return { name, contentType, value: readText(chunks.take(), charset) };
}
