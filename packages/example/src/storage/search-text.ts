/** Text without case or accents, so that "bronte" finds "Brontë". SQLite itself folds only ASCII. */
export function searchText(...texts: string[]): string {
  return texts
    .join(' ')
    .normalize('NFKD')
    .replace(/\p{Mn}/gu, '')
    .replaceAll('’', "'")
    .toLowerCase();
}
