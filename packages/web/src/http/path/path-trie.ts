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

/** Hashing a segment, which is a new string in each request, costs more than comparing it with this many others. */
const FEW_LITERALS = 8;

class TrieNode<T> {
  readonly #literals = new Map<string, TrieNode<T>>();
  readonly #firstLiterals: { readonly text: string; readonly node: TrieNode<T> }[] = [];
  varying: TrieNode<T> | undefined;
  /** Patterns that end here, and those whose catch-all starts here. */
  readonly ending: Entry<T>[] = [];
  readonly open: Entry<T>[] = [];

  literal(segment: string): TrieNode<T> | undefined {
    if (this.#firstLiterals.length > FEW_LITERALS) return this.#literals.get(segment);
    for (const { text, node } of this.#firstLiterals) if (text === segment) return node;
    return undefined;
  }

  addLiteral(text: string): TrieNode<T> {
    const node = new TrieNode<T>();
    this.#literals.set(text, node);
    if (this.#firstLiterals.length <= FEW_LITERALS) this.#firstLiterals.push({ text, node });
    return node;
  }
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
    return collect(this.#root, segments, this.ignoresCase ? segments.map(foldCase) : segments, 0, undefined) ?? [];
  }

  #entriesFor(pattern: Pattern): Entry<T>[] {
    let node = this.#root;
    for (const literal of pattern.literals) {
      const key = literal !== undefined && this.ignoresCase ? foldCase(literal) : literal;
      if (key === undefined) node = node.varying ??= new TrieNode<T>();
      else node = node.literal(key) ?? node.addLiteral(key);
    }
    return pattern.isOpen ? node.open : node.ending;
  }
}

/** The list is made with its first match, since an empty one that is pushed to takes room for seventeen. */
type Matches<T> = PathMatch<T>[] | undefined;

function collect<T>(
  node: TrieNode<T>,
  segments: readonly string[],
  keys: readonly string[],
  depth: number,
  earlier: Matches<T>,
): Matches<T> {
  let matches = node.open.length > 0 ? confirm(node.open, segments, earlier) : earlier;
  if (depth === segments.length) return confirm(node.ending, segments, matches);
  const literal = node.literal(keys[depth] as string);
  if (literal) matches = collect(literal, segments, keys, depth + 1, matches);
  return node.varying ? collect(node.varying, segments, keys, depth + 1, matches) : matches;
}

function confirm<T>(entries: readonly Entry<T>[], segments: readonly string[], earlier: Matches<T>): Matches<T> {
  let matches = earlier;
  for (const { pattern, value } of entries) {
    const variables = pattern.match(segments);
    if (!variables) continue;
    if (matches) matches.push({ pattern, variables, value });
    else matches = [{ pattern, variables, value }];
  }
  return matches;
}
