import { Connection, request } from './connection.js';
import type { Report } from './scenarios.js';
import type { Cost } from './server.js';
import type { ServerProcess } from './server-process.js';
import { FORM, JSON_BODY, MULTIPART, upload } from './traffic.js';

const ROUNDS = 50;
// Ten would be linear, and a hundred quadratic. Time gets more room, since the garbage
// collector must copy a large value that is still in use, where a small one dies unseen.
const WORST_TIME = 40;
const WORST_ALLOCATION = 15;

const numbered = (count: number, item: (index: number) => string): string[] =>
  Array.from({ length: count }, (_, index) => item(index));

/** Each input, with a size whose tenfold is close to its limit. `n` keeps the server's caches from answering. */
const INPUTS: [name: string, size: number, status: number, text: (size: number, n: number) => string][] = [
  ['path segments', 400, 404, (size) => request(`GET ${'/a'.repeat(size)}`)],
  ['a segment that nearly matches', 800, 404, (size) => request(`GET /editions/${'-'.repeat(size)}`)],
  [
    'query parameters',
    100,
    200,
    (size) => request(`GET /editions/a-b-1?${numbered(size, (i) => `p${i}=1`).join('&')}`),
  ],
  [
    'cookies',
    150,
    200,
    (size) => request('GET /editions/a-b-1', { cookie: numbered(size, (i) => `c${i}=1`).join('; ') }),
  ],
  [
    'Accept entries',
    5,
    200,
    (size, n) => request('GET /books/1', { accept: numbered(size, (i) => `*/*;v=${n}-${i}`).join() }),
  ],
  [
    'languages',
    5,
    200,
    (size, n) => request('GET /editions/a-b-1', { 'accept-language': numbered(size, (i) => `de-x-${n}-${i}`).join() }),
  ],
  ['form fields', 100, 200, (size) => request('POST /form', FORM, numbered(size, (i) => `tags=${i}`).join('&'))],
  ['indexed fields', 25, 200, (size) => request('POST /form', FORM, numbered(size, (i) => `tags[${i}]=a`).join('&'))],
  ['escapes in a form', 17_000, 200, (size) => request('POST /form', FORM, `title=${'%C3%A9'.repeat(size)}`)],
  [
    'JSON items',
    10_000,
    200,
    (size) => request('POST /json', JSON_BODY, JSON.stringify({ tags: numbered(size, String) })),
  ],
  ['JSON depth', 6, 200, (size) => request('POST /json', JSON_BODY, `{"a":${'['.repeat(size)}${']'.repeat(size)}}`)],
  [
    'body chunks',
    1000,
    200,
    (size) =>
      `${request('POST /form', { ...FORM, 'transfer-encoding': 'chunked' })}${'1\r\nx\r\n'.repeat(size)}0\r\n\r\n`,
  ],
  ['multipart parts', 99, 200, (size) => request('POST /upload', MULTIPART, upload(1, size))],
  ['bytes of a file', 1_000_000, 200, (size) => request('POST /upload', MULTIPART, upload(size))],
];

/** The compiler's warming up, and other processes, only ever add to a cost. */
async function cheapest(measure: () => Promise<Cost>): Promise<Cost> {
  const costs = [await measure(), await measure(), await measure()];
  return costs.reduce((best, cost) => (cost.time < best.time ? cost : best));
}

/** Compares the server's CPU time and allocation for each input with those for one ten times as large. */
export async function growth(server: ServerProcess, report: Report): Promise<void> {
  const connection = new Connection(server.port);
  let n = 0;
  for (const [name, usual, status, text] of INPUTS) {
    const costOf = async (size: number): Promise<Cost> => {
      await server.ask('cost');
      for (let round = 0; round < ROUNDS; round++) {
        const answer = await connection.send(text(size, n++));
        if (answer !== status) throw new Error(`${size} ${name} got ${answer}, not ${status}.`);
      }
      return server.ask('cost');
    };
    const small = await cheapest(() => costOf(usual));
    const large = await cheapest(() => costOf(usual * 10));
    const time = large.time / small.time;
    const memory = large.allocated / small.allocated;
    const each = `${(large.time / ROUNDS / 1000).toFixed(2)} ms`;
    report(
      `${name}, ${usual} to ${usual * 10}: time x${time.toFixed(1)} (${each}), allocation x${memory.toFixed(1)}`,
      time < WORST_TIME && memory < WORST_ALLOCATION,
    );
  }
  connection.close();
}
