import { MvcError } from '@mvc/core';
import { METHODS } from '../../http/connection/node-http.js';
import { PathPattern } from '../../http/path/path-pattern.js';

const MAX_RULES = 1000;

interface Entry<Rule> {
  readonly key: string;
  /** Absent for any method. */
  readonly method: string | undefined;
  readonly pattern: PathPattern;
  readonly rule: Rule;
  /** The rules for a part of its requests, which take its place there. */
  narrower: readonly Entry<Rule>[];
}

/** The path rules that may apply to the requests of one route. */
export interface RouteRules<Rule> {
  /** They apply to all of its requests, unless one of `sometimes` is narrower. With none, some request has no path rule. */
  readonly always: readonly Rule[];
  /** The rules for only a part of its requests, by their keys. */
  readonly sometimes: ReadonlyMap<string, Rule>;
  /** The keys of all rules that match any of its requests. */
  readonly keys: readonly string[];
}

const parsed = new WeakMap<object, unknown[]>();

/**
 * Finds the rules of a path. A rule gives way only to one whose requests are a part of its own. So of `/*` and
 * `/admin/**`, which merely overlap, both hold for `/admin`, and no rule can open another's paths by accident.
 */
export class PathRules<Rule> {
  readonly #entries: readonly Entry<Rule>[];
  readonly #ignoresCase: boolean;

  private constructor(rules: ReadonlyMap<string, Rule>, ignoresCase: boolean) {
    if (rules.size > MAX_RULES) {
      throw new MvcError('MVC_BAD_SETTING', `There are ${rules.size} path rules, over the limit of ${MAX_RULES}.`);
    }
    this.#ignoresCase = ignoresCase;
    this.#entries = Array.from(rules, ([key, rule]) => ({ key, ...parseKey(key, ignoresCase), rule, narrower: [] }));
    for (const entry of this.#entries) {
      entry.narrower = this.#entries.filter((other) => covers(entry, other) && !covers(other, entry));
    }
  }

  static of<Rule>(rules: ReadonlyMap<string, Rule>, ignoresCase: boolean): PathRules<Rule> {
    const both = parsed.get(rules) ?? [];
    parsed.set(rules, both);
    return (both[Number(ignoresCase)] ??= new PathRules(rules, ignoresCase)) as PathRules<Rule>;
  }

  forPath(method: string, segments: readonly string[]): Rule[] {
    return rulesOf(narrowest(this.#matching(method, segments)));
  }

  /** Every one that matches, however narrow the others are. */
  allForPath(method: string, segments: readonly string[]): Rule[] {
    return rulesOf(this.#matching(method, segments));
  }

  /** The rules that another spelling of a path has, and the path itself has not. */
  forSpelling(method: string, spelling: readonly string[], segments: readonly string[]): Rule[] {
    return rulesOf(narrowest(this.#matching(method, spelling)).filter(({ pattern }) => !pattern.match(segments)));
  }

  /** `method` is absent for a route that takes any. */
  forRoute(method: string | undefined, text: string): RouteRules<Rule> {
    const route = { method, pattern: new PathPattern(text || '/', this.#ignoresCase) };
    const touching = this.#entries.filter(
      (each) =>
        (includes(each.method, method) || includes(method, each.method)) && each.pattern.overlaps(route.pattern),
    );
    const covering = touching.filter((each) => covers(each, route));
    const partial = touching.filter(
      (each) => !covering.includes(each) && !each.narrower.some((other) => covering.includes(other)),
    );
    return {
      always: rulesOf(narrowest(covering)),
      sometimes: new Map(partial.map(({ key, rule }) => [key, rule])),
      keys: touching.map(({ key }) => key),
    };
  }

  #matching(method: string, segments: readonly string[]): Entry<Rule>[] {
    return this.#entries.filter((each) => includes(each.method, method) && each.pattern.match(segments));
  }
}

type Requests = Pick<Entry<unknown>, 'method' | 'pattern'>;

function parseKey(key: string, ignoresCase: boolean): Requests {
  const [, method, path] = /^(?:([A-Z-]+) )?(\/.*)$/s.exec(key) ?? [];
  if (path === undefined || (method !== undefined && (method === 'HEAD' || !METHODS.includes(method)))) {
    const message = `The path rule "${key}" is malformed. Write '/books/**', or 'POST /books/**'. GET stands for HEAD too.`;
    throw new MvcError('MVC_BAD_PATTERN', message);
  }
  return { method, pattern: new PathPattern(path, ignoresCase) };
}

function includes(outer: string | undefined, inner: string | undefined): boolean {
  return outer === undefined || outer === inner || (outer === 'GET' && inner === 'HEAD');
}

function covers(outer: Requests, inner: Requests): boolean {
  return includes(outer.method, inner.method) && outer.pattern.covers(inner.pattern);
}

function narrowest<Rule>(entries: readonly Entry<Rule>[]): readonly Entry<Rule>[] {
  return entries.length < 2
    ? entries
    : entries.filter(({ narrower }) => !entries.some((each) => narrower.includes(each)));
}

function rulesOf<Rule>(entries: readonly Entry<Rule>[]): Rule[] {
  return entries.map(({ rule }) => rule);
}
