import { chromium, type Page } from 'playwright-core';
import { needing } from './programs.js';

export const chromiumProgram = needing('chromium', 'chromium-browser', 'google-chrome');

export const launch = () => chromium.launch({ executablePath: chromiumProgram.path, args: ['--disable-quic'] });

/** The first button or link with this label. */
export const control = (page: Page, label: string) =>
  page
    .getByRole('button', { name: label })
    .or(page.getByRole('link', { name: label, exact: true }))
    .first();
