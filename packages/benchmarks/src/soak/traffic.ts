import { Connection, request } from './connection.js';

/** Makes one request, and tells whether the answer was the expected one. `n` makes each request differ. */
export type Visit = (connection: Connection, n: number) => Promise<boolean>;

export const JSON_BODY = { 'content-type': 'application/json' };
export const FORM = { 'content-type': 'application/x-www-form-urlencoded' };
export const MULTIPART = { 'content-type': 'multipart/form-data; boundary=b' };

export function upload(size: number, fields = 0): string {
  const field = '--b\r\nContent-Disposition: form-data; name="tags"\r\n\r\nnovel\r\n';
  const file = `--b\r\nContent-Disposition: form-data; name="cover"; filename="a"\r\n\r\n${'x'.repeat(size)}\r\n`;
  return `${field.repeat(fields)}${file}--b--`;
}

const expecting =
  (status: number, text: (n: number, cookie: string) => string): Visit =>
  async (connection, n) =>
    (await connection.send(text(n, connection.cookie))) === status;
const aborting =
  (text: string, waits = false): Visit =>
  (connection) =>
    connection.abort(text, waits).then(() => true);

/** Each tenth visit takes its turn from `RARE`, so that files and new sessions do not set the pace. */
const RARE: readonly Visit[] = [
  expecting(200, () => request('POST /upload', MULTIPART, upload(2000))),
  expecting(200, () => request('GET /visits')),
  expecting(302, (_, cookie) => request('POST /save', { cookie })),
  expecting(200, () => request('GET /export')),
  expecting(200, (_, cookie) => request('GET /visits', { cookie })),
];

const COMMON: readonly Visit[] = [
  expecting(200, (n) => request(`GET /books/${n}`)),
  expecting(200, (n) => request(`GET /books/${n}`, { accept: `application/json, text/x-${n}` })),
  expecting(200, () => request('GET /slow')),
  expecting(200, (n) => request(`GET /editions/a-de-${n}?q${n}=1`, { 'accept-language': `de-x-${n}` })),
  expecting(200, (n) => request('POST /json', JSON_BODY, `{"title":"${n}","tags":["a"]}`)),
  expecting(200, (n) => request('POST /form', FORM, `title=${n}&tags=a&other${n}=1`)),
  expecting(200, (_, cookie) => request('GET /page', { cookie })),
];

const BAD: readonly Visit[] = [
  expecting(404, (n) => request(`GET /missing/${n}`, { accept: 'text/html' })),
  expecting(400, (n) => request(`GET /books/x${n}`)),
  expecting(400, (n) => request(`GET /books/${n}%`)),
  expecting(400, () => request('POST /json', JSON_BODY, '{"title":')),
  expecting(415, (n) => request('POST /json', { 'content-type': `text/x-${n}` }, 'text')),
  expecting(413, () => request('POST /json', { ...JSON_BODY, 'content-length': 2 ** 30 })),
  expecting(500, () => request('GET /failure')),
  expecting(400, () => 'This is not HTTP.\r\n\r\n'),
  aborting(request('GET /slow')),
  aborting(request('GET /events'), true),
  aborting(request('GET /events') + request('GET /events'), true),
  aborting(request('POST /json', JSON_BODY, '{"title":"Cut short"}').slice(0, -5)),
  aborting(request('POST /upload', MULTIPART, upload(4000)).slice(0, -100)),
];

const pick = (visits: readonly Visit[], turn: number): Visit => visits[Math.floor(turn) % visits.length] as Visit;

export const sound: Visit = (connection, n) => (n % 10 === 5 ? pick(RARE, n / 10) : pick(COMMON, n))(connection, n);

export const mixed: Visit = (connection, n) => (n % 10 === 0 ? pick(BAD, n / 10) : sound)(connection, n);

/** 64 connections, each sending its next request as soon as it has an answer. */
export class Traffic {
  sent = 0;
  failed = 0;

  constructor(
    private readonly port: number,
    private readonly visit: Visit,
  ) {}

  /** Gives how many of the connections ended because they could not connect. */
  async runWhile(goesOn: () => boolean): Promise<number> {
    const outcomes = await Promise.allSettled(Array.from({ length: 64 }, () => this.#keepBusy(goesOn)));
    return outcomes.filter(({ status }) => status === 'rejected').length;
  }

  async #keepBusy(goesOn: () => boolean): Promise<void> {
    const connection = new Connection(this.port);
    while (goesOn()) if (!(await this.visit(connection, this.sent++))) this.failed++;
    connection.close();
  }
}
