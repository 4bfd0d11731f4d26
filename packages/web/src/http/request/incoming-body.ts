import { Readable } from 'node:stream';
import { handled } from '@mvc/core/internal';
import { ChunkList } from '../memory/chunk-list.js';
import { HttpMessageNotReadableException, LimitExceededException } from '../errors/exceptions.js';

/** The bytes of a request, for those who want them whole and for those who want them as they arrive. */
export class IncomingBody {
  readonly #source: Readable;
  #whole: Promise<Buffer> | undefined;

  constructor(source: Readable) {
    this.#source = source;
  }

  /** Whether `stream` can give the bytes again. */
  get isKept(): boolean {
    return this.#whole !== undefined;
  }

  read(declaredLength: number, limit: number): Promise<Buffer> {
    return (this.#whole ??= new Promise((resolve, reject) => {
      const fail = (error: Error): void => {
        reject(error);
        // A caller may start the reading early and await it late, or never. Only a failure pays for this.
        queueMicrotask(() => void handled(this.#whole));
      };
      if (declaredLength > limit) fail(bodyTooLarge(limit));
      else collect(this.#source, limit, resolve, fail);
    }));
  }

  stream(): Readable {
    return this.#whole ? Readable.from(this.#replay(this.#whole), { objectMode: false }) : this.#source;
  }

  async *#replay(whole: Promise<Buffer>): AsyncIterable<Buffer> {
    try {
      yield await whole;
    } catch (error) {
      if (!(error instanceof LimitExceededException)) throw error;
      // Destroying a request would close its connection before the response.
      yield* this.#source.iterator({ destroyOnReturn: false });
    }
  }
}

export function bodyTooLarge(limit: number): LimitExceededException {
  return new LimitExceededException(413, 'The size of the body', 'limits.bodySize', limit);
}

export function bodyAlreadyRead(): HttpMessageNotReadableException {
  return new HttpMessageNotReadableException('The body has been read already.');
}

/** Over the limit it stops, puts back what it has taken, and leaves the socket open for the refusal. */
function collect(
  stream: Readable,
  limit: number,
  resolve: (body: Buffer) => void,
  reject: (error: Error) => void,
): void {
  const chunks = new ChunkList();
  const cutShort = (cause?: unknown): void => {
    if (!stream.readableEnded) reject(new HttpMessageNotReadableException('The body was cut short.', cause));
  };
  const add = (chunk: Buffer): void => {
    chunks.add(chunk);
    if (chunks.size <= limit) return;
    stream.off('data', add).pause().unshift(chunks.take());
    reject(bodyTooLarge(limit));
  };
  const end = (): void => {
    // V8 may keep a stream's table of listeners among its old objects, and the whole request with it.
    stream.off('data', add).off('end', end).off('close', cutShort).off('error', cutShort).on('error', ignore);
    resolve(chunks.take());
  };
  if (stream.readableEnded) return reject(bodyAlreadyRead());
  if (stream.destroyed) return cutShort();
  // A plugin that inflates the body hands it over paused.
  stream.on('data', add).on('end', end).on('error', cutShort).on('close', cutShort).resume();
}

function ignore(): void {}
