import type { PathPattern } from './path-pattern.js';
import type { Variables } from './segment-matcher.js';

export interface PathMatch<T> {
  readonly pattern: PathPattern;
  readonly variables: Variables;
  readonly value: T;
}

interface Entry<T> {
  readonly pattern: PathPattern;
  readonly value: T;
}

class TrieNode<T> {
  literals: Map<string, TrieNode<T>> | undefined;
  varying: TrieNode<T> | undefined;
  /** Patterns that end here, and those whose catch-all starts here. */
  readonly ending: Entry<T>[] = [];
  readonly open: Entry<T>[] = [];
}

/** Finds the patterns that match a path, in a time that does not grow with the number of other patterns. */
export class PathTrie<T> {
  readonly #root = new TrieNode<T>();

  add(pattern: PathPattern, value: T): void {
    this.#entriesFor(pattern).push({ pattern, value });
  }

  remove(pattern: PathPattern, value: T): void {
    const entries = this.#entriesFor(pattern);
    entries.splice(0, entries.length, ...entries.filter((entry) => entry.value !== value));
  }

  /** Every match, in no particular order. */
  find(segments: readonly string[]): PathMatch<T>[] {
    const matches: PathMatch<T>[] = [];
    collect(this.#root, segments, 0, matches);
    return matches;
  }

  #entriesFor(pattern: PathPattern): Entry<T>[] {
    let node = this.#root;
    for (const literal of pattern.literals) {
      const next = (literal === undefined ? node.varying : node.literals?.get(literal)) ?? new TrieNode<T>();
      if (literal === undefined) node.varying = next;
      else (node.literals ??= new Map()).set(literal, next);
      node = next;
    }
    return pattern.parsed.rest ? node.open : node.ending;
  }
}

function collect<T>(node: TrieNode<T>, segments: readonly string[], depth: number, matches: PathMatch<T>[]): void {
  if (node.open.length > 0) confirm(node.open, segments, matches);
  if (depth === segments.length) return confirm(node.ending, segments, matches);
  const literal = node.literals?.get(segments[depth] as string);
  if (literal) collect(literal, segments, depth + 1, matches);
  if (node.varying) collect(node.varying, segments, depth + 1, matches);
}

function confirm<T>(entries: readonly Entry<T>[], segments: readonly string[], matches: PathMatch<T>[]): void {
  for (const { pattern, value } of entries) {
    const variables = pattern.match(segments);
    if (variables) matches.push({ pattern, variables, value });
  }
}
