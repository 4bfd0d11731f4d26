import type { UrlValues } from './url-values.js';

export type Variables = Record<string, string>;

/** A path pattern of either syntax. An Express pattern with optional groups is one of these for each of its forms. */
export interface Pattern {
  /** As it was written, with a leading slash. */
  readonly text: string;
  readonly variables: readonly string[];
  /** The text of each segment before a catch-all, or `undefined` where it varies. */
  readonly literals: readonly (string | undefined)[];
  /** Whether it has a catch-all, and so takes any number of segments. */
  readonly isOpen: boolean;
  /** Whether it has no variable and no wildcard. */
  readonly isLiteral: boolean;
  /** The same for two patterns that differ only in the names of their variables. */
  readonly shape: string;
  /** How much of it varies, and how long it is. They rank the patterns that match one path. */
  readonly vagueness: number;
  readonly length: number;

  /** The captured variables, or `undefined` when the path does not match. */
  match(segments: readonly string[]): Variables | undefined;
  /** The variables that take their text from this segment of a path. */
  variablesAt(index: number): readonly string[];
  /** Fills the variables, encoded. Values that it has no variable for become the query. */
  toUrl(values: UrlValues): string;
}

/** Negative when `left` is the more specific: no catch-all, then less that varies, then longer. */
export function comparePatterns(left: Pattern, right: Pattern): number {
  const longer = right.length - left.length;
  const byCatchAll = Number(left.isOpen) - Number(right.isOpen) || (left.isOpen ? longer : 0);
  return byCatchAll || left.vagueness - right.vagueness || longer;
}

export function matchesAny(patterns: readonly Pattern[], segments: readonly string[]): boolean {
  for (const pattern of patterns) if (pattern.match(segments)) return true;
  return false;
}

/** A pattern that starts with Express's optional group `{/…}` has its slash already. */
export function withLeadingSlash(text: string): string {
  return text === '' || text.startsWith('/') || text.startsWith('{/') ? text : `/${text}`;
}

/** Joins a class's path and a method's. A final `/*` of the first makes way for the second. */
export function joinPatterns(first: string, second: string): string {
  if (first === '' || second === '') return first + second;
  return first.replace(/\/\*?$/, '') + withLeadingSlash(second);
}
