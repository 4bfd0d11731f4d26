import { foldCase } from './fold-case.js';
import type { Pattern, Variables } from './pattern.js';

export interface PathMatch<T> {
  readonly pattern: Pattern;
  readonly variables: Variables;
  readonly value: T;
}

interface Entry<T> {
  readonly pattern: Pattern;
  readonly value: T;
}

class TrieNode<T> {
  readonly literals = new Map<string, TrieNode<T>>();
  varying: TrieNode<T> | undefined;
  /** Patterns that end here, and those whose catch-all starts here. */
  readonly ending: Entry<T>[] = [];
  readonly open: Entry<T>[] = [];
}

/** Finds the patterns that match a path, in a time that does not grow with the number of other patterns. */
export class PathTrie<T> {
  readonly #root = new TrieNode<T>();

  constructor(private readonly ignoresCase = false) {}

  add(pattern: Pattern, value: T): void {
    this.#entriesFor(pattern).push({ pattern, value });
  }

  remove(pattern: Pattern, value: T): void {
    const entries = this.#entriesFor(pattern);
    entries.splice(0, entries.length, ...entries.filter((entry) => entry.value !== value));
  }

  /** Every match, in no particular order. */
  find(segments: readonly string[]): PathMatch<T>[] {
    const keys = this.ignoresCase ? segments.map(foldCase) : segments;
    const matches: PathMatch<T>[] = [];
    const confirm = (entries: readonly Entry<T>[]): void => {
      for (const { pattern, value } of entries) {
        const variables = pattern.match(segments);
        if (variables) matches.push({ pattern, variables, value });
      }
    };
    const visit = (node: TrieNode<T> | undefined, depth: number): void => {
      if (!node) return;
      confirm(node.open);
      if (depth === segments.length) return confirm(node.ending);
      visit(node.literals.get(keys[depth] as string), depth + 1);
      visit(node.varying, depth + 1);
    };
    visit(this.#root, 0);
    return matches;
  }

  #entriesFor(pattern: Pattern): Entry<T>[] {
    let node = this.#root;
    for (const literal of pattern.literals) {
      const key = literal !== undefined && this.ignoresCase ? foldCase(literal) : literal;
      if (key !== undefined && !node.literals.has(key)) node.literals.set(key, new TrieNode<T>());
      node = key === undefined ? (node.varying ??= new TrieNode<T>()) : (node.literals.get(key) as TrieNode<T>);
    }
    return pattern.isOpen ? node.open : node.ending;
  }
}
