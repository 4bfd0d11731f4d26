/** What `partials/paging.hbs` shows. */
export interface Paging {
  readonly page: number;
  readonly pages: number;
  readonly previous: number | undefined;
  readonly next: number | undefined;
}

/** From beyond the last page, "previous" leads back to it. */
export function paging(page: number, size: number, total: number): Paging | undefined {
  const pages = Math.max(1, Math.ceil(total / size));
  if (pages === 1 && page === 1) return undefined;
  return {
    page,
    pages,
    previous: page > 1 ? Math.min(page - 1, pages) : undefined,
    next: page < pages ? page + 1 : undefined,
  };
}
