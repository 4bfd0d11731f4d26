import { MvcError } from '@mvc/core';
import { BUILT_IN_TYPES } from '@mvc/core/internal';
import { encodeUrl } from '../path/url-values.js';
import type { HttpRequest } from '../request/request.js';
import type { RequestTarget } from '../request/request-target.js';
import type { HttpResponse } from '../response/response.js';

/** How a request says which version of the API it wants. Give one of `header`, `parameter` and `pathSegment`. */
export interface VersioningOptions {
  /** A request header, such as `API-Version`. */
  readonly header?: string;
  /** A parameter of the query, such as `version`. */
  readonly parameter?: string;
  /** The index of a segment of the servlet's own path, from 0. Patterns have a variable there: `/{version}/books`. */
  readonly pathSegment?: number;
  /** The version of a request that names none. Without it, such a request reaches only mappings with no version. */
  readonly default?: string;
  /** The versions that are being retired, and what their responses say of it. */
  readonly deprecated?: Readonly<Record<string, Deprecation>>;
}

/**
 * What the responses of a deprecated API version tell the client. Dates are `Date` objects, or strings such as
 * `2027-01-31`.
 */
export interface Deprecation {
  /** Since when it is deprecated, sent as `Deprecation` (RFC 9745). */
  readonly date: Date | string;
  /** When it will stop working, sent as `Sunset` (RFC 8594). */
  readonly sunset?: Date | string;
  /** A page about the change, sent as a `Link`. */
  readonly link?: string;
}

const VERSION = /^v?(\d{1,5})(?:\.(\d{1,5}))?(?:\.(\d{1,5}))?$/i;
const PART_SIZE = 100_000;

/** One number for up to three parts, so that `2`, `v2` and `2.0` are equal, and `1.10` is later than `1.9`. */
function parseVersion(text: string): number | undefined {
  const [, major, minor = 0, patch = 0] = VERSION.exec(text) ?? [];
  return major === undefined ? undefined : (Number(major) * PART_SIZE + Number(minor)) * PART_SIZE + Number(patch);
}

/** The `version` of a mapping: `2` for that one alone, `2+` for it and all later ones. */
export class VersionRange {
  readonly first: number;
  /** As it was written, without the `+`. */
  readonly name: string;
  readonly isOpen: boolean;

  constructor(readonly text: string) {
    this.isOpen = typeof text === 'string' && text.endsWith('+');
    this.name = this.isOpen ? text.slice(0, -1) : String(text);
    this.first = requireVersion(this.name);
  }

  includes(version: number | undefined): boolean {
    return version !== undefined && (this.isOpen ? version >= this.first : version === this.first);
  }
}

/** Negative prefers `left`: a version before none, a later one before an earlier, and `2` before `2+`. */
export function compareRanges(left: VersionRange | undefined, right: VersionRange | undefined): number {
  if (!left || !right) return Number(!left) - Number(!right);
  return Math.sign(right.first - left.first) || Number(left.isOpen) - Number(right.isOpen);
}

/** Reads the version of a servlet's requests. */
export class Versioning {
  readonly default: VersionRange | undefined;
  /** The default and the retired versions, by their numbers. */
  readonly named = new Map<number, string>();
  readonly #retired = new Map<number, Readonly<Record<string, string>>>();

  constructor(readonly options: VersioningOptions) {
    const { header, parameter, pathSegment, deprecated = {} } = options;
    if ([header, parameter, pathSegment].filter((each) => each !== undefined).length !== 1) {
      throw new MvcError('MVC_BAD_CONFIGURATION', 'versioning needs exactly one of header, parameter and pathSegment.');
    }
    this.default = options.default === undefined ? undefined : new VersionRange(options.default);
    if (this.default?.isOpen) requireVersion(this.default.text);
    for (const [name, notice] of Object.entries(deprecated)) {
      this.named.set(requireVersion(name), name);
      this.#retired.set(requireVersion(name), headersOf(notice));
    }
    if (this.default) this.named.set(this.default.first, this.default.name);
  }

  /**
   * Gives `undefined` when there is no version, and `NaN` for a malformed one. A path segment that is no
   * version at all is none, and not the default, since a servlet may also have paths such as `/health`.
   */
  versionOf(request: HttpRequest): number | undefined {
    const text = this.#textOf(request);
    if (!text) return this.default?.first;
    return parseVersion(text) ?? (this.options.pathSegment === undefined ? NaN : undefined);
  }

  isRetired(version: number): boolean {
    return this.#retired.has(version);
  }

  addDeprecation(version: number | undefined, response: HttpResponse): void {
    const headers = version === undefined ? undefined : this.#retired.get(version);
    for (const [name, value] of Object.entries(headers ?? {})) response.header(name, value);
  }

  /** Where a client is to name the version. */
  get place(): string {
    const { header, parameter } = this.options;
    if (header !== undefined) return `the header ${header}`;
    return parameter === undefined ? 'the path' : `the parameter ${parameter}`;
  }

  #textOf(request: HttpRequest): string | undefined {
    const { header, parameter, pathSegment = 0 } = this.options;
    if (header !== undefined) return request.header(header);
    if (parameter === undefined) return request.lookupSegments[pathSegment];
    // A form's field of this name is no version, and its body is not read for one.
    for (let target: RequestTarget | undefined = request.target; target; target = target.previous) {
      const texts = new URLSearchParams(target.queryString).getAll(parameter);
      if (texts.length > 0) return texts.join(',');
    }
    return undefined;
  }
}

function requireVersion(text: string): number {
  const version = parseVersion(text);
  if (version !== undefined) return version;
  throw new MvcError(
    'MVC_BAD_API_VERSION',
    `"${text}" is no API version. Write up to three numbers, such as 2 or 1.4.`,
  );
}

function headersOf({ date, sunset, link }: Deprecation): Record<string, string> {
  return {
    deprecation: `@${Math.floor(dateOf(date).getTime() / 1000)}`,
    ...(sunset !== undefined && { sunset: dateOf(sunset).toUTCString() }),
    ...(link !== undefined && { link: `<${encodeUrl(link)}>; rel="deprecation"` }),
  };
}

function dateOf(given: Date | string): Date {
  const date = typeof given === 'string' ? (BUILT_IN_TYPES.get(Date)?.parse(given) as Date | undefined) : given;
  if (date && !Number.isNaN(date.getTime())) return date;
  throw new MvcError(
    'MVC_BAD_CONFIGURATION',
    `versioning.deprecated needs a date such as 2027-01-31, not ${String(given)}.`,
  );
}
