import { randomUUID } from 'node:crypto';
import { createReadStream, createWriteStream, openAsBlob } from 'node:fs';
import { type FileHandle, open, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { ChunkList } from '../../http/memory/chunk-list.js';
import { MultipartFile } from './multipart-resolver.js';
import type { PartHeaders } from './part-headers.js';

/** A file's content, in memory until it is spilled to a temporary file. */
export class UploadedFile extends MultipartFile {
  readonly name: string;
  readonly originalFilename: string;
  readonly contentType: string | undefined;
  size = 0;
  readonly #chunks = new ChunkList();
  #path: string | undefined;
  #handle: FileHandle | undefined;

  constructor({ name, filename = '', contentType }: PartHeaders) {
    super();
    this.name = name;
    this.originalFilename = filename;
    this.contentType = contentType;
  }

  async bytes(): Promise<Buffer> {
    return this.#path === undefined ? this.#copyOfMemory() : readFile(this.#path);
  }

  stream(): Readable {
    return this.#path === undefined
      ? Readable.from([this.#copyOfMemory()], { objectMode: false })
      : createReadStream(this.#path);
  }

  /** Copies, so that the result has the usual permissions and the upload can still be read. */
  transferTo(path: string): Promise<void> {
    return pipeline(this.stream(), createWriteStream(path));
  }

  /** Like `bytes`, but what is in a temporary file stays there. */
  async content(): Promise<Blob | Buffer> {
    return this.#path === undefined ? this.#copyOfMemory() : openAsBlob(this.#path);
  }

  get isSpilled(): boolean {
    return this.#path !== undefined;
  }

  get bytesInMemory(): number {
    return this.#chunks.size;
  }

  append(chunk: Buffer): void {
    // The chunk is a window on what the socket read, and would keep all of that in memory.
    this.#chunks.add(Buffer.from(chunk));
    this.size += chunk.length;
  }

  /** Moves what is in memory to the end of the temporary file. */
  async spill(directory: string): Promise<void> {
    if (this.#chunks.size === 0) return;
    const isFirst = this.#path === undefined;
    this.#path ??= join(directory, `mvc-upload-${randomUUID()}`);
    this.#handle ??= await open(this.#path, isFirst ? 'ax' : 'a', 0o600);
    await this.#handle.appendFile(this.#chunks.take());
  }

  async close(): Promise<void> {
    await this.#handle?.close();
    this.#handle = undefined;
  }

  async discard(): Promise<void> {
    this.#chunks.take();
    await this.close();
    if (this.#path !== undefined) await rm(this.#path, { force: true });
  }

  #copyOfMemory(): Buffer {
    const content = this.#chunks.take();
    this.#chunks.add(content);
    return Buffer.from(content);
  }
}
