import type { Problem } from '@mvc/core';
import type { ServletRoutes } from '@mvc/web';
import { type GuardedRoute, guardedRoutes, pathOfKey } from './guarded-route.js';

/** What is wrong between the routes of one dispatcher that has started, and its rules. */
export function routeErrors(servlet: ServletRoutes): Problem[] {
  const { policy, options, mappings } = servlet;
  if (!policy || !options) return [];
  const { versioning, pathMatch } = options;
  const prefixes = mappings.map(({ prefix }) => prefix);
  const all = guardedRoutes(servlet).filter(({ patterns, isAbsolute }) => patterns.length > 0 && !isAbsolute);
  return [
    ...uncovered(all),
    ...shadowed(all, [...policy.endpoints.keys()]),
    ...(pathMatch?.syntax === 'express' ? copiedFromExpress(all, prefixes) : []),
    ...(versioning?.pathSegment === undefined ? [] : spelledVersions(all, prefixes, versioning.pathSegment)),
  ];
}

/** One problem for all, since a report prints only its first fifty. */
function uncovered(all: readonly GuardedRoute[]): Problem[] {
  const lines = all
    .filter(({ isCovered }) => !isCovered)
    .map(({ requests, handler }) => `\n     ${requests}  ${handler}`);
  if (lines.length === 0) return [];
  const Fix =
    "Give each an @Authorize, or add its path to the rules of security(). For example, '/docs/**': permitAll opens the paths under /docs.";
  return [{ code: 'MVC_NO_RULE', message: `No rule covers these routes:${lines.join('')}`, details: { Fix } }];
}

function shadowed(all: readonly GuardedRoute[], endpoints: readonly string[]): Problem[] {
  return all
    .filter(({ requests }) => endpoints.some((key) => requests === key || requests === `POST ${key}`))
    .map(({ requests, handler }) => ({
      code: 'MVC_DUPLICATE_MAPPING',
      message: `security() answers ${requests} by itself, so ${handler} would never get it.`,
      details: {
        Fix: "Remove the mapping, or give the login another path. For a page that lists providers, set oidcLogin's loginPage.",
      },
    }));
}

/** To Spring's syntax, `/files/*rest` is one segment that ends in "rest". */
function copiedFromExpress(all: readonly GuardedRoute[], prefixes: readonly string[]): Problem[] {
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

function spelledVersions(all: readonly GuardedRoute[], prefixes: readonly string[], segment: number): Problem[] {
  const places = prefixes.map((prefix) => prefix.split('/').length - 1 + segment);
  const namesVersion = (key: string): boolean =>
    places.some((place) => /^v?\d+(\.\d+)*$/i.test(pathOfKey(key).split('/')[place + 1] ?? ''));
  return [...new Set(all.flatMap(({ sometimes }) => [...sometimes.keys()]))].filter(namesVersion).map((key) => ({
    code: 'MVC_BAD_PATTERN',
    message: `The path rule "${key}" names an API version, which a client can also spell in other ways, such as 2, v2 and V2.0.`,
    details: { Fix: "Write {version} in its place, or put @Authorize on that version's handlers." },
  }));
}
