import type { Readable } from 'node:stream';
import { HttpMessageNotReadableException, LimitExceededException } from './exceptions.js';

export function bodyTooLarge(limit: number): LimitExceededException {
  return new LimitExceededException(413, 'The size of the body', 'limits.bodySize', limit);
}

/** Collects a stream. Over the limit it stops reading, and leaves the socket open for the refusal. */
export function readBody(stream: Readable, limit: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const cutShort = (cause?: unknown): void => {
      if (!stream.readableEnded) reject(new HttpMessageNotReadableException('The body was cut short.', cause));
    };
    const collect = (chunk: Buffer): void => {
      size += chunk.length;
      if (size <= limit) return void chunks.push(chunk);
      stream.off('data', collect).pause();
      reject(bodyTooLarge(limit));
    };
    if (stream.readableEnded) return reject(new HttpMessageNotReadableException('The body has been read already.'));
    if (stream.destroyed) return cutShort();
    stream.on('data', collect);
    stream.on('end', () => resolve(chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks, size)));
    stream.on('error', cutShort);
    stream.on('close', cutShort);
  });
}
