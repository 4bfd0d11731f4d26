import { MvcError } from '@mvc/core';
import { Page as ResultPage } from '../../../http/paging/page.js';
import { linkToPath, withQuery } from '../../../http/path/url-values.js';
import { firstTarget } from '../../../http/request/request-target.js';
import { element, joined, type SafeHtml } from '../../../http/text/html.js';
import { USED_PARAMETERS } from '../../i18n/used-parameters.js';
import type { BuiltInCall, BuiltInHelper, Page } from './page.js';

/** The address that the client asked for, with some parameters replaced: for paging, sorting and language links. */
function currentUrl(page: Page, changes: BuiltInCall['hash']): string {
  const used = USED_PARAMETERS.get(page.request);
  const kept = [...queryOf(page)].filter(([name]) => !Object.hasOwn(changes, name) && !used?.includes(name));
  return withQuery(linkToPath(firstTarget(page.request.target).requestURI), [...kept, ...Object.entries(changes)]);
}

function queryOf({ request }: Page): URLSearchParams {
  return new URLSearchParams(firstTarget(request.target).queryString);
}

function pager([given]: readonly unknown[], { page, hash }: BuiltInCall): SafeHtml {
  const {
    position,
    hasPrevious,
    hasNext,
    page: { number, totalPages },
  } = resultsOf(given, 'pager');
  if (!hasPrevious && !hasNext) return joined();
  const { label = 'Pages', previous = 'Previous', next = 'Next', text, class: names = 'pager', ...changes } = hash;
  const link = (rel: string, to: number, content: unknown): SafeHtml =>
    element('a', { rel, href: currentUrl(page, { ...changes, page: to }) }, content);
  // From beyond the end, the way back leads to the last page.
  const back = number - Math.max(1, position - Math.max(1, totalPages));
  return element(
    'nav',
    { class: names, 'aria-label': label },
    hasPrevious ? link('prev', back, previous) : '',
    ' ',
    element('span', {}, text ?? `Page ${position} of ${Math.max(1, totalPages)}`),
    ' ',
    hasNext ? link('next', number + 1, next) : '',
  );
}

/** Leads to the first page in this order, or in the reverse one if the results have it already. */
function sortUrl([given, property]: readonly unknown[], { page, hash }: BuiltInCall): string {
  const [current] = resultsOf(given, 'sortUrl').pageable.sort;
  const direction = current && current.property === property && current.direction === 'asc' ? 'desc' : 'asc';
  return currentUrl(page, { ...hash, sort: `${String(property)},${direction}`, page: undefined });
}

function resultsOf(given: unknown, helper: string): ResultPage<unknown> {
  if (given instanceof ResultPage) return given;
  throw new MvcError('MVC_TEMPLATE', `The helper ${helper} needs a Page.`);
}

export const QUERY_HELPERS: Readonly<Record<string, BuiltInHelper>> = {
  currentUrl: (_, { page, hash }) => currentUrl(page, hash),
  param: ([name], { page }) => queryOf(page).get(String(name)),
  hasParam: ([name], { page }) => queryOf(page).has(String(name)),
  pager,
  sortUrl,
};
