import { type ApplicationContext, MvcError } from '@mvc/core';
import { ProblemError } from '@mvc/core/internal';
import { compareRanges } from '../../http/headers/api-version.js';
import type { ContentNegotiation } from '../../http/headers/content-negotiation.js';
import type { PathMatching } from '../../http/path/path-matching.js';
import { type PathMatch, PathTrie } from '../../http/path/path-trie.js';
import { comparePatterns } from '../../http/path/pattern.js';
import type { HttpRequest } from '../../http/request/request.js';
import { isPreflight } from '../../strategies/cors/cors-processor.js';
import type { HandlerMethod } from '../declarations/handler-method.js';
import type { DeclaredKind } from '../declarations/mapping-decorators.js';
import { compareConsumes, compareNameValues, compareProduces } from './conditions.js';
import type { RequestMappingInfo } from './request-mapping-info.js';
import { isAncestor } from './served-context.js';

export interface RouteEntry {
  readonly info: RequestMappingInfo;
  readonly handlerMethod: HandlerMethod;
  /** The context of its controller. A route that was registered by hand has none. */
  readonly context: ApplicationContext | undefined;
}

export type Candidate = PathMatch<RouteEntry>;

/** The mappings of handler methods, by path. */
export class RouteTable {
  readonly entries = new Set<RouteEntry>();
  /** The API versions that the mappings name, by their numbers. */
  readonly versions = new Map<number, string>();
  readonly #trie: PathTrie<RouteEntry>;
  readonly #byIdentity = new Map<string, RouteEntry>();

  constructor(
    readonly matching: PathMatching,
    readonly kind?: DeclaredKind,
  ) {
    this.#trie = new PathTrie(matching.ignoresCase);
  }

  add(entry: RouteEntry): void {
    const { identities, methods, patterns } = entry.info;
    const rival = identities.map((identity) => this.#byIdentity.get(identity)).find(Boolean);
    if (rival) {
      throw new ProblemError({
        code: 'MVC_DUPLICATE_MAPPING',
        message: `Two methods are mapped to ${methods.join(', ') || 'any method of'} ${patterns.at(-1)?.text}.`,
        details: {
          Methods: `${rival.handlerMethod.toString()}, ${entry.handlerMethod.toString()}`,
          Fix: 'Change the path or the conditions of one of them.',
        },
      });
    }
    this.entries.add(entry);
    this.#noteVersion(entry);
    for (const identity of identities) this.#byIdentity.set(identity, entry);
    for (const pattern of patterns) this.#trie.add(pattern, entry);
  }

  remove(entry: RouteEntry): void {
    this.entries.delete(entry);
    if (entry.info.version) {
      this.versions.clear();
      for (const each of this.entries) this.#noteVersion(each);
    }
    for (const identity of entry.info.identities) this.#byIdentity.delete(identity);
    for (const pattern of entry.info.patterns) this.#trie.remove(pattern, entry);
  }

  /** The mappings whose path matches, whatever their other conditions. */
  candidates(segments: readonly string[]): Candidate[] {
    return this.#trie.find(segments);
  }

  #noteVersion({ info: { version } }: RouteEntry): void {
    if (version && !this.versions.has(version.first)) this.versions.set(version.first, version.name);
  }
}

/** The best of the candidates that meet every condition. Two that are equally good are an error. */
export function chooseRoute(
  candidates: Candidate[],
  request: HttpRequest,
  negotiation: ContentNegotiation,
): Candidate | undefined {
  let first: Candidate | undefined;
  let several: Candidate[] | undefined;
  for (const candidate of candidates) {
    if (candidate.value.info.firstUnmet(request, negotiation)) continue;
    if (first) (several ??= [first]).push(candidate);
    else first = candidate;
  }
  if (!several) return first;

  const compare = (left: Candidate, right: Candidate): number => rank(left, right, request, negotiation)?.order ?? 0;
  const [best, ...others] = several.sort(compare) as [Candidate, ...Candidate[]];
  const rival = others.find(({ value }) => value !== best.value);
  if (!rival || compare(best, rival) !== 0 || isPreflight(request)) return best;
  const names = [best, rival].map(({ value }) => value.handlerMethod.toString());
  throw new MvcError('MVC_AMBIGUOUS_MAPPING', `${names.join(' and ')} match ${request.path} equally well.`);
}

/** The first respect in which two matching candidates differ. A negative order prefers `left`. */
export function rank(
  left: Candidate,
  right: Candidate,
  request: HttpRequest,
  negotiation: ContentNegotiation,
): { readonly by: string; readonly order: number } | undefined {
  const ours = left.value.info;
  const theirs = right.value.info;
  const directness = ({ methods }: RequestMappingInfo): number =>
    methods.includes(request.method) ? 2 : Math.sign(methods.length);
  const byMethod = (): number => directness(theirs) - directness(ours);
  const criteria: [string, () => number][] = [
    ['path', () => Number(right.pattern.isLiteral) - Number(left.pattern.isLiteral)],
    ['method', () => (request.method === 'HEAD' ? byMethod() : 0)],
    ['path', () => comparePatterns(left.pattern, right.pattern)],
    ['version', () => compareRanges(ours.version, theirs.version)],
    ['params', () => compareNameValues(ours.params, theirs.params)],
    ['headers', () => compareNameValues(ours.headers, theirs.headers)],
    ['consumes', () => compareConsumes(ours.consumed(request), theirs.consumed(request))],
    [
      'produces',
      () =>
        ours.produces.length + theirs.produces.length
          ? compareProduces(ours.produces, theirs.produces, negotiation.accepted(request))
          : 0,
    ],
    ['method', byMethod],
    ['condition', () => theirs.conditions.length - ours.conditions.length],
    ['condition', () => (theirs.conditions[0] && ours.conditions[0]?.compareTo?.(theirs.conditions[0], request)) ?? 0],
    // As with beans, a servlet's own route hides an ancestor's.
    ['context', () => Number(isBelow(right.value, left.value)) - Number(isBelow(left.value, right.value))],
  ];
  for (const [by, compare] of criteria) {
    const order = compare();
    if (order !== 0) return { by, order };
  }
  return undefined;
}

function isBelow({ context }: RouteEntry, other: RouteEntry): boolean {
  return context !== undefined && other.context !== undefined && isAncestor(other.context, context);
}
