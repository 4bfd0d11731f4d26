// How much resident memory a large upload, and a large download to a slow reader, add to a server.
import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm, truncate, writeFile } from 'node:fs/promises';
import { get, type IncomingMessage, request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Memory } from './transfers/server.js';

const MIB = 2 ** 20;
const SIZE = 1024 * MIB;
const ALLOWED_GROWTH = 100e6;
const READER_BYTES_PER_SECOND = 50 * MIB;
const READER_FIRST_PAUSE = 5000;
const signal = AbortSignal.timeout(5 * 60_000);

/** Gives the number of bytes that arrived. */
type Transfer = (url: string) => Promise<number>;

const upload: Transfer = async (url) => {
  async function* body(): AsyncIterable<string | Buffer> {
    yield '--part\r\nContent-Disposition: form-data; name="file"; filename="large.bin"\r\n\r\n';
    const chunk = Buffer.alloc(MIB, 'some text\r\n');
    for (let sent = 0; sent < SIZE; sent += MIB) yield chunk;
    yield '\r\n--part--\r\n';
  }
  const headers = { 'content-type': 'multipart/form-data; boundary=part' };
  const outgoing = request(`${url}/upload`, { method: 'POST', headers, signal });
  const [[response]] = await Promise.all([once(outgoing, 'response'), pipeline(body, outgoing)]);
  return Number(await text(response as IncomingMessage));
};

const download: Transfer = async (url) => {
  const [response] = (await once(get(`${url}/download`, { signal }), 'response')) as [IncomingMessage];
  await sleep(READER_FIRST_PAUSE);
  const start = performance.now();
  let bytes = 0;
  for await (const chunk of response) {
    bytes += (chunk as Buffer).length;
    const ahead = (bytes / READER_BYTES_PER_SECOND) * 1000 - (performance.now() - start);
    if (ahead > 0) await sleep(ahead);
  }
  return bytes;
};

async function nextMessage<T>(server: ChildProcess): Promise<T> {
  return (await once(server, 'message', { signal }))[0] as T;
}

function memoryOf(server: ChildProcess): Promise<Memory> {
  server.send('memory');
  return nextMessage(server);
}

/** Each transfer gets a new server, since a peak cannot be reset. */
async function measure(name: string, transfer: Transfer, serverArguments: string[]): Promise<void> {
  const server = fork(new URL('transfers/server.js', import.meta.url), serverArguments);
  try {
    const url = await nextMessage<string>(server);
    await (await fetch(`${url}/ping`, { signal })).text();
    const before = await memoryOf(server);
    const start = performance.now();
    const bytes = await transfer(url);
    const seconds = ((performance.now() - start) / 1000).toFixed(1);
    const growth = (await memoryOf(server)).peak - before.now;

    const passes = bytes === SIZE && growth < ALLOWED_GROWTH;
    const megabytes = (count: number): string => `${Math.round(count / 1e6)} MB`;
    console.log(
      `${name}: ${bytes} bytes in ${seconds} s, ${megabytes(before.now)} resident before, ${megabytes(growth)} added at the peak: ${passes ? 'ok' : 'FAILED'}`,
    );
    if (!passes) process.exitCode = 1;
  } finally {
    server.kill();
  }
}

const directory = await mkdtemp(join(tmpdir(), 'large-transfers-'));
try {
  const file = join(directory, 'download.bin');
  await writeFile(file, '');
  await truncate(file, SIZE);
  await measure('Upload', upload, [directory, file, String(SIZE)]);
  await measure('Download', download, [directory, file, String(SIZE)]);
} finally {
  await rm(directory, { recursive: true, force: true });
}
