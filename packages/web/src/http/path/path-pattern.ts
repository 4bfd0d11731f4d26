import { type ParsedPattern, parsePattern, variableNames } from './pattern-syntax.js';
import { printSegments } from './request-path.js';
import { literalOf, type SegmentMatcher, segmentMatcher, type Variables } from './segment-matcher.js';

const WILDCARD_WEIGHT = 100;

/** A parsed pattern such as `/books/{id}` or `/files/**`. */
export class PathPattern {
  readonly text: string;
  readonly variables: readonly string[];
  readonly parsed: ParsedPattern;
  /** The text of each segment, or `undefined` where it varies. */
  readonly literals: readonly (string | undefined)[];
  readonly #matchers: readonly SegmentMatcher[];
  readonly #vagueness: number;
  readonly #length: number;

  constructor(text: string) {
    this.text = text === '' || text.startsWith('/') ? text : `/${text}`;
    this.parsed = parsePattern(this.text);
    const { segments, rest } = this.parsed;
    this.variables = variableNames(this.parsed);
    this.literals = segments.map(literalOf);
    this.#matchers = segments.map((parts, index) =>
      segmentMatcher(parts, !rest && index === segments.length - 1, text),
    );
    const parts = segments.flat();
    const stars = parts.filter(({ kind }) => kind === 'star').length + (rest && !rest.name ? 1 : 0);
    this.#vagueness = stars * WILDCARD_WEIGHT + this.variables.length;
    this.#length = parts.reduce((sum, part) => sum + (part.kind === 'text' ? part.text.length : 1), segments.length);
  }

  /** Negative when `left` is the more specific: no catch-all, then fewer wildcards and variables, then longer. */
  static compare(left: PathPattern, right: PathPattern): number {
    const leftRest = left.parsed.rest ? 1 : 0;
    const rightRest = right.parsed.rest ? 1 : 0;
    const longer = right.#length - left.#length;
    return leftRest - rightRest || (leftRest && longer) || left.#vagueness - right.#vagueness || longer;
  }

  /** The captured variables, or `undefined` when the path does not match. */
  match(segments: readonly string[]): Variables | undefined {
    const matchers = this.#matchers;
    const { rest } = this.parsed;
    if (rest ? segments.length < matchers.length : segments.length !== matchers.length) return undefined;
    const variables: Variables = {};
    for (let index = 0; index < matchers.length; index++) {
      if (!(matchers[index] as SegmentMatcher)(segments[index] as string, variables)) return undefined;
    }
    if (rest?.name) variables[rest.name] = printSegments(segments.slice(matchers.length));
    return variables;
  }

  /** The same for two patterns that differ only in the names of their variables. */
  get shape(): string {
    const shapes = this.parsed.segments.map((parts) => parts.map((part) => ({ ...part, name: undefined })));
    return JSON.stringify([shapes, this.parsed.rest && Boolean(this.parsed.rest.name)]);
  }

  /** Whether it has no variable and no wildcard. */
  get isLiteral(): boolean {
    return !this.parsed.rest && !this.literals.includes(undefined);
  }
}

/** Joins a class's path and a method's. A final `/*` of the first makes way for the second. */
export function joinPatterns(first: string, second: string): string {
  if (first === '' || second === '') return first + second;
  return `${first.replace(/\/\*?$/, '')}/${second.replace(/^\//, '')}`;
}

export function matchesAny(patterns: readonly PathPattern[], segments: readonly string[]): boolean {
  for (const pattern of patterns) if (pattern.match(segments)) return true;
  return false;
}
