/** The letters that Unicode does not take apart. A change here needs a migration of `books.search_text`. */
const SPELLINGS: Readonly<Record<string, string>> = { œ: 'oe', æ: 'ae', ß: 'ss', ø: 'o', ł: 'l', đ: 'd', '’': "'" };

/** Text without case or accents, so that "bronte" finds "Brontë", and "oeuvre" "Œuvre". SQLite itself folds only ASCII. */
export function searchText(...texts: string[]): string {
  return texts
    .join(' ')
    .normalize('NFKD')
    .replace(/\p{Mn}/gu, '')
    .toLowerCase()
    .replace(/\P{ASCII}/gu, (letter) => SPELLINGS[letter] ?? letter);
}
