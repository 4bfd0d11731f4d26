import { PassThrough } from 'node:stream';
import { MvcError } from '@mvc/core';

/** The body of a response that is sent as it is written. */
export class ResponseStream {
  readonly readable = new PassThrough();
  readonly #maxQueued: number;
  #drained: Promise<void> | undefined;

  constructor(maxQueued: number) {
    this.#maxQueued = maxQueued;
    // Whoever destroys the stream reports the reason.
    this.readable.on('error', () => {});
  }

  /** Gives a promise while the reader is behind. It resolves, too, when the reader leaves. */
  write(chunk: string | Uint8Array): Promise<void> | undefined {
    const stream = this.readable;
    if (!stream.writable) return undefined;
    if (stream.writableLength > this.#maxQueued) {
      const message = `What waits for a slow reader is over the limit of ${this.#maxQueued} (limits.queuedBytes).`;
      throw new MvcError('MVC_SLOW_READER', message);
    }
    if (stream.write(chunk)) return undefined;
    return (this.#drained ??= new Promise((resolve) => {
      const done = (): void => {
        stream.off('drain', done).off('close', done);
        this.#drained = undefined;
        resolve();
      };
      stream.on('drain', done).on('close', done);
    }));
  }
}
