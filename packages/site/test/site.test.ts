import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { chromiumProgram, launch } from '../../example/test/browser.js';

const page = (name) => new URL(`../dist/docs/${name}.html`, import.meta.url).href;

chromiumProgram.describe('the site, in Chromium', () => {
  let browser;

  beforeAll(async () => {
    const generate = `await (await import('./src/generate.js')).generateSite('dist')`;
    const cwd = fileURLToPath(new URL('..', import.meta.url));
    await promisify(execFile)(process.execPath, ['--input-type=module', '--eval', generate], { cwd });
    browser = await launch();
  }, 240_000);
  afterAll(() => browser?.close());

  it.each([
    ['custom strategy', 'strategies'],
    ['environment variable', 'configuration'],
    ['rate limit', 'rate-limits'],
    ['live refresh', 'deployment'],
  ])('finds "%s" first in %s', async (words, name) => {
    const tab = await browser.newPage();
    await tab.goto(page('forms'));
    await tab.click('#tsd-search-trigger');
    await tab.fill('#tsd-search-input', words);

    expect(await tab.locator('#tsd-search-results a').first().getAttribute('href')).toContain(`docs/${name}.html`);
  });

  it.each([390, 1024, 1280, 1440])('hides no code in a window of %i pixels', async (width) => {
    const tab = await browser.newPage({ viewport: { width, height: 800 } });
    await tab.goto(page('forms'));
    const hidden = await tab.$$eval('pre', (blocks) => blocks.map((each) => each.scrollWidth - each.clientWidth));

    expect(new Set(hidden)).toEqual(new Set([0]));
  });
});
