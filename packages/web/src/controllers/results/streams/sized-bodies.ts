import { once } from 'node:events';
import { createReadStream, fstat, read, ReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { applyRange, takesRanges } from '../../../http/response/ranges.js';
import type { HandlerInvocation } from '../../arguments/argument-resolver.js';
import type { Invocation } from '../../adapter/invocation.js';

/** What `fs.ReadStream` keeps of its options. */
interface FileStream extends ReadStream {
  readonly fd: number | null;
  readonly start: number | undefined;
  readonly end: number;
}

/** Reads through a descriptor that another stream owns. The file itself may have been removed already. */
const BORROWED = { read, close: (_fd: number, done: () => void) => done() };

/** The stream of a `Blob`, or of the range of it that the client asks for. */
export function blobStream(blob: Blob, { request, response }: HandlerInvocation): AsyncIterable<Uint8Array> {
  if (blob.type && !response.getHeader('content-type')) response.header('content-type', blob.type);
  response.header('content-length', blob.size);
  const range = applyRange(request, response, blob.size);
  return (range ? blob.slice(range.start, range.end) : blob).stream();
}

/** Whether it is a `createReadStream` for all the bytes of a file, of which none has been taken. */
export function isWholeFile(stream: unknown): stream is FileStream {
  if (!(stream instanceof ReadStream)) return false;
  const { start, end, bytesRead, readableEncoding, readableFlowing, destroyed } = stream as FileStream;
  return !start && end === Infinity && bytesRead === 0 && !readableEncoding && readableFlowing === null && !destroyed;
}

/** The file's own stream or, when the client asks for a range, one for that. */
export async function fileStream(file: FileStream, { request, response, interest }: Invocation): Promise<Readable> {
  // A stream that was given a descriptor may be anywhere in its file, and one that is not read to its end would not tell its listeners.
  if (!file.path || file.listenerCount('end') > 0 || !takesRanges(request, response)) return file;
  if (file.pending) await once(file, 'ready');
  const stats = await promisify(fstat)(file.fd as number);
  const range = stats.isFile() && !interest?.signal.aborted ? applyRange(request, response, stats.size) : undefined;
  if (!range) return file;

  const { start, end } = range;
  const part =
    start === end
      ? Readable.from([])
      : createReadStream('', { fd: file.fd as number, start, end: end - 1, fs: BORROWED });
  return part.once('close', () => file.destroy());
}
