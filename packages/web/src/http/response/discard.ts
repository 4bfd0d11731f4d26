import type { Readable } from 'node:stream';
import { handled } from '@mvc/core/internal';

/** Lets go of a value that will not be sent. If it is a promise or a Node stream, its failure would end the process. */
export function discard(value: unknown): void {
  const stream = handled(value) as Partial<Readable> | null | undefined;
  if (typeof stream?.pipe === 'function') stream.on?.('error', () => {}).destroy?.();
}
