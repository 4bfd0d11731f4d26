import { messageOf } from '@mvc/core';
import { foldCase } from './fold-case.js';
import { badPattern, type Part } from './pattern-syntax.js';
import type { Variables } from './pattern.js';

/** Tells whether a segment fits, and stores what it captures. */
export type SegmentMatcher = (segment: string, variables: Variables) => boolean;

export function literalOf(parts: readonly Part[]): string | undefined {
  const [only] = parts;
  if (only === undefined) return '';
  if (parts.length === 1 && only.kind === 'text') return only.text;
  return undefined;
}

export function segmentMatcher(
  parts: readonly Part[],
  isLast: boolean,
  pattern: string,
  ignoresCase: boolean,
): SegmentMatcher {
  const literal = literalOf(parts);
  if (literal !== undefined) {
    if (!ignoresCase) return (segment) => segment === literal;
    const folded = foldCase(literal);
    return (segment) => foldCase(segment) === folded;
  }
  const [only] = parts;
  if (parts.some((part) => part.kind === 'variable' && part.regex)) return regexMatcher(parts, pattern, ignoresCase);
  if (parts.length > 1 || only?.kind === 'one') return globMatcher(parts, ignoresCase);
  if (only?.kind !== 'variable') return (segment) => isLast || segment !== '';
  const { name } = only;
  return (segment, variables) => {
    variables[name] = segment;
    return segment !== '';
  };
}

/**
 * One expression with a `.*` for each gap would try every way of sharing the segment among them.
 * Instead each gap, with the parts up to the next, is matched by itself, from the right.
 */
function regexMatcher(parts: readonly Part[], pattern: string, ignoresCase: boolean): SegmentMatcher {
  const sources = [''];
  parts.forEach((part, index) => {
    if (isGap(part)) sources.push('');
    sources[sources.length - 1] += sourceOf(part, index);
  });
  const flags = (/\\p\{/i.test(sources.join('')) ? 'su' : 's') + (ignoresCase ? 'i' : '');
  const runs = sources.map((source, index) => {
    try {
      return new RegExp(`^${source}${index === sources.length - 1 ? '$' : ''}`, flags);
    } catch (error) {
      throw badPattern(pattern, messageOf(error));
    }
  });
  const gaps = parts.flatMap((part, index) => (isGap(part) ? [`part${index}`] : []));
  return (segment, variables) => {
    const captured = segment === '' ? undefined : matchRuns(segment, runs, gaps);
    if (!captured) return false;
    // With the `u` flag, more letters count as the same than anywhere else, such as `k` and the Kelvin sign.
    const differs = (part: Part, index: number): boolean =>
      part.kind === 'text' && foldCase(captured[`part${index}`] ?? '') !== foldCase(part.text);
    if (ignoresCase && parts.some(differs)) return false;
    parts.forEach((part, index) => {
      if (part.kind === 'variable') variables[part.name] = captured[`part${index}`] ?? '';
    });
    return true;
  };
}

/** Each run but the first starts with its gap, which takes all that it can and then gives way to the run before. */
function matchRuns(segment: string, runs: readonly RegExp[], gaps: readonly string[]): Variables | undefined {
  let captured: Variables | undefined;
  let rest = segment;
  for (let index = runs.length - 1; index >= 0; index--) {
    const match = (runs[index] as RegExp).exec(rest);
    if (!match) return undefined;
    captured = captured ? Object.assign(captured, match.groups) : (match.groups ?? {});
    const before = gaps[index - 1];
    const after = gaps[index];
    if (after) captured[after] = rest.slice(match[0].length);
    if (before) rest = captured[before] as string;
  }
  return captured;
}

/** Whether it takes any text. */
export function isGap(part: Part): boolean {
  return part.kind === 'star' || (part.kind === 'variable' && !part.regex);
}

function sourceOf(part: Part, index: number): string {
  if (part.kind === 'text') return `(?<part${index}>${part.text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')})`;
  if (part.kind === 'one') return '.';
  return `(?<part${index}>${(part.kind === 'variable' && part.regex) || '.*'})`;
}

/**
 * Each gap takes all that it can, as in a greedy regular expression. Placing the fixed runs from
 * the right gives that result without backtracking, so the time is linear in the segment.
 */
function globMatcher(parts: readonly Part[], ignoresCase: boolean): SegmentMatcher {
  const runs: (string | undefined)[][] = [[]];
  const gaps: (string | undefined)[] = [];
  for (const part of parts) {
    if (part.kind === 'text') runs.at(-1)?.push(...(ignoresCase ? foldCase(part.text) : part.text));
    else if (part.kind === 'one') runs.at(-1)?.push(undefined);
    else {
      gaps.push(part.kind === 'variable' ? part.name : undefined);
      runs.push([]);
    }
  }
  const head = runs[0] ?? [];
  const tail = runs.at(-1) ?? [];
  return (segment, variables) => {
    const characters = [...segment];
    const compared = ignoresCase ? [...foldCase(segment)] : characters;
    const fits = (run: readonly (string | undefined)[], at: number): boolean =>
      run.every((wanted, offset) => wanted === undefined || wanted === compared[at + offset]);
    let end = characters.length - tail.length;
    if (gaps.length === 0) return end === 0 && fits(head, 0);
    if (end < head.length || !fits(head, 0) || !fits(tail, end)) return false;
    for (let gap = gaps.length - 1; gap >= 0; gap--) {
      const run = runs[gap] ?? [];
      let at = gap === 0 ? 0 : end - run.length;
      while (gap > 0 && at >= head.length && !fits(run, at)) at--;
      if (gap > 0 && at < head.length) return false;
      const name = gaps[gap];
      if (name) variables[name] = characters.slice(at + run.length, end).join('');
      end = at;
    }
    return true;
  };
}
