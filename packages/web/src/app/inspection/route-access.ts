import type { AbstractClass } from '@mvc/core';
import { ViewController } from '../../dispatcher/configured-mappings.js';
import type { DispatcherSetup } from '../../dispatcher/dispatcher-setup.js';
import { ExpressPattern } from '../../http/path/express-pattern.js';
import type { PathMatching } from '../../http/path/path-matching.js';
import { printSegments } from '../../http/path/request-path.js';
import type { UrlPattern } from '../../servlet/url-pattern.js';
import { ResourceHttpRequestHandler } from '../../strategies/handler/resource-handler.js';
import type { RoutedPath } from '../routes/app-routes.js';
import { reaches } from './reachability.js';
import type { ServletRoute } from './route-description.js';

/** One for each method and each path of a route. A mapping that lists no routes may serve any path of its servlet. */
export function routedPaths(
  route: ServletRoute,
  mappings: readonly UrlPattern[],
  setup: DispatcherSetup,
): RoutedPath[] {
  const { patterns, handler, isAbsolute = false } = route;
  const target = route.target?.();
  const rules = (target && setup.guard?.policy.rulesOf(target.beanType, target.methodName)) ?? [];
  const limits = (target && setup.guard?.policy.limitsOf?.(target.beanType, target.methodName)) ?? [];
  const paths = patterns.length === 0 ? mappings.map(pathsOfMapping) : pathsOf(route, mappings, setup.settings.paths);
  const methods = route.methods.length > 0 ? route.methods : [isForReading(target?.beanType) ? 'GET' : undefined];
  return [...new Set(paths)].flatMap((path) =>
    methods.map((method) => ({ method, path: path || '/', patterns, handler, isAbsolute, rules, limits })),
  );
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
