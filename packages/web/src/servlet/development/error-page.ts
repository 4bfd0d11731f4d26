import { inspect } from 'node:util';
import { messageOf } from '@mvc/core';
import { causesOf } from '../../http/errors/exceptions.js';
import type { HttpRequest } from '../../http/request/request.js';
import { html, type SafeHtml } from '../../http/text/html.js';
import { masked, maskedQuery } from '../../http/text/secrets.js';
import { plainPage } from '../problem-page.js';
import { type Frame, framesOf, sourceAround } from './frames.js';

const MAX_VALUE_LENGTH = 500;

/** What a developer is shown of a request that has failed. */
export interface Findings {
  readonly status: number;
  readonly error: unknown;
  readonly request: HttpRequest;
  readonly explanation: string | undefined;
  /** Shows what a visitor would get, in an app that has an error page for it. */
  readonly visitorUrl: string | undefined;
  readonly appFolder: string;
}

export async function developerPage(findings: Findings): Promise<string> {
  const { status, error, request, explanation, visitorUrl, appFolder } = findings;
  const [first, ...causes] = await Promise.all(
    causesOf(error).map(async (each) => ({ error: each, frames: await framesOf(each, appFolder) })),
  );
  const own = [first, ...causes].flatMap((each) => each?.frames ?? []).find((frame) => frame.own);
  const caused = causes.map(
    ({ error: cause, frames }) =>
      html`<h2>Caused by ${kindOf(cause)}</h2>
        <pre>${textOf(cause)}</pre>
        ${stack(frames)}`,
  );
  return plainPage(`${status} ${kindOf(error)}`, [
    html`<pre class="message">${textOf(error)}</pre>`,
    visitorUrl && html`<p><a href="${visitorUrl}">See what a visitor would get</a></p>`,
    own && source(own),
    stack(first?.frames ?? []),
    ...caused,
    html`<h2>The request</h2>
      <pre>${request.raw.method} ${maskedQuery(request.raw.url ?? '')}</pre>`,
    table('Parameters', parametersOf(request)),
    table('Headers', masked(Object.entries(request.headers))),
    explanation &&
      html`<h2>Its way through the app</h2>
        <pre tabindex="0">${maskedQuery(explanation)}</pre>`,
    html`<p><small>Only the profile dev shows this page.</small></p>`,
  ]);
}

function kindOf(error: unknown): string {
  const { name, code } = Object(error) as { name?: unknown; code?: unknown };
  return [name, code].filter((each) => typeof each === 'string').join(' ') || 'A thrown value';
}

function textOf(error: unknown): string {
  return typeof error === 'object' && error !== null && !('message' in error) ? inspect(error) : messageOf(error);
}

function source({ name, place, own }: Frame): SafeHtml {
  const lines = (own ? sourceAround(own) : []).map(([number, text]) => {
    const line = `${String(number).padStart(4)}  ${text}\n`;
    return number === own?.line ? html`<mark>${line}</mark>` : line;
  });
  return html`<h2>${place}${name && ` in ${name}`}</h2>
    <pre tabindex="0">${lines}</pre>`;
}

/** The app's own calls are in view, and the whole stack is a click away. */
function stack(frames: readonly Frame[]): SafeHtml {
  const list = (shown: readonly Frame[]): SafeHtml =>
    html`<ol>
      ${shown.map(({ name, place }) => html`<li><code>${place}</code> ${name}</li>`)}
    </ol>`;
  const own = frames.filter((frame) => frame.own);
  const all = html`<details>
    <summary>All ${frames.length} calls</summary>
    ${list(frames)}
  </details>`;
  return html`${own.length > 0 ? list(own) : ''}${frames.length > own.length ? all : ''}`;
}

function table(caption: string, values: Record<string, unknown>): SafeHtml | undefined {
  const rows = Object.entries(values).map(
    ([name, value]) =>
      html`<tr>
        <th scope="row">${name}</th>
        <td>${maskedQuery(String(value)).slice(0, MAX_VALUE_LENGTH)}</td>
      </tr>`,
  );
  return rows.length > 0
    ? html`<table>
        <caption>
          ${caption}
        </caption>
        ${rows}
      </table>`
    : undefined;
}

function parametersOf(request: HttpRequest): Record<string, unknown> {
  try {
    return masked(request.parameters);
  } catch {
    return {};
  }
}
