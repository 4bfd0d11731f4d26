import { afterAll, afterEach, beforeAll, beforeEach, expect, it, jest } from '@jest/globals';
import type { Browser, BrowserContext, Page } from 'playwright-core';
import { chromiumProgram, control, launch } from './browser.js';
import { PASSWORD, READER, type RunningLibrary, startLibrary } from './library.js';

jest.setTimeout(120_000);

/** The words of titles whose letters are not all on one line. A hyphen is a fair place to break. */
const BROKEN_WORDS = `[...document.querySelectorAll('h1, .shelf h2 a, .plain b, .rows a, nav a, .steps li')].flatMap(({ firstChild: node }) =>
  [...node.data.matchAll(/[^\\s-]+/g)].filter(({ 0: word, index }) => {
    const range = new Range();
    range.setStart(node, index);
    range.setEnd(node, index + word.length);
    return range.getClientRects().length > 1;
  }).map(([word]) => word))`;

chromiumProgram.describe('a visitor who does not keep to the plan', () => {
  let [browser, library, visitor] = [] as unknown as [Browser, RunningLibrary, BrowserContext];

  beforeAll(async () => {
    library = await startLibrary({ LIBRARY_CLOSE_EDITING: 'true' });
    browser = await launch();
  });
  afterAll(() => Promise.all([browser?.close(), library?.stop()]));
  beforeEach(async () => {
    visitor = await browser.newContext({ baseURL: library.url, locale: 'en' });
    visitor.setDefaultTimeout(15_000);
  });
  afterEach(() => visitor.close());

  const logIn = () => visitor.request.post('/admin/login', { form: { password: PASSWORD } });
  const press = (page: Page, label: string) => control(page, label).click();
  const sees = (page: Page, text: string) => page.getByText(text).first().waitFor();
  const api = async (path: string) => (await visitor.request.get(`/api/books${path}`)).json();
  const valuesOf = (page: Page, ...labels: string[]) =>
    Promise.all(labels.map((label) => page.getByLabel(label, { exact: true }).inputValue()));

  async function open(path: string, fields: Record<string, string> = {}): Promise<Page> {
    const page = await visitor.newPage();
    await page.goto(path);
    await fill(page, fields);
    return page;
  }

  async function fill(page: Page, fields: Record<string, string>): Promise<void> {
    for (const [label, text] of Object.entries(fields)) await page.getByLabel(label, { exact: true }).fill(text);
  }

  async function reachReview(bookId: number, name: string, period: string): Promise<Page> {
    const page = await open(`/books/${bookId}/loan`, { Name: name, Email: `${name}@example.org` });
    await press(page, 'Continue');
    await page.getByLabel(period).check();
    await press(page, 'Continue');
    await sees(page, 'Is this right?');
    return page;
  }

  /** The server handles the first click, and the second comes before that answer has reached the browser. */
  async function pressTwice(page: Page, label: string): Promise<void> {
    await control(page, label).scrollIntoViewIfNeeded();
    const { x, y } = await control(page, label).boundingBox();
    const handled = new Promise((resolve) => {
      void page.route(page.url(), (route) => route.fetch({ maxRedirects: 0 }).then(resolve), { times: 1 });
    });
    await page.mouse.click(x + 9, y + 9);
    expect((await handled).status()).toBe(302);
    await page.mouse.click(x + 9, y + 9);
  }

  async function seesOnce(page: Page, text: string): Promise<void> {
    await sees(page, text);
    await page.reload();
    expect(await page.locator('.notice').count()).toBe(0);
  }

  it.each([
    ['two books', 2, 5],
    ['one book', 6, 6],
  ])('gets each loan as it was shown, with %s in two tabs', async (_, firstId, secondId) => {
    const tabs = [await reachReview(firstId, 'first', '1 week'), await reachReview(secondId, 'second', '4 weeks')];
    const dues = [];
    for (const tab of tabs) {
      const due = await tab.locator('.receipt dd').last().textContent();
      await press(tab, 'Confirm the loan');
      await sees(tab, `It is yours until ${due}.`);
      dues.push(due);
    }

    await logIn();
    await sees(await open(`/admin/books/${firstId}`), 'first@example.org');
    await sees(await open(`/admin/books/${secondId}`), 'second@example.org');
    expect(dues[0]).not.toBe(dues[1]);
  });

  it('finds the corrected values after a wrong email and Back', async () => {
    const page = await open('/books/8/loan', { Name: READER.reader, Email: 'wrong' });
    await press(page, 'Continue');
    await sees(page, 'Give an address like');
    await fill(page, { Email: READER.email });
    await press(page, 'Continue');
    await sees(page, 'For how long?');

    await page.goBack();
    expect(await valuesOf(page, 'Name', 'Email')).toEqual([READER.reader, READER.email]);
    await page.reload();
    expect(await valuesOf(page, 'Name', 'Email')).toEqual([READER.reader, READER.email]);
  });

  it('can go back to a book’s form that had an error', async () => {
    await logIn();
    const page = await open('/books/9/edit', { Copies: '', Year: '1860' });
    await press(page, 'Save');
    await sees(page, 'Give a number from 1 to 99.');
    expect(await valuesOf(page, 'Copies')).toEqual(['']);
    await fill(page, { Copies: '5' });
    await press(page, 'Save');
    await sees(page, 'are saved');

    await page.goBack();
    expect(await valuesOf(page, 'Copies', 'Year')).toEqual(['5', '1860']);
  });

  it('saves once and borrows once with double clicks, and hears of each once', async () => {
    await logIn();
    const page = await open('/books/new', { Title: 'Kim', Author: 'Rudyard Kipling' });
    await pressTwice(page, 'Save');
    await seesOnce(page, 'is now in the catalogue');
    await press(page, 'Edit details');
    await fill(page, { Year: '1901' });
    await pressTwice(page, 'Save');
    await seesOnce(page, 'are saved');
    const [{ id }, ...others] = await api('?q=kipling');
    const review = await reachReview(id, 'twice', '1 week');
    await pressTwice(review, 'Confirm the loan');
    await seesOnce(review, 'It is yours until');

    expect([others, await api(`/${id}`)]).toMatchObject([[], { year: 1901, available: 0 }]);
  });

  it('meets a conflict with the second of two edit forms, and keeps what was typed', async () => {
    await logIn();
    const first = await open('/books/10/edit', { Year: '1848' });
    const second = await open('/books/10/edit', { Summary: 'Mine.' });
    await press(first, 'Save');
    await sees(first, 'are saved');
    // Another language loads the form anew, which must not hide the conflict.
    await press(second, 'FR, Français');
    await second.waitForURL('/books/10/edit');
    await sees(second, 'Modifier la fiche');
    await press(second, 'Enregistrer');

    await sees(second, 'Ce livre a été modifié');
    await sees(second, '1848');
    expect([await valuesOf(second, 'Résumé'), (await api('/10')).year]).toEqual([['Mine.'], 1848]);
    await fill(second, { Année: '1848' });
    await press(second, 'Enregistrer');
    await sees(second, 'est enregistrée');
    expect(await api('/10')).toMatchObject({ year: 1848, summary: 'Mine.' });
  });

  it.each(['Back', 'another language'])(
    'still meets the conflict after %s, also from the conflict’s own page',
    async (way) => {
      await logIn();
      const page = await open('/books/13/edit', { Summary: 'Mine.' });
      await visitor.request.put('/api/books/13', { data: { title: `Theirs, before ${way}`, author: 'A' } });
      for (let round = 0; round < 2; round++) {
        await page.locator(way === 'Back' ? '.brand' : '.preferences [lang]').click();
        await page.waitForURL(way === 'Back' ? '/' : '/books/13/edit');
        if (way === 'Back') await page.goBack();
        await page.waitForLoadState();
        await page.locator('main button').click();
        await page.locator('.receipt').waitFor();
      }
      expect([await page.inputValue('textarea'), (await api('/13')).summary]).toEqual(['Mine.', null]);
    },
  );

  it('keeps its own reader in each of two tabs that take turns on one book', async () => {
    const tabs = [];
    for (const Name of ['Alice', 'Bob']) {
      tabs.push(await open('/books/15/loan', { Name, Email: `${Name}@example.org` }));
      await press(tabs.at(-1), 'Continue');
      await sees(tabs.at(-1), 'For how long?');
    }
    const readers = [];
    for (const tab of tabs) {
      await press(tab, 'Continue');
      readers.push(await tab.locator('.receipt dd').first().textContent());
      await press(tab, 'Confirm the loan');
      await sees(tab, 'It is yours until');
    }
    expect(readers).toEqual(['Alice', 'Bob']);
  });

  it('gets an empty form after cancelling a loan', async () => {
    const page = await reachReview(11, 'undecided', '1 week');
    expect(await valuesOf(await open('/books/12/loan'), 'Name', 'Email')).toEqual(['', '']);
    await press(page, 'Back');
    await sees(page, 'For how long?');
    await press(page, 'Back');
    await press(page, 'Cancel');
    await page.waitForURL('/books/11');
    await press(page, 'Borrow');

    expect(await valuesOf(page, 'Name', 'Email')).toEqual(['', '']);
  });

  it('keeps a form’s text through the other theme, and through a session that has ended', async () => {
    await logIn();
    const page = await open('/books/new', { Title: 'Emma', Author: 'Jane Austen' });
    await Promise.all([page.waitForResponse(/theme=dark/), press(page, 'Dark theme')]);
    expect(await valuesOf(page, 'Title')).toEqual(['Emma']);
    await visitor.clearCookies({ name: 'SESSION' });
    await press(page, 'Save');
    await sees(page, 'Your session has ended, so nothing was saved.');
    await fill(page, { Password: PASSWORD });
    await press(page, 'Log in');
    await sees(page, 'Log out');

    await page.evaluate('history.go(-2)');
    await page.waitForURL('/books/new');
    expect(await valuesOf(page, 'Title', 'Author')).toEqual(['Emma', 'Jane Austen']);
    expect(await page.getAttribute('html', 'data-theme')).toBe('dark');
  });

  it('switches on a page that does not exist, and pages on without the switch, even with no script', async () => {
    await visitor.close();
    visitor = await browser.newContext({ baseURL: library.url, locale: 'en', javaScriptEnabled: false });
    const page = await open('/nowhere');
    await press(page, 'Dark theme');
    await press(page, 'FR, Français');
    await sees(page, 'Introuvable dans nos rayons');
    expect(await page.getAttribute('html', 'data-theme')).toBe('dark');

    await page.goto('/?theme=light');
    expect(await control(page, 'Suivante').getAttribute('href')).toBe('/?page=2');
  });

  it('reads whole words and a whole pager on a narrow phone, in French', async () => {
    await logIn();
    const page = await open('/?locale=fr');
    const ids = (await api('')).map(({ id }) => id);
    const paths = [
      '/',
      '/?page=2',
      '/?page=3',
      '/admin?page=2',
      '/admin/books/25',
      '/books/25',
      ...ids.map((id) => `/books/${id}/loan`),
    ];
    const problems = [];
    for (const path of paths) {
      await page.goto(path);
      for (const width of [320, 360, 560, 1100]) {
        await page.setViewportSize({ width, height: 700 });
        const isTooWide = await page.evaluate(`[document.documentElement, ...document.querySelectorAll('.paging')]
          .some((each) => each.scrollWidth > each.clientWidth || each.matches('.paging') && each.offsetHeight > 100)`);
        const words = await page.evaluate(BROKEN_WORDS);
        if (isTooWide || words.length > 0) problems.push([path, width, isTooWide, ...words].join(' '));
      }
    }
    expect(problems).toEqual([]);
  });
});
