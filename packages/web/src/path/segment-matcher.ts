import { messageOf } from '@mvc/core/internal';
import { badPattern, type Part } from './pattern-syntax.js';

export type Variables = Record<string, string>;

/** Tells whether a segment fits, and stores what it captures. */
export type SegmentMatcher = (segment: string, variables: Variables) => boolean;

export function literalOf(parts: readonly Part[]): string | undefined {
  const [only] = parts;
  return only === undefined ? '' : parts.length === 1 && only.kind === 'text' ? only.text : undefined;
}

export function segmentMatcher(parts: readonly Part[], isLast: boolean, pattern: string): SegmentMatcher {
  const literal = literalOf(parts);
  if (literal !== undefined) return (segment) => segment === literal;
  const [only] = parts;
  if (parts.some((part) => part.kind === 'variable' && part.regex)) return regexMatcher(parts, pattern);
  if (parts.length > 1 || only?.kind === 'one') return globMatcher(parts);
  if (only?.kind !== 'variable') return (segment) => isLast || segment !== '';
  const { name } = only;
  return (segment, variables) => (variables[name] = segment) !== '';
}

function regexMatcher(parts: readonly Part[], pattern: string): SegmentMatcher {
  const source = parts.map((part, index) => {
    if (part.kind === 'text') return part.text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    return part.kind === 'variable' ? `(?<part${index}>${part.regex ?? '.*'})` : part.kind === 'one' ? '.' : '.*';
  });
  let regex: RegExp;
  try {
    regex = new RegExp(`^${source.join('')}$`, /\\p\{/i.test(source.join('')) ? 'su' : 's');
  } catch (error) {
    throw badPattern(pattern, messageOf(error));
  }
  return (segment, variables) => {
    const groups = segment === '' ? undefined : regex.exec(segment)?.groups;
    if (!groups) return false;
    parts.forEach((part, index) => part.kind === 'variable' && (variables[part.name] = groups[`part${index}`] ?? ''));
    return true;
  };
}

/**
 * Each gap takes all that it can, as in a greedy regular expression. Placing the fixed runs from
 * the right gives that result without backtracking, so the time is linear in the segment.
 */
function globMatcher(parts: readonly Part[]): SegmentMatcher {
  const runs: (string | undefined)[][] = [[]];
  const gaps: (string | undefined)[] = [];
  for (const part of parts) {
    if (part.kind === 'text') runs.at(-1)?.push(...part.text);
    else if (part.kind === 'one') runs.at(-1)?.push(undefined);
    else {
      gaps.push(part.kind === 'variable' ? part.name : undefined);
      runs.push([]);
    }
  }
  const [head = [], tail = []] = [runs[0], runs.at(-1)];
  return (segment, variables) => {
    const characters = [...segment];
    const fits = (run: readonly (string | undefined)[], at: number): boolean =>
      run.every((wanted, offset) => wanted === undefined || wanted === characters[at + offset]);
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
