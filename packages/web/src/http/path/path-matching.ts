import { expressPatterns } from './express-pattern.js';
import { PathPattern } from './path-pattern.js';
import { joinPatterns, type Pattern } from './pattern.js';

/** How a servlet reads its patterns. There are four, so two can be compared by identity. */
export class PathMatching {
  static readonly #ALL = [false, true].flatMap((isExpress) =>
    [false, true].map((ignoresCase) => new PathMatching(isExpress, ignoresCase)),
  );
  static readonly DEFAULT = PathMatching.of();

  readonly index: number;

  private constructor(
    readonly isExpress: boolean,
    readonly ignoresCase: boolean,
  ) {
    this.index = Number(isExpress) * 2 + Number(ignoresCase);
  }

  static of({ syntax, caseSensitive }: { syntax?: string; caseSensitive?: boolean } = {}): PathMatching {
    const isIt = ({ isExpress, ignoresCase }: PathMatching): boolean =>
      isExpress === (syntax === 'express') && ignoresCase === (caseSensitive === false);
    return PathMatching.#ALL.find(isIt) as PathMatching;
  }

  /** Joins a controller's path and a method's. To Express, `/` below `/books` is `/books`, and to Spring it is `/books/`. */
  join(first: string, second: string): string {
    return this.isExpress && first !== '' && second === '/' ? first : joinPatterns(first, second);
  }

  /** The pattern of a controller's method or of a router function. */
  route(text: string): Pattern[] {
    return this.isExpress ? expressPatterns(text, this.ignoresCase) : [new PathPattern(text, this.ignoresCase)];
  }

  /** Any other pattern, such as an interceptor's, may be shared by servlets of both syntaxes. So it may end in `/**` in both. */
  selection(text: string): Pattern[] {
    return this.isExpress ? expressPatterns(text, this.ignoresCase, text.endsWith('/**')) : this.route(text);
  }
}

/** What an object builds from its patterns, once for each way of reading them that a servlet asks for. */
export class PerMatching<T> {
  readonly #build: (matching: PathMatching) => T;
  readonly #built: (T | undefined)[] = [undefined, undefined, undefined, undefined];

  constructor(build: (matching: PathMatching) => T) {
    this.#build = build;
  }

  get all(): T[] {
    return this.#built.filter((each) => each !== undefined);
  }

  get(matching: PathMatching): T {
    return (this.#built[matching.index] ??= this.#build(matching));
  }
}
