import { PassThrough } from 'node:stream';
import { MvcError } from '@mvc/core';
import { ChunkList } from '../memory/chunk-list.js';
import { encodingFor, type TextEncoding } from '../text/encode-text.js';

/** The body of a response that is sent as it is written. */
export class ResponseStream {
  readonly readable = new PassThrough();
  readonly #contentType: string | undefined;
  readonly #maxQueued: number;
  readonly #cut: (error: unknown) => void;
  /** What a producer wrote without waiting for the reader. */
  readonly #backlog = new ChunkList();
  #drained: Promise<void> | undefined;
  #encoding: TextEncoding | undefined;

  constructor(contentType: string | undefined, maxQueued: number, cut: (error: unknown) => void) {
    this.#contentType = contentType;
    this.#maxQueued = maxQueued;
    this.#cut = cut;
    // Whoever destroys the stream reports the reason.
    this.readable.on('error', () => {});
  }

  /** Gives a promise while the reader is behind. It resolves, too, when the reader leaves, and never rejects. */
  write(given: string | Uint8Array): Promise<void> | undefined {
    const stream = this.readable;
    if (!stream.writable) return undefined;
    const chunk = typeof given === 'string' ? this.#encoded(given) : given;
    if (!this.#drained) {
      if (!stream.write(chunk)) this.#drained = this.#drain();
      return this.#drained;
    }
    if (stream.writableLength + this.#backlog.size > this.#maxQueued) {
      const message = `What waits for a slow reader is over the limit of ${this.#maxQueued} (limits.queuedBytes).`;
      // The writer may be a timer or an event listener, where an error would end the process.
      this.#cut(new MvcError('MVC_SLOW_READER', message));
      return undefined;
    }
    this.#backlog.add(chunk);
    return this.#drained;
  }

  end(): void {
    const stream = this.readable;
    if (stream.writable) stream.end(this.#backlog.size > 0 ? this.#backlog.take() : undefined);
  }

  /** Bytes may be in a charset that we do not know, so it is looked up for the first text. */
  #encoded(text: string): Uint8Array {
    this.#encoding ??= encodingFor(this.#contentType) ?? ((each) => Buffer.from(each));
    return this.#encoding(text);
  }

  #drain(): Promise<void> {
    const stream = this.readable;
    return new Promise((resolve) => {
      const proceed = (): void => {
        const backlog = this.#backlog.take();
        if (stream.writable && backlog.length > 0 && !stream.write(backlog)) return;
        stream.off('drain', proceed).off('close', proceed);
        this.#drained = undefined;
        resolve();
      };
      stream.on('drain', proceed).on('close', proceed);
    });
  }
}
