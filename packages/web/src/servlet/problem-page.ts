import { createHash } from 'node:crypto';
import { escapeHtml } from '../http/text/html.js';
import type { ProblemDetail } from '../http/errors/problem-detail.js';

const STYLE = `:root{color-scheme:light dark}body{font:1rem/1.5 system-ui,sans-serif;max-width:60rem;margin:3rem auto;padding:0 1rem}
pre{overflow:auto;padding:1rem;border:1px solid #8886;border-radius:.4rem;font-size:.85rem}`;

/** The page needs nothing but its own style, which an app's policy would block. */
export function problemPagePolicy(): string {
  const hash = createHash('sha256').update(STYLE).digest('base64');
  return `default-src 'none'; style-src 'sha256-${hash}'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'`;
}

/** A problem, as a page for a browser. */
export function problemPage({ status, title = 'Error', detail, errors, stack, explanation }: ProblemDetail): string {
  const heading = escapeHtml(`${status} ${title}`);
  const items = Array.isArray(errors) ? (errors as { field?: string; message?: string }[]) : [];
  const list = items
    .map((item) => `<li>${escapeHtml([item?.field, item?.message].filter(Boolean).join(': '))}</li>`)
    .join('');
  const blocks = [stack, explanation].map((text) =>
    typeof text === 'string' ? `<pre tabindex="0">${escapeHtml(text)}</pre>` : '',
  );
  return `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${heading}</title>
<style>${STYLE}</style>
<main><h1>${heading}</h1>${detail ? `<p>${escapeHtml(detail)}</p>` : ''}${list && `<ul>${list}</ul>`}${blocks.join('')}</main></html>
`;
}
