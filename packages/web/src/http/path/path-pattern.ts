import { foldCase } from './fold-case.js';
import { type Pattern, type Variables, withLeadingSlash } from './pattern.js';
import { type ParsedPattern, parsePattern, type Part, variableNames } from './pattern-syntax.js';
import { printSegments } from './request-path.js';
import { isGap, literalOf, type SegmentMatcher, segmentMatcher } from './segment-matcher.js';
import { springUrl } from './spring-url.js';
import type { UrlValues } from './url-values.js';

const WILDCARD_WEIGHT = 100;

/** A pattern in Spring's syntax, such as `/books/{id}` or `/files/**`. */
export class PathPattern implements Pattern {
  readonly text: string;
  readonly variables: readonly string[];
  readonly literals: readonly (string | undefined)[];
  readonly isOpen: boolean;
  readonly vagueness: number;
  readonly length: number;
  readonly #parsed: ParsedPattern;
  readonly #matchers: readonly SegmentMatcher[];
  readonly #ignoresCase: boolean;

  constructor(text: string, ignoresCase = false) {
    this.text = withLeadingSlash(text);
    this.#parsed = parsePattern(this.text);
    this.#ignoresCase = ignoresCase;
    const { segments, rest } = this.#parsed;
    this.variables = variableNames(this.#parsed);
    this.literals = segments.map(literalOf);
    this.isOpen = rest !== undefined;
    this.#matchers = segments.map((parts, index) =>
      segmentMatcher(parts, !rest && index === segments.length - 1, text, ignoresCase),
    );
    const parts = segments.flat();
    const stars = parts.filter(({ kind }) => kind === 'star').length + (rest && !rest.name ? 1 : 0);
    this.vagueness = stars * WILDCARD_WEIGHT + this.variables.length;
    this.length = parts.reduce((sum, part) => sum + (part.kind === 'text' ? part.text.length : 1), segments.length);
  }

  get shape(): string {
    const { segments, rest } = this.#parsed;
    const shapes = segments.map((parts) =>
      parts.map((part) =>
        part.kind === 'text' && this.#ignoresCase ? foldCase(part.text) : { ...part, name: undefined },
      ),
    );
    return JSON.stringify([shapes, rest && Boolean(rest.name)]);
  }

  get isLiteral(): boolean {
    return !this.isOpen && !this.literals.includes(undefined);
  }

  match(segments: readonly string[]): Variables | undefined {
    const matchers = this.#matchers;
    const { rest } = this.#parsed;
    if (rest ? segments.length < matchers.length : segments.length !== matchers.length) return undefined;
    const variables: Variables = {};
    for (let index = 0; index < matchers.length; index++) {
      if (!(matchers[index] as SegmentMatcher)(segments[index] as string, variables)) return undefined;
    }
    if (rest?.name) variables[rest.name] = printSegments(segments.slice(matchers.length));
    return variables;
  }

  variablesAt(index: number): readonly string[] {
    const { segments, rest } = this.#parsed;
    const parts = segments[index];
    return variableNames(parts ? { segments: [parts], rest: undefined } : { segments: [], rest });
  }

  toUrl(values: UrlValues): string {
    return springUrl(this.text, this.#parsed, values);
  }

  /** Whether it matches every path that the other does. Where that is hard to tell, as of two expressions, it says no. */
  covers(other: PathPattern): boolean {
    const spare = other.literals.length - this.literals.length;
    const fits = this.isOpen ? spare >= 0 : spare === 0 && !other.isOpen;
    return fits && this.literals.every((_, index) => this.#coversSegment(other, index));
  }

  /** Whether some path matches both. Where that is hard to tell, it says yes. */
  overlaps(other: PathPattern): boolean {
    const [shorter, longer] = this.literals.length <= other.literals.length ? [this, other] : [other, this];
    if (!shorter.isOpen && shorter.literals.length < longer.literals.length) return false;
    return shorter.literals.every((literal, index) => {
      const theirs = longer.literals[index];
      if (literal !== undefined) return longer.#takes(index, literal);
      return theirs === undefined || shorter.#takes(index, theirs);
    });
  }

  #coversSegment(other: PathPattern, index: number): boolean {
    const literal = other.literals[index];
    if (literal !== undefined) return this.#takes(index, literal);
    if (other.#takes(index, '') && !this.#takes(index, '')) return false;
    const [mine = [], theirs = []] = [this.#parsed.segments[index], other.#parsed.segments[index]];
    const shapeOf = (parts: readonly Part[]): string => JSON.stringify(parts.map((part) => ({ ...part, name: 0 })));
    if (shapeOf(mine) === shapeOf(theirs)) return true;
    // One gap between two texts, as in `app-*.css`, takes whatever starts and ends with them.
    const [gap, ...others] = mine.filter(({ kind }) => kind !== 'text');
    const textOf = (part: Part | undefined): string => (part?.kind === 'text' ? part.text : '');
    return (
      gap !== undefined &&
      others.length === 0 &&
      isGap(gap) &&
      textOf(theirs[0]).startsWith(textOf(mine[0])) &&
      textOf(theirs.at(-1)).endsWith(textOf(mine.at(-1)))
    );
  }

  #takes(index: number, segment: string): boolean {
    return (this.#matchers[index] as SegmentMatcher)(segment, {});
  }
}
