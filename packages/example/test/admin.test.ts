import { afterEach, beforeEach, expect, it } from '@jest/globals';
import { bean } from '@mvc/core';
import type { TestClient } from '@mvc/web/testing';
// The configuration file names the build, so its Clock is the one to replace.
import { Clock } from '../dist/clock.js';
import { borrow, libraryClient, PASSWORD, READER } from './library.js';

let client: TestClient;
let now: Date;
beforeEach(async () => {
  now = new Date('2030-01-01');
  client = await libraryClient({ replace: [bean(Clock, { value: { now: () => now } })] });
});
afterEach(() => client.close());

const logIn = (password = PASSWORD) => client.post('/admin/login', { form: { password } });

it.each([
  ['GET', '/admin'],
  ['GET', '/admin/books/1'],
  ['GET', '/admin/s/goblin'],
  ['POST', '/admin/books/1/withdraw'],
])('sends a stranger’s %s %s to the login', async (method, path) => {
  expect((await client.request(method, path)).headers.location).toBe('/admin/login');
});

it('lets nobody in until a password is configured', async () => {
  const closed = await libraryClient({ properties: { 'library.admin.password': '' } });
  const page = await closed.get('/admin/login');
  const attempt = await closed.post('/admin/login', { form: { password: '' } });
  await closed.close();
  expect(page.text).toContain('LIBRARY_ADMIN_PASSWORD');
  expect(attempt.status).toBe(403);
});

it('gives the session a new id at login, and ends it at logout', async () => {
  const cookieOf = ({ headers }: Awaited<ReturnType<typeof logIn>>) => headers['set-cookie']?.split(';')[0] ?? '';
  const statusWith = async (cookie: string) =>
    (await client.newVisitor().get('/admin', { headers: { cookie } })).status;
  const before = cookieOf(await client.post('/books/1/loan', { form: READER }));
  const after = cookieOf(await logIn());
  expect(before).toMatch(/^SESSION=./);
  expect([await statusWith(before), await statusWith(after)]).toEqual([302, 200]);
  expect((await client.post('/admin/logout', { followRedirects: true })).text).toContain('You are logged out.');
  expect(await statusWith(after)).toBe(302);
});

it('pauses logins for a minute after five wrong passwords', async () => {
  for (let count = 0; count < 5; count++) expect((await logIn('wrong')).status).toBe(403);
  expect((await logIn()).status).toBe(429);
  now = new Date('2030-01-01T00:01Z');
  expect((await logIn()).headers.location).toBe('/admin');
});

it('closes editing to librarians when it is told to, and leaves reading and borrowing open', async () => {
  const closed = await libraryClient({ properties: { 'library.closeEditing': true } });
  const json = (await closed.get('/api/books/1')).json();
  const basic = { authorization: `Basic ${btoa(`librarian:${PASSWORD}`)}` };
  const statuses = [
    await closed.post('/books/new', { form: {} }),
    await closed.post('/api/books', { json }),
    await closed.put('/api/books/1', { json }),
    await closed.put('/api/books/1', { json, headers: basic }),
    await closed.get('/books/1/loan'),
    await closed.get('/books/1/edit'),
  ].map(({ status }) => status);
  const back = await closed.post('/admin/login', { form: { password: PASSWORD }, followRedirects: true });
  await closed.close();
  expect(statuses).toEqual([302, 401, 401, 200, 200, 302]);
  expect([back.status, back.viewName]).toEqual([200, 'books/form']);
});

it('marks a loan overdue the day after it is due', async () => {
  await borrow(client, 1);
  await logIn();
  now = new Date('2030-01-08T23:00Z');
  expect((await client.get('/admin')).model.overdue).toBe(0);
  now = new Date('2030-01-09');
  expect((await client.get('/admin')).model.overdue).toBe(1);
});

it('withdraws a book, with its links, only once its copies are back', async () => {
  await borrow(client, 1);
  await logIn();
  expect((await client.post('/admin/books/1/withdraw', { followRedirects: true })).text).toContain(
    'cannot be withdrawn',
  );
  await client.post('/admin/loans/1/return');
  await client.post('/admin/books/1/withdraw');
  expect([(await client.get('/books/1')).status, (await client.get('/s/goblin')).status]).toEqual([404, 404]);
});

it('adds and removes short links while the app runs', async () => {
  await logIn();
  const add = (code: string) => client.post('/admin/books/2', { form: { code } });
  expect((await add('goblin')).text).toContain('This link is taken.');
  expect((await add('a/b')).status).toBe(422);
  await add('Portrait');
  expect((await client.get('/s/portrait')).headers.location).toBe('/books/2');
  expect((await client.get('/admin/books/2')).model.links).toMatchObject([
    { code: 'dorian' },
    { code: 'portrait', visits: 1 },
  ]);
  await client.post('/admin/books/2/links/portrait/remove');
  expect((await client.get('/s/portrait')).status).toBe(404);
});

it('withdraws a book and adds a link with the same answer when the button is pressed twice', async () => {
  await logIn();
  const twice = async (path, form) => [
    (await client.post(path, { form })).flash,
    (await client.post(path, { form })).flash,
  ];

  expect(await twice('/admin/books/2', { code: 'oscar' })).toMatchObject(
    Array(2).fill({ notice: { code: 'notice.linkAdded' } }),
  );
  expect(await twice('/admin/books/2/withdraw', { token: 't' })).toMatchObject(
    Array(2).fill({ notice: { code: 'notice.withdrawn' } }),
  );
});

it('says that nothing was saved when a form comes after the session has ended', async () => {
  const options = { followRedirects: true, form: { code: 'late' } };
  expect((await client.post('/admin/books/2', options)).text).toContain(
    'Your session has ended, so nothing was saved.',
  );
  expect((await client.get('/admin/books/2', { followRedirects: true })).text).not.toContain('Your session has ended');
});

it('forgets a submission after an hour', async () => {
  const add = async () =>
    (await client.post('/books/new', { form: { title: 'Kim', author: 'K', token: 't' } })).headers.location;
  const locations = [await add(), await add()];
  now = new Date('2030-01-01T01:00Z');
  expect([...locations, await add()]).toEqual(['/books/27', '/books/27', '/books/28']);
});
