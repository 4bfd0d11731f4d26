import type { Readable } from 'node:stream';
import { ChunkList } from './chunk-list.js';
import { HttpMessageNotReadableException, LimitExceededException } from './exceptions.js';

export function bodyTooLarge(limit: number): LimitExceededException {
  return new LimitExceededException(413, 'The size of the body', 'limits.bodySize', limit);
}

/** Collects a stream. Over the limit it stops reading, and leaves the socket open for the refusal. */
export function readBody(stream: Readable, limit: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks = new ChunkList();
    const cutShort = (cause?: unknown): void => {
      if (!stream.readableEnded) reject(new HttpMessageNotReadableException('The body was cut short.', cause));
    };
    const collect = (chunk: Buffer): void => {
      if (chunks.size + chunk.length <= limit) return chunks.add(chunk);
      stream.off('data', collect).pause();
      reject(bodyTooLarge(limit));
    };
    if (stream.readableEnded) return reject(new HttpMessageNotReadableException('The body has been read already.'));
    if (stream.destroyed) return cutShort();
    // A plugin that inflates the body hands it over paused.
    stream.on('data', collect).resume();
    stream.on('end', () => resolve(chunks.take()));
    stream.on('error', cutShort);
    stream.on('close', cutShort);
  });
}
