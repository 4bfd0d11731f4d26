import { messageOf } from '@mvc/core';
import { compile, match, type MatchFunction, type ParamData, parse, type Token } from 'path-to-regexp';
import { foldCase } from './fold-case.js';
import { badPattern } from './pattern-syntax.js';
import { type Pattern, type Variables, withLeadingSlash } from './pattern.js';
import { decode, printSegments } from './request-path.js';
import { badUrl, finishUrl, refuseDotSegments, urlText, type UrlValues } from './url-values.js';

type FlatToken = Exclude<Token, { type: 'group' }>;
type Matcher = MatchFunction<ParamData>;

/** Stands for a slash inside a segment, while the segments are joined to be matched. No request's path has this character. */
const INNER_SLASH = '\0';

/** The wildcard that stands for a final `/**`. */
const REST = '**';

/** What each wildcard took, segment by segment. */
const wildcards = new WeakMap<object, Readonly<ParamData>>();

/** The forms of a pattern in the syntax of Express 5: `/books{/:id}` has `/books/:id` and `/books`. */
export function expressPatterns(given: string, ignoresCase: boolean, endsInStars = false): ExpressPattern[] {
  const text = withLeadingSlash(given);
  const matcherFor = (tokens: readonly Token[]): Matcher =>
    match(
      { tokens },
      { sensitive: !ignoresCase, trailing: false, decode: (part) => part.replaceAll(INNER_SLASH, '/') },
    );
  let tokens: readonly Token[];
  let whole: Matcher;
  try {
    ({ tokens } = parse(endsInStars ? `${text.slice(0, -'/**'.length)}{/{*"${REST}"}}` : text, {
      encodePath: asMatched,
    }));
    // It also refuses more than 256 forms, before we list them.
    whole = matcherFor(tokens);
  } catch (error) {
    throw badPattern(given, `in Express's syntax, ${messageOf(error).split(/[:;] /, 1)[0]}`);
  }

  const forms = formsOf(tokens);
  if (forms.flat().some((token) => token.type !== 'text' && token.name === '__proto__')) {
    throw badPattern(given, '"__proto__" is not a name for a variable');
  }
  const patterns = forms.map(
    (form) => new ExpressPattern(text, form, forms.length > 1 ? matcherFor(form) : undefined, whole, ignoresCase),
  );
  // No request has an empty path, so what may be empty takes `/` as well.
  if (text === '' || forms.every((form) => form.length > 0)) return patterns;
  const root: FlatToken[] = [{ type: 'text', value: '/' }];
  return [...patterns, new ExpressPattern(text, root, undefined, matcherFor(root), ignoresCase)];
}

/** The segments that a wildcard took, which no text could keep apart from a slash or a comma inside one. */
export function wildcardSegments(variables: object | undefined, name: string): readonly string[] | undefined {
  const value = variables && wildcards.get(variables)?.[name];
  return Array.isArray(value) ? value : undefined;
}

/** One form of an Express pattern. path-to-regexp decides whether a path fits it, and what the variables are. */
export class ExpressPattern implements Pattern {
  readonly variables: readonly string[];
  readonly literals: readonly (string | undefined)[];
  readonly isOpen: boolean;
  readonly vagueness: number;
  readonly length: number;
  readonly #tokens: readonly FlatToken[];
  readonly #segments: readonly (readonly FlatToken[])[];
  readonly #form: Matcher | undefined;
  readonly #whole: Matcher;
  readonly #ignoresCase: boolean;

  /** `form` is absent when `whole` has no other. */
  constructor(
    readonly text: string,
    tokens: readonly FlatToken[],
    form: Matcher | undefined,
    whole: Matcher,
    ignoresCase: boolean,
  ) {
    this.#tokens = tokens;
    this.#form = form;
    this.#whole = whole;
    this.#ignoresCase = ignoresCase;
    this.#segments = segmentsOf(tokens);
    const firstOpen = this.#segments.findIndex((parts) => parts.some(({ type }) => type === 'wildcard'));
    const literals = this.#segments.map((parts) =>
      parts.every((part) => part.type === 'text')
        ? parts.map(({ value }) => value.replaceAll(INNER_SLASH, '/')).join('')
        : undefined,
    );
    this.isOpen = firstOpen !== -1 || text.endsWith('/**');
    this.literals = firstOpen === -1 ? literals : literals.slice(0, firstOpen);
    this.variables = namesIn(tokens);
    // By segments, so that `:name.:ext` is more specific than `:id`.
    this.vagueness = literals.filter((literal) => literal === undefined).length;
    this.length = tokens.reduce((sum, token) => sum + (token.type === 'text' ? token.value.length : 1), 0);
  }

  get isLiteral(): boolean {
    return !this.isOpen && this.variables.length === 0;
  }

  get shape(): string {
    const text = this.#tokens.map((token) =>
      token.type === 'text' ? encodeURIComponent(this.#folded(token.value)) : `<${token.type}>`,
    );
    return text.join('');
  }

  /** In Spring's notation: `/books/{id}`, `/files/{*path}`. */
  get template(): string {
    const escaped = (text: string): string =>
      encodePath(text).replace(/[*:]/g, (each) => (each === '*' ? '%2A' : '%3A'));
    return this.#tokens
      .map((token) =>
        token.type === 'text' ? escaped(token.value) : `{${token.type === 'wildcard' ? '*' : ''}${token.name}}`,
      )
      .join('');
  }

  match(segments: readonly string[]): Variables | undefined {
    let path = '';
    for (const segment of segments) path += `/${segment.replaceAll('/', INNER_SLASH)}`;
    const found = (!this.#form || this.#form(path)) && this.#whole(path);
    if (!found) return undefined;
    const variables: Variables = {};
    for (const [name, value = ''] of Object.entries(found.params)) {
      if (name === REST) continue;
      variables[name] = typeof value === 'string' ? value : printSegments(value).slice(1);
      if (typeof value !== 'string') wildcards.set(variables, found.params);
    }
    return variables;
  }

  variablesAt(index: number): readonly string[] {
    const isPastLiterals = index >= this.literals.length;
    return namesIn(isPastLiterals ? this.#segments.slice(this.literals.length).flat() : (this.#segments[index] ?? []));
  }

  toUrl(values: UrlValues): string {
    const params: ParamData = {};
    for (const token of this.#tokens) {
      if (token.type === 'text') continue;
      const { name } = token;
      const value = values[name];
      if (value === undefined || value === null) throw badUrl(this.text, `"${name}" has no value`);
      const isWildcard = token.type === 'wildcard';
      const segments = !isWildcard
        ? [urlText(value)]
        : Array.isArray(value)
          ? value.map(urlText)
          : splitWildcard(value);
      if (segments.join('/') === '') throw badUrl(this.text, `"${name}" is empty`);
      refuseDotSegments(this.text, name, segments);
      params[name] = isWildcard ? segments : segments[0];
    }
    const tokens = this.#tokens.map((token) =>
      token.type === 'text' ? { ...token, value: encodePath(token.value) } : token,
    );
    return finishUrl(compile({ tokens })(params), values, this.variables);
  }

  #folded(text: string): string {
    return this.#ignoresCase ? foldCase(text) : text;
  }
}

/** Express matches a path before it decodes it, so its routes write `/caf%C3%A9`. Ours are decoded first. */
function asMatched(text: string): string {
  return text
    .split('/')
    .map((part) => (decode(part) ?? part).replaceAll('/', INNER_SLASH))
    .join('/');
}

function encodePath(text: string): string {
  return encodeURI(text).replaceAll('%00', '%2F').replace(/[?#;]/g, encodeURIComponent);
}

/** The reverse of what `match` gives for a wildcard. */
function splitWildcard(value: unknown): string[] {
  return urlText(value)
    .split('/')
    .map((segment) => segment.replaceAll('%2F', '/'));
}

/** In the library's order: with a group before without it. */
function formsOf(tokens: readonly Token[]): FlatToken[][] {
  let forms: FlatToken[][] = [[]];
  for (const token of tokens) {
    const choices = token.type === 'group' ? [...formsOf(token.tokens), []] : [[token]];
    forms = forms.flatMap((form) => choices.map((choice) => [...form, ...choice]));
  }
  return forms;
}

/** What comes before the first slash is left out. A form that has anything there matches no path. */
function segmentsOf(tokens: readonly FlatToken[]): FlatToken[][] {
  const segments: FlatToken[][] = [[]];
  for (const token of tokens) {
    if (token.type !== 'text') segments.at(-1)?.push(token);
    else {
      token.value.split('/').forEach((value, index) => {
        if (index > 0) segments.push([]);
        segments.at(-1)?.push({ type: 'text', value });
      });
    }
  }
  return segments.slice(1);
}

function namesIn(tokens: readonly FlatToken[]): string[] {
  return tokens.flatMap((token) => (token.type === 'text' || token.name === REST ? [] : [token.name]));
}
