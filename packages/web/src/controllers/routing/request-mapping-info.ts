import { VersionRange } from '../../http/headers/api-version.js';
import type { ContentNegotiation } from '../../http/headers/content-negotiation.js';
import { MediaType, splitOutsideQuotes } from '../../http/headers/media-type.js';
import type { PathMatching } from '../../http/path/path-matching.js';
import type { Pattern } from '../../http/path/pattern.js';
import type { HttpRequest } from '../../http/request/request.js';
import { RequestLocal } from '../../http/request/request-local.js';
import { isPreflight } from '../../strategies/cors/cors-processor.js';
import { OCTET_STREAM } from '../bodies/body-reader.js';
import type { MappingOptions, OneOrMore } from '../declarations/mapping-decorators.js';
import type { RequestCondition } from '../declarations/request-condition.js';
import { MediaRange, NameValue } from './conditions.js';

/** The conditions in the order that they are tried, which is also the order of their refusals. */
export const CONDITIONS = ['method', 'version', 'consumes', 'produces', 'params', 'headers', 'condition'] as const;

export type ConditionName = (typeof CONDITIONS)[number];

/** The version that the request has asked for, or else the default. */
export const API_VERSION = new RequestLocal<number | undefined>();

const MEDIA_HEADERS = new Map<string, 'produces' | 'consumes'>([
  ['accept', 'produces'],
  ['content-type', 'consumes'],
]);

/** The conditions of one mapping, parsed. */
export class RequestMappingInfo {
  readonly patterns: readonly Pattern[];
  readonly methods: readonly string[];
  readonly params: readonly NameValue[];
  readonly headers: readonly NameValue[];
  readonly consumes: readonly MediaRange[];
  readonly produces: readonly MediaRange[];
  readonly conditions: readonly RequestCondition[];
  readonly version: VersionRange | undefined;
  readonly producibleTypes: readonly MediaType[] | undefined;
  /** Set for a handler whose body is optional, which a request without one need not match in type. */
  isBodyOptional = false;
  readonly #isByMethodAlone: boolean;

  constructor(options: MappingOptions, matching: PathMatching) {
    const paths = list(options.path);
    this.patterns = (paths.every((path) => path === '') ? ['', '/'] : paths).flatMap((path) => matching.route(path));
    this.methods = list(options.method).map((method) => method.toUpperCase());
    this.params = list(options.params).map((text) => new NameValue(text));
    this.headers = list(options.headers).map((text) => new NameValue(text));
    this.consumes = list(options.consumes).map((text) => new MediaRange(text));
    this.produces = list(options.produces).map((text) => new MediaRange(text));
    this.conditions = list(options.condition);
    this.version = options.version === undefined ? undefined : new VersionRange(options.version);
    const producible = this.produces.filter(({ isNegated }) => !isNegated).map(({ type }) => type);
    this.producibleTypes = producible.length > 0 ? producible : undefined;
    this.#isByMethodAlone =
      [this.params, this.headers, this.consumes, this.produces, this.conditions].flat().length === 0;
  }

  /** The first condition, other than the path, that the request fails. A preflight stands for the request it announces. */
  firstUnmet(request: HttpRequest, negotiation: ContentNegotiation): ConditionName | undefined {
    const preflight = isPreflight(request);
    if (!this.#allows(preflight ? (request.headers['access-control-request-method'] ?? '') : request.method)) {
      return 'method';
    }
    if (this.version && !preflight && !this.version.includes(API_VERSION.get(request))) return 'version';
    if (this.#isByMethodAlone) return undefined;
    if (
      !preflight &&
      this.consumes.length > 0 &&
      !(this.isBodyOptional && !request.hasBody) &&
      !this.consumed(request)
    ) {
      return 'consumes';
    }
    if (
      !preflight &&
      this.produces.length > 0 &&
      !this.produces.some((range) => range.produces(negotiation.accepted(request)))
    ) {
      return 'produces';
    }
    if (!this.params.every((param) => param.matches(parameterOf(request, param)))) return 'params';
    if (preflight) return undefined;
    if (!this.headers.every((header) => header.matches(request.header(header.name)))) return 'headers';
    return this.conditions.every((condition) => condition.matches(request)) ? undefined : 'condition';
  }

  /** The most specific of `consumes` that fits the request. */
  consumed(request: HttpRequest): MediaRange | undefined {
    const fitting = this.consumes.filter((range) => range.consumes(request.contentType ?? OCTET_STREAM));
    return fitting.find(({ type }) => type.isConcrete) ?? fitting.find(({ type }) => type.type !== '*') ?? fitting[0];
  }

  /** One key for each method and pattern. Two mappings that share a key could never be told apart. */
  get identities(): string[] {
    const { version, requestKeys } = this;
    return version ? requestKeys.map((key) => `${key} ${version.first} ${version.isOpen}`) : requestKeys;
  }

  /** The same, whatever the version. */
  get requestKeys(): string[] {
    if (this.conditions.length > 0) return [];
    const rest = [this.params, this.headers, this.consumes, this.produces].map((each) =>
      each.map(({ text }) => text).sort(),
    );
    const methods = this.methods.length > 0 ? this.methods : ['*'];
    return this.patterns.flatMap(({ shape }) => methods.map((method) => `${method} ${shape} ${rest.join(' ')}`));
  }

  #allows(method: string): boolean {
    if (this.methods.length === 0) return method !== 'OPTIONS' && method !== 'TRACE';
    return this.methods.some((each) => each === method || (each === 'GET' && method === 'HEAD'));
  }
}

export function combineMappings(around: MappingOptions, own: MappingOptions, matching: PathMatching): MappingOptions {
  const [outer, inner] = [withMediaHeaders(around), withMediaHeaders(own)];
  const paths = ({ path }: MappingOptions): string[] => (list(path).length > 0 ? list(path) : ['']);
  return {
    path: paths(outer).flatMap((first) => paths(inner).map((second) => matching.join(first, second))),
    method: list([...list(outer.method), ...list(inner.method)]),
    params: list([...list(outer.params), ...list(inner.params)]),
    headers: list([...list(outer.headers), ...list(inner.headers)]),
    consumes: list(inner.consumes ?? outer.consumes),
    produces: list(inner.produces ?? outer.produces),
    condition: [...list(outer.condition), ...list(inner.condition)],
    version: inner.version ?? outer.version,
  };
}

/** As in Spring, `Accept=…` among `headers` is a `produces`, and `Content-Type=…` a `consumes`. */
export function withMediaHeaders(options: MappingOptions): MappingOptions {
  let result = options;
  for (const text of list(options.headers)) {
    const { name, value = '', isNegated } = new NameValue(text);
    const key = MEDIA_HEADERS.get(name.toLowerCase());
    const types = splitOutsideQuotes(value, ',');
    if (!key || !types.every((type) => MediaType.parse(type))) continue;
    const ranges = [...list(result[key]), ...types.map((type) => (isNegated ? `!${type}` : type))];
    result = { ...result, [key]: ranges, headers: list(result.headers).filter((each) => each !== text) };
  }
  return result;
}

export function list<T>(values: OneOrMore<T> | undefined): T[] {
  if (!Array.isArray(values)) return values === undefined ? [] : [values as T];
  return values.length < 2 ? values : [...new Set<T>(values)];
}

/** An image button sends `name.x` for `name`. */
function parameterOf(request: HttpRequest, { name, value }: NameValue): string | undefined {
  return request.parameter(name) ?? (value === undefined ? request.parameter(`${name}.x`) : undefined);
}
