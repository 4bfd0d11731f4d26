import { PassThrough } from 'node:stream';
import { MvcError } from '@mvc/core';
import { ChunkList } from './chunk-list.js';

/** The body of a response that is sent as it is written. */
export class ResponseStream {
  readonly readable = new PassThrough();
  readonly #maxQueued: number;
  /** What a producer wrote without waiting for the reader. */
  readonly #backlog = new ChunkList();
  #drained: Promise<void> | undefined;

  constructor(maxQueued: number) {
    this.#maxQueued = maxQueued;
    // Whoever destroys the stream reports the reason.
    this.readable.on('error', () => {});
  }

  /** Gives a promise while the reader is behind. It resolves, too, when the reader leaves, and never rejects. */
  write(chunk: string | Uint8Array): Promise<void> | undefined {
    const stream = this.readable;
    if (!stream.writable) return undefined;
    if (!this.#drained) {
      if (!stream.write(chunk)) this.#drained = this.#drain();
      return this.#drained;
    }
    if (stream.writableLength + this.#backlog.size > this.#maxQueued) {
      const message = `What waits for a slow reader is over the limit of ${this.#maxQueued} (limits.queuedBytes).`;
      throw new MvcError('MVC_SLOW_READER', message);
    }
    this.#backlog.add(typeof chunk === 'string' ? Buffer.from(chunk) : chunk);
    return this.#drained;
  }

  end(): void {
    const stream = this.readable;
    if (stream.writable) stream.end(this.#backlog.size > 0 ? this.#backlog.take() : undefined);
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
