import { compareRanges, type Versioning, type VersioningOptions } from '../../http/headers/api-version.js';
import { ErrorResponseException } from '../../http/errors/exceptions.js';
import type { HttpRequest } from '../../http/request/request.js';
import { exchangeOf } from '../../servlet/servlet-exchange.js';
import { isPreflight } from '../../strategies/cors/cors-processor.js';
import { servletSettingsOf } from '../../strategies/dispatch-state.js';
import { API_VERSION, type RequestMappingInfo } from './request-mapping-info.js';

/** How a route takes part in its servlet's `versioning`. */
export interface RouteVersions {
  /** The servlet's `versioning` options. */
  readonly versioning: VersioningOptions;
  /** Every version that the servlet knows, the oldest first. */
  readonly known: readonly string[];
  /** The versions for which this route is chosen over others with the same path and conditions. */
  readonly served: readonly string[];
  /** The versions in `known` that are deprecated. */
  readonly deprecated: readonly string[];
  /** The version that a request gets when it names none, if the servlet has such a default. */
  readonly default: string | undefined;
  /** Whether it also answers a request that names no version. */
  readonly isDefault: boolean;
}

/** The versions that mappings and the options name, by their numbers. The oldest is first. */
export function knownVersions(
  versioning: Versioning,
  named: readonly ReadonlyMap<number, string>[],
): Map<number, string> {
  return new Map([...versioning.named, ...named.flatMap((each) => [...each])].sort(([left], [right]) => left - right));
}

/** Learns the request's version, or throws for one that is not known, and gives the response the headers that follow from it. */
export function applyVersion(
  versioning: Versioning,
  request: HttpRequest,
  named: readonly ReadonlyMap<number, string>[],
): void {
  if (isPreflight(request)) return;
  const { response } = exchangeOf(request);
  if (versioning.options.header) response.vary(versioning.options.header);
  let version = versioning.versionOf(request);
  const isKnown =
    version === undefined || versioning.named.has(version) || named.some((each) => each.has(version as number));
  // An error page must be reachable by the request that it is about.
  if (!isKnown && request.dispatcherType === 'ERROR') version = versioning.default?.first;
  else if (!isKnown) {
    const names = [...knownVersions(versioning, named).values()];
    throw badVersion(`This API version is not known. The versions are: ${names.join(', ') || 'none'}.`);
  }
  API_VERSION.set(request, version);
  if (isKnown) versioning.addDeprecation(version, response);
}

/** Gives what each of these mappings serves. */
export function versionsOfRoutes(
  infos: readonly RequestMappingInfo[],
  versioning: Versioning,
  known: ReadonlyMap<number, string>,
): (info: RequestMappingInfo) => RouteVersions {
  const rivals = new Map<string, RequestMappingInfo[]>();
  for (const info of infos) for (const key of info.requestKeys) rivals.set(key, [...(rivals.get(key) ?? []), info]);
  const names = (test: (version: number) => boolean): string[] =>
    [...known].filter(([version]) => test(version)).map(([, name]) => name);

  return (info) => {
    const serves = (version: number | undefined): boolean => {
      const beats = (other: RequestMappingInfo): boolean =>
        !!other.version?.includes(version) && compareRanges(other.version, info.version) < 0;
      const keys = info.requestKeys;
      const isChosen = keys.length === 0 || keys.some((key) => !rivals.get(key)?.some(beats));
      return (info.version?.includes(version) ?? true) && isChosen;
    };
    return {
      versioning: versioning.options,
      known: [...known.values()],
      served: names(serves),
      deprecated: names((version) => versioning.isRetired(version)),
      default: versioning.default && known.get(versioning.default.first),
      isDefault: serves(versioning.default?.first),
    };
  };
}

/** The error for a request that these mappings refuse for its version alone. There is none when they all came later. */
export function versionRefusal(
  infos: readonly RequestMappingInfo[],
  request: HttpRequest,
): ErrorResponseException | undefined {
  const version = API_VERSION.get(request);
  if (version !== undefined && infos.every((info) => (info.version?.first ?? 0) > version)) return undefined;
  const served = [...new Set(infos.map((info) => info.version?.text))].join(', ');
  const place = servletSettingsOf(request).versioning?.place;
  return badVersion(
    version === undefined
      ? `Name an API version in ${place}: ${served}.`
      : `This is served only in these API versions: ${served}.`,
  );
}

function badVersion(detail: string): ErrorResponseException {
  return new ErrorResponseException(400, { code: 'MVC_BAD_API_VERSION', problem: { detail } });
}
