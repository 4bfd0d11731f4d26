/**
 * Which warnings are errors. `true` means those of version 0.2, and keeps that meaning in later versions. `'0.3'` adds
 * the warnings that came with version 0.3.
 */
export type Strictness = boolean | '0.2' | '0.3';

/** The oldest first. */
export const STRICT_LEVELS = ['0.2', '0.3'] as const;

/** 0 when no warning is an error. Code that no compiler has checked may give any value, which then counts as a flag. */
export function rankOf(strictness: Strictness | undefined): number {
  return STRICT_LEVELS.findIndex((level) => level === String(strictness)) + 1 || Number(Boolean(strictness));
}

export function stricterOf(first: Strictness | undefined, second: Strictness | undefined): Strictness | undefined {
  return rankOf(second) > rankOf(first) ? second : first;
}

export function isStrictness(value: unknown): value is Strictness {
  return typeof value === 'boolean' || STRICT_LEVELS.some((level) => level === String(value));
}
