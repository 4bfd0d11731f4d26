import type { Problem } from '@mvc/core';
import type { DispatcherSetup } from '../../dispatcher/dispatcher-setup.js';
import { pathOfKey } from '../../dispatcher/access/path-rules.js';
import { PathPattern } from '../../http/path/path-pattern.js';
import type { UrlPattern } from '../../servlet/url-pattern.js';
import { type Access, accessOfRoute, prefixOf } from '../inspection/route-access.js';
import { describeRoutes, type ServletRoute } from '../inspection/route-description.js';

type Guarded = Access & ServletRoute;

/** What is wrong between the routes of one dispatcher and its rules. Each of these fails its start. */
export function routeRuleErrors(setup: DispatcherSetup, mappings: readonly UrlPattern[]): Problem[] {
  if (!setup.guard) return [];
  const { versioning, pathMatch } = setup.settings.options;
  const prefixes = mappings.map(prefixOf);
  const all = describeRoutes(setup)
    .filter(({ patterns, isAbsolute }) => patterns.length > 0 && !isAbsolute)
    .flatMap((route) => accessOfRoute(route, mappings, setup).map((access) => ({ ...access, ...route })));
  return [
    ...uncovered(all),
    ...shadowed(all, [...setup.guard.policy.endpoints.keys()]),
    ...(pathMatch?.syntax === 'express' ? copiedFromExpress(all, prefixes) : []),
    ...(versioning?.pathSegment === undefined ? [] : spelledVersions(all, prefixes, versioning.pathSegment)),
  ];
}

/** One problem for all, since a report prints only its first fifty. */
function uncovered(all: readonly Guarded[]): Problem[] {
  const lines = all
    .filter(({ isCovered }) => !isCovered)
    .map(({ requests, handler }) => `\n     ${requests}  ${handler}`);
  if (lines.length === 0) return [];
  const Fix =
    "Give each an @Authorize, or add its path to the rules of security(). For example, '/docs/**': permitAll opens the paths under /docs.";
  return [{ code: 'MVC_NO_RULE', message: `No rule covers these routes:${lines.join('')}`, details: { Fix } }];
}

function shadowed(all: readonly Guarded[], endpoints: readonly string[]): Problem[] {
  return all
    .filter(({ requests }) => endpoints.some((path) => requests === `POST ${path}`))
    .map(({ requests, handler }) => ({
      code: 'MVC_DUPLICATE_MAPPING',
      message: `security() answers ${requests} by itself, so ${handler} would never get it.`,
      details: { Fix: 'Remove the mapping, or give formLogin another path.' },
    }));
}

/** To Spring's syntax, `/files/*rest` is one segment that ends in "rest". */
function copiedFromExpress(all: readonly Guarded[], prefixes: readonly string[]): Problem[] {
  const keys = all.flatMap(({ keys, patterns }) =>
    keys.filter((key) =>
      patterns.some((text) => /\*\w/.test(text) && prefixes.some((prefix) => prefix + text === pathOfKey(key))),
    ),
  );
  return [...new Set(keys)].map((key) => ({
    code: 'MVC_BAD_PATTERN',
    message: `The path rule "${key}" is in Express's syntax, and would leave most of its route to other rules.`,
    details: { Fix: "Rules are in Spring's syntax: write /** for the wildcard." },
  }));
}

function spelledVersions(all: readonly Guarded[], prefixes: readonly string[], segment: number): Problem[] {
  const places = prefixes.map((prefix) => prefix.split('/').length - 1 + segment);
  const namesVersion = (key: string): boolean =>
    places.some((place) => /^v?\d+(\.\d+)*$/i.test(new PathPattern(pathOfKey(key)).literals[place] ?? ''));
  return [...new Set(all.flatMap(({ partialKeys }) => partialKeys))].filter(namesVersion).map((key) => ({
    code: 'MVC_BAD_PATTERN',
    message: `The path rule "${key}" names an API version, which a client can also spell in other ways, such as 2, v2 and V2.0.`,
    details: { Fix: "Write {version} in its place, or put @Authorize on that version's handlers." },
  }));
}
