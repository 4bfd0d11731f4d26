import type { AbstractClass } from '@mvc/core';
import type { AccessRule } from '../../dispatcher/access/access-policy.js';
import { describeRules, type Guard } from '../../dispatcher/access/guard.js';
import { ViewController } from '../../dispatcher/configured-mappings.js';
import type { DispatcherSetup } from '../../dispatcher/dispatcher-setup.js';
import { ExpressPattern } from '../../http/path/express-pattern.js';
import type { PathMatching } from '../../http/path/path-matching.js';
import { printSegments } from '../../http/path/request-path.js';
import type { UrlPattern } from '../../servlet/url-pattern.js';
import { ResourceHttpRequestHandler } from '../../strategies/handler/resource-handler.js';
import { reaches } from './reachability.js';
import type { ServletRoute } from './route-description.js';

/** What guards one method of one path. */
export interface Access {
  /** `GET /books/{id}` */
  readonly requests: string;
  readonly isCovered: boolean;
  /** The path rules that match any of its requests. */
  readonly keys: readonly string[];
  /** Those of them that match only some. */
  readonly partialKeys: readonly string[];
  readonly text: string;
}

/** One for each method and each path of a route. A mapping of the app's own may serve any path of its servlet. */
export function accessOfRoute(route: ServletRoute, mappings: readonly UrlPattern[], setup: DispatcherSetup): Access[] {
  const { guard, settings } = setup;
  if (!guard) return [];
  const target = route.target?.();
  const own = target ? guard.policy.rulesOf(target.beanType, target.methodName) : [];
  const paths = route.patterns.length === 0 ? mappings.map(pathsOfMapping) : pathsOf(route, mappings, settings.paths);
  const methods = route.methods.length > 0 ? route.methods : [isForReading(target?.beanType) ? 'GET' : undefined];
  return [...new Set(paths)].flatMap((path) => methods.map((method) => accessOf(guard, method, path, own)));
}

export function accessOf(guard: Guard, method: string | undefined, path: string, own: readonly AccessRule[]): Access {
  const { always, sometimes, keys } = guard.paths.forRoute(method, path);
  const rules = [...always, ...own];
  const parts = Array.from(sometimes, ([key, rule]) => `${key}: ${rule.toString()}`);
  return {
    requests: `${method ?? '*'} ${path || '/'}`,
    isCovered: rules.length > 0,
    keys,
    partialKeys: [...sometimes.keys()],
    text: (describeRules(rules) || 'denied') + (parts.length > 0 ? ` (${parts.join(', ')})` : ''),
  };
}

/** A pattern in Spring's syntax that has every path of a servlet's mapping. */
export function pathsOfMapping(mapping: UrlPattern): string {
  return mapping.kind === 'exact' ? mapping.text || '/' : `${prefixOf(mapping)}/**`;
}

export function prefixOf({ kind, segments }: UrlPattern): string {
  return kind === 'prefix' ? printSegments(segments) : '';
}

/** Whether a request for this path, below the context path, can come in by the mapping. */
export function serves(mapping: UrlPattern, path: string): boolean {
  return mapping.matches(path.split('/').slice(1), 0);
}

/** These refuse every other method by themselves. */
function isForReading(type: AbstractClass | undefined): boolean {
  return type === ResourceHttpRequestHandler || type === ViewController;
}

function pathsOf(
  { patterns, isAbsolute }: ServletRoute,
  mappings: readonly UrlPattern[],
  matching: PathMatching,
): string[] {
  if (isAbsolute) return patterns.filter((path) => mappings.some((mapping) => serves(mapping, path)));
  return mappings.flatMap((mapping) =>
    patterns
      .filter((pattern) => reaches(mapping, pattern, matching))
      .flatMap((pattern) => (mapping.kind === 'exact' ? [pathsOfMapping(mapping)] : inSpringSyntax(pattern, matching)))
      .map((pattern) => prefixOf(mapping) + pattern),
  );
}

/** For Express's syntax, the patterns may have more paths than the route has, but never fewer. */
function inSpringSyntax(text: string, matching: PathMatching): string[] {
  return matching.selection(text).map((pattern) => {
    if (!(pattern instanceof ExpressPattern)) return pattern.text;
    const segments = pattern.literals.map((literal, index) =>
      literal === undefined || /[{}*?:/]/.test(literal) ? `/{segment${index}}` : `/${literal}`,
    );
    return segments.join('') + (pattern.isOpen ? '/**' : '');
  });
}
