import { createHash } from 'node:crypto';
import { escapeHtml, html, type SafeHtml } from '../http/text/html.js';
import type { ProblemDetail } from '../http/errors/problem-detail.js';

const STYLE = `:root{color-scheme:light dark}body{font:1rem/1.5 system-ui,sans-serif;max-width:60rem;margin:3rem auto;padding:0 1rem}
pre{overflow:auto;padding:1rem;border:1px solid #8886;border-radius:.4rem;font-size:.85rem}
.message{white-space:pre-wrap;border-left:.3rem solid #d33;font-size:1rem}mark{display:block;background:#d333;color:inherit}
h2{font-size:1.1rem;margin-top:2rem}h2,li,td{overflow-wrap:anywhere}ol,table{font-size:.85rem}table{margin:1rem 0}
caption,th{text-align:left;vertical-align:top;padding-right:1rem;white-space:nowrap}caption{opacity:.7}`;

/** The page needs nothing but its own style, which an app's policy would block. */
export function problemPagePolicy(): string {
  const hash = createHash('sha256').update(STYLE).digest('base64');
  return `default-src 'none'; style-src 'sha256-${hash}'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'`;
}

/** A problem, as a page for a browser. */
export function problemPage({ status, title = 'Error', detail, errors, stack, explanation }: ProblemDetail): string {
  const items = Array.isArray(errors) ? (errors as { field?: string; message?: string }[]) : [];
  const list = items.map((item) => html`<li>${[item?.field, item?.message].filter(Boolean).join(': ')}</li>`);
  return plainPage(`${status} ${title}`, [
    detail && html`<p>${detail}</p>`,
    list.length > 0 &&
      html`<ul>
        ${list}
      </ul>`,
    ...[stack, explanation].map((text) => typeof text === 'string' && html`<pre tabindex="0">${text}</pre>`),
  ]);
}

export function plainPage(title: string, parts: readonly (SafeHtml | '' | false | undefined)[]): string {
  const heading = escapeHtml(title);
  return `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${heading}</title>
<style>${STYLE}</style>
<main><h1>${heading}</h1>${parts.filter(Boolean).join('')}</main></html>
`;
}
