/** What `partials/paging.hbs` shows. */
export interface Paging {
  readonly page: number;
  readonly pages: number;
  readonly previous: number | undefined;
  readonly next: number | undefined;
}

/** Asks for a page or, when there is no such page any more, for the last one. */
export function pageOrLast<T extends { readonly total: number }>(
  wanted: number,
  size: number,
  find: (page: number) => T,
): T & { readonly paging: Paging | undefined } {
  const found = find(wanted);
  const pages = Math.max(1, Math.ceil(found.total / size));
  const page = Math.min(wanted, pages);
  const paging = { page, pages, previous: page > 1 ? page - 1 : undefined, next: page < pages ? page + 1 : undefined };
  return { ...(page === wanted ? found : find(page)), paging: pages > 1 ? paging : undefined };
}
