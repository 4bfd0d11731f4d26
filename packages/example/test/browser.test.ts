import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach, expect, it, jest } from '@jest/globals';
import type { Browser, Page } from 'playwright-core';
import { chromiumProgram, control, launch } from './browser.js';
import { PASSWORD, PNG, READER, type RunningLibrary, startLibrary } from './library.js';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const FIND_VIOLATIONS = `axe.run({ resultTypes: ['violations'] }).then(({ violations }) => violations
  .filter(({ impact }) => impact === 'serious' || impact === 'critical')
  .flatMap(({ id, nodes }) => nodes.map(({ html }) => id + ': ' + html)))`;

jest.setTimeout(240_000);

const DESKTOP = { name: 'desktop', viewport: { width: 1280, height: 800 } };
const PHONE = { name: 'phone', viewport: { width: 360, height: 740 } };
const SETUPS = [
  { ...DESKTOP, colorScheme: 'light' },
  { ...PHONE, colorScheme: 'dark' },
  { ...DESKTOP, colorScheme: 'dark' },
  { ...PHONE, colorScheme: 'light' },
] as const;

// The first two cover both sizes and both themes. The others are for whoever looks at the pictures.
chromiumProgram.describe.each(SETUPS.slice(0, process.env.SCREENSHOTS ? 4 : 2))(
  'in Chromium on a $colorScheme $name',
  ({ name, colorScheme, viewport }) => {
    let [browser, library, page] = [] as unknown as [Browser, RunningLibrary, Page];
    let problems: string[];

    beforeAll(async () => {
      library = await startLibrary();
      browser = await launch();
    });
    afterAll(() => Promise.all([browser?.close(), library?.stop()]));
    beforeEach(async () => {
      problems = [];
      page = await newVisitor();
    });
    afterEach(async () => {
      for (const context of browser.contexts()) await context.close();
      expect(problems).toEqual([]);
    });

    async function newVisitor(): Promise<Page> {
      const visitor = await (
        await browser.newContext({ baseURL: library.url, colorScheme, viewport, locale: 'en' })
      ).newPage();
      visitor.on('pageerror', (error) => problems.push(error.message));
      visitor.on(
        'console',
        (message) => /Content.Security.Policy/.test(message.text()) && problems.push(message.text()),
      );
      visitor.on(
        'request',
        (request) =>
          /^http/.test(request.url()) && !request.url().startsWith(library.url) && problems.push(request.url()),
      );
      return visitor;
    }

    const press = (label: string) => control(page, label).click();

    /** Waits for the text, then checks the whole page. With SCREENSHOTS set to a folder, it leaves a picture there. */
    async function sees(text: string, picture: string): Promise<void> {
      await page.getByText(text).first().waitFor();
      await page.waitForLoadState();
      await page.evaluate(AXE);
      expect(await page.evaluate(FIND_VIOLATIONS)).toEqual([]);
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(viewport.width);
      const folder = process.env.SCREENSHOTS;
      if (folder) {
        await page.screenshot({ path: join(folder, `${name}-${colorScheme}-${picture}.png`), fullPage: true });
      }
    }

    it('pages through the catalogue, searches it and gets lost', async () => {
      await page.goto('/');
      await sees('26 books', 'catalogue');
      await press('Next');
      await page.getByText('Page 2 of 3').waitFor();
      await page.getByRole('searchbox').fill('bronte');
      await press('Search');
      await page.getByText('2 books').waitFor();
      await press('Poetry');
      await sees('Nothing on this shelf', 'no-results');
      await page.goto('/books/999');
      await sees('Not on our shelves', 'error');
    });

    it('adds a book after a mistake, then gives it a cover', async () => {
      await page.goto('/books/new');
      await page.getByLabel('Title').fill('Kim');
      await page.getByLabel('Year').fill('MCMI');
      await press('Save');
      await sees('Give the author.', 'form-errors');
      expect(await page.getByLabel('Year').inputValue()).toBe('MCMI');
      await page.getByLabel('Author').fill('Rudyard Kipling');
      await page.getByLabel('Year').fill('1901');
      await press('Save');
      await page.getByText('is now in the catalogue').waitFor();
      await press('Edit details');
      await sees('up to 2 MB', 'edit');
      await page.getByLabel('Cover').setInputFiles({ name: 'kim.png', mimeType: 'image/png', buffer: PNG });
      await press('Save');
      await sees('are saved', 'cover');
      expect(await page.evaluate('document.querySelector("img.cover").naturalHeight')).toBe(3);
    });

    it('lends a book and takes it back, while another visitor’s page follows', async () => {
      const watcher = await newVisitor();
      await watcher.goto('/s/whale');
      await page.goto('/s/whale');
      await sees('Herman Melville', 'book');
      await press('Borrow');
      await sees('Who is borrowing it?', 'loan-1');
      await page.getByLabel('Name').fill(READER.reader);
      await page.getByLabel('Email').fill(READER.email);
      await press('Continue');
      await page.getByLabel('4 weeks').check();
      await sees('For how long?', 'loan-2');
      await press('Continue');
      await sees('Is this right?', 'loan-3');
      await press('Confirm the loan');
      await sees('It is yours until', 'lent');
      await watcher.getByText('All on loan').waitFor();

      await press('Desk');
      await sees('Password', 'login');
      await page.getByLabel('Password').fill(PASSWORD);
      await press('Log in');
      await sees(READER.email, 'desk');
      await press('Moby-Dick');
      await press('Take back');
      await watcher.getByText('1 of 1 available').waitFor();
      await press('Moby-Dick');
      await page.getByText('Withdraw this book').click();
      await sees('2 visits', 'stock');
    });

    it('remembers another language and the other theme', async () => {
      const other = colorScheme === 'light' ? 'dark' : 'light';
      await page.goto('/');
      await press(other === 'dark' ? 'Dark theme' : 'Light theme');
      await press('FR, Français');
      await press('Poésie');
      await page.goto('/');
      await sees('Ajouter un livre', 'french');
      expect(await page.evaluate('getComputedStyle(document.body).colorScheme')).toBe(other);
    });

    it('tries the API in Swagger UI', async () => {
      await page.goto('/api/docs');
      await page.getByText('Search the catalogue').click();
      await press('Try it out');
      await press('Execute');
      expect(await page.locator('.live-responses-table').textContent()).toContain('Jane Austen');
    });
  },
);
