import { afterEach, beforeEach, describe, expect, it } from '@jest/globals';
import type { TestClient } from '@mvc/web/testing';
import type { Book } from '../src/books/book.js';
import { borrow, libraryClient, PNG, READER } from './library.js';

let client: TestClient;
beforeEach(async () => void (client = await libraryClient()));
afterEach(() => client.close());

const search = async (query: Record<string, string | number>) =>
  ((await client.get('/', { query })).model.books as { content: Book[] }).content.map(({ title }) => title);
const book = async (id: number) => (await client.get(`/api/books/${id}`)).json<Book>();

it('finds books by any words of the title and author, whatever their case and accents', async () => {
  expect(await search({ q: 'BRONTE' })).toEqual(['Jane Eyre', 'Wuthering Heights']);
  expect(await search({ q: 'wells time' })).toEqual(['The Time Machine']);
  expect(await search({ q: "alice's" })).toEqual(['Alice’s Adventures in Wonderland']);
  expect(await search({ q: 'the', genre: 'mystery' })).toEqual(['The Hound of the Baskervilles', 'The Moonstone']);
});

it.each(['%', '_', "' OR 1=1 --", '"]'])('searches for %s as plain text', async (q) => {
  expect(await search({ q })).toEqual([]);
});

it('shows each book on exactly one page', async () => {
  const pages = await Promise.all([1, 2, 3].map((page) => search({ page })));
  expect(pages.map(({ length }) => length)).toEqual([12, 12, 2]);
  expect(new Set(pages.flat()).size).toBe(26);
});

it.each([99, Number.MAX_SAFE_INTEGER])('shows the last page for the page %i', async (page) => {
  expect(await search({ page })).toEqual(await search({ page: 3 }));
  expect((await client.get('/', { query: { page } })).text).toContain('Page 3 of 3');
});

it('asks for a chosen cover again when another field is wrong', async () => {
  const files = { cover: { filename: 'a.png', contentType: 'image/png', content: PNG } };
  const { text } = await client.post('/books/new', { form: { title: '', author: 'Homer' }, files });
  expect(text).toContain('The cover has not been saved. Choose it again.');
});

it.each([
  ['loopback', true],
  ['false', false],
])('heeds a proxy that ends TLS when library.trustProxy is %s: %p', async (trusted, isSecure) => {
  await using behind = await libraryClient({ properties: { 'library.trustProxy': trusted } });
  const { headers } = await behind.post('/books/1/loan', { form: READER, headers: { 'x-forwarded-proto': 'https' } });
  expect(/^SESSION=.*; Secure/.test(String(headers['set-cookie']))).toBe(isSecure);
});

it('shows errors beside what was typed, in the visitor’s language', async () => {
  const form = { title: ' ', author: 'Homer', year: 'long ago', copies: '0' };
  const response = await client.post('/books/new', { form, headers: { 'accept-language': 'fr' } });
  expect(response.status).toBe(422);
  expect(response.fieldErrors.map(({ field }) => field).sort()).toEqual(['copies', 'title', 'year']);
  expect(response.text).toContain('value="long ago"');
  expect(response.text).toContain('Indiquez le titre.');
});

it('keeps markup in a title as text, and shows the notice once', async () => {
  const form = { title: '<b>Bold</b>', author: '"><i>', year: '', genre: '', summary: '', copies: '1' };
  const added = await client.post('/books/new', { form, followRedirects: true });
  expect(added.text).toContain('“&lt;b&gt;Bold&lt;/b&gt;” is now in the catalogue.');
  expect((await client.get(added.url)).text).not.toContain('is now in the catalogue');
  for (const path of ['/', added.url, `${added.url}/edit`, `${added.url}/loan`]) {
    expect((await client.get(path)).text).not.toMatch(/<b>Bold|"><i>/);
  }
});

it('serves a cover by its real type, and refuses what is no picture or too large', async () => {
  const upload = (content: Buffer | string) =>
    client.post('/books/1/edit', {
      form: { title: 'T', author: 'A' },
      files: { cover: { filename: 'a.jpg', contentType: 'image/jpeg', content } },
    });
  expect((await upload('<svg/>')).fieldErrors).toMatchObject([{ code: 'cover.type' }]);
  expect((await upload(Buffer.concat([PNG, Buffer.alloc(2 ** 21)]))).fieldErrors).toMatchObject([
    { code: 'cover.large' },
  ]);
  expect((await client.get('/books/1/cover')).status).toBe(404);
  await upload(PNG);
  const cover = await client.get('/books/1/cover');
  expect([cover.headers['content-type'], cover.body.equals(PNG)]).toEqual(['image/png', true]);
  expect((await client.get('/books/1/cover', { headers: { 'if-none-match': cover.headers.etag ?? '' } })).status).toBe(
    304,
  );
});

it('sends a visitor who skips a step of the loan back to the first', async () => {
  const responses = [
    await client.get('/books/1/loan/period'),
    await client.get('/books/1/loan/confirm'),
    await client.newVisitor().post('/books/1/loan/confirm'),
  ];
  expect(responses.map(({ headers }) => headers.location)).toEqual(Array(3).fill('/books/1/loan'));
  expect((await book(1)).available).toBe(1);
});

it('lends the last copy once, and a book to a reader once', async () => {
  expect((await borrow(client, 1)).flash).toMatchObject({ notice: { code: 'notice.lent' } });
  expect((await borrow(client, 1)).flash).toMatchObject({ notice: { code: 'notice.alreadyLent' } });
  expect((await borrow(client.newVisitor(), 1, { ...READER, email: 'other@example.org' })).flash).toMatchObject({
    notice: { code: 'notice.noCopy' },
  });
  expect((await book(1)).available).toBe(0);
});

it('refuses fewer copies than are on loan', async () => {
  await borrow(client, 2);
  await borrow(client, 2, { ...READER, email: 'other@example.org' });
  const response = await client.post('/books/2/edit', { form: { title: 'T', author: 'A', copies: 1 } });
  expect(response.text).toContain('2 copies are on loan.');
  expect((await client.put('/api/books/2', { json: { title: 'T', author: 'A' } })).status).toBe(409);
});

it('follows a short link within whichever servlet is asked', async () => {
  const page = await client.get('/s/goblin');
  const json = await client.get('/api/s/GOBLIN');
  expect([page.handlerName, page.headers.location, json.headers.location]).toEqual([
    'ShortLink',
    '/books/1',
    '/api/books/1',
  ]);
  expect((await client.post('/s/goblin')).status).toBe(405);
});

it.each([
  ['/nowhere', 404],
  ['/books/999', 404],
  ['/s/unknown', 404],
  ['/error', 404],
  ['/?page=0', 400],
])('answers %s with an error page', async (path, status) => {
  const response = await client.get(path, { headers: { accept: 'text/html' } });
  expect(response.status).toBe(status);
  expect(response.text).toContain('Back to the catalogue');
  expect(response.headers['content-security-policy']).toContain("default-src 'self'");
});

it('finds letters that have no accent to take off', async () => {
  await client.post('/api/books', { json: { title: 'L’Œuvre', author: 'Søren Weiß' } });
  for (const q of ['oeuvre', 'Œuvre', 'soren weiss']) expect(await search({ q })).toEqual(['L’Œuvre']);
});

it('refuses an emptied number of copies, and says how long a summary may be', async () => {
  const send = (fields) => client.post('/books/2/edit', { form: { title: 'T', author: 'A', copies: 2, ...fields } });

  expect((await send({ copies: ' ' })).text).toContain('Give a number from 1 to 99.');
  expect((await book(2)).copies).toBe(2);
  expect((await client.get('/books/new')).text).toContain('Up to 2,000 characters.');
  expect((await send({ summary: 'a'.repeat(2001) })).text).toContain('Use at most 2,000 characters.');
  expect((await send({ summary: 'a\r\n'.repeat(1000) })).status).toBe(302);
});

it('takes a form that is sent again with other content for another book', async () => {
  const add = async (title) =>
    (await client.post('/books/new', { form: { title, author: 'K', token: 't' } })).headers.location;
  expect([await add('Kim'), await add('Stalky'), await add('Kim')]).toEqual(['/books/27', '/books/28', '/books/27']);
});

it('counts a change through the API as a conflict for an open form, also after a mistake in that form', async () => {
  const { version } = (await client.get('/books/2/edit')).model;
  await client.put('/api/books/2', { json: { title: 'Theirs', author: 'A' } });
  const mistaken = await client.post('/books/2/edit', { form: { title: '', author: 'A', version } });
  const corrected = await client.post('/books/2/edit', {
    form: { title: 'Mine', author: 'A', version: mistaken.model.version },
  });

  expect([mistaken.status, corrected.status, (await book(2)).title]).toEqual([422, 409, 'Theirs']);
});

describe('a cover', () => {
  const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
  const edit = (form, content?) =>
    client.post('/books/1/edit', {
      form: { title: 'T', author: 'A', ...form },
      files: content && { cover: { filename: 'a', contentType: 'image/png', content } },
    });

  it.each([
    ['PNG', PNG],
    ['JPEG with a thumbnail', hex('ffd8 ffe1 000a ffd8 ffda 0000 ffd9 ff ffda 0002 1234 ffd9')],
    ['WebP', hex('52494646 10000000 57454250 56503820 04000000 01020304')],
  ])('as a %s is refused wherever it is cut off', async (_, whole) => {
    for (let length = 12; length < whole.length; length++) {
      expect((await edit({}, whole.subarray(0, length))).fieldErrors).toMatchObject([{ code: 'cover.cutOff' }]);
    }
    expect((await edit({}, whole)).status).toBe(302);
  });

  it('stays through an edit, until it is removed', async () => {
    await edit({}, PNG);
    await edit({ _removeCover: 'on' });
    const kept = await client.get('/books/1/cover');
    await edit({ removeCover: 'true' });
    expect([kept.status, (await client.get('/books/1/cover')).status]).toEqual([200, 404]);
  });
});

it('tells a reader whose session has ended during a loan', async () => {
  const response = await client.post('/books/1/loan/period', { form: { weeks: 1 }, followRedirects: true });
  expect([response.viewName, response.text.includes('Please start again.')]).toEqual(['loans/reader', true]);
});

it('says how long a reader’s name may be', async () => {
  const form = { ...READER, reader: 'a'.repeat(121) };
  expect((await client.post('/books/1/loan', { form, followRedirects: true })).text).toContain(
    'Use at most 120 characters.',
  );
});
