import type { Problem } from '@mvc/core';
import { AccessPolicy, type AppRoutes, type ServletRoutes } from '@mvc/web';
import { pathOfKey } from './guarded-route.js';

type Matcher = (method: string | undefined, path: string, ignoresCase: boolean) => readonly string[];

/** The rules and limits of a policy that can match nothing. A mistyped rule would leave its paths to a wider one. */
export function deadRules(app: AppRoutes, policy: AccessPolicy): Problem[] {
  const rules = unusedKeys(app, policy, policy.pathRules, (...route) => policy.matchPathRules(...route).keys);
  // No limit is applied to a route of Fastify's own.
  const limits = unusedKeys({ ...app, fastifyRoutes: [] }, policy, policy.pathLimits ?? new Map(), (...route) => [
    ...policy.matchPathLimits(...route).keys(),
  ]);
  return [
    ...rules.map(([key, overridingClass]) => unusedRule('path rule', key, policy, overridingClass)),
    ...limits.map(([key, overridingClass]) => unusedRule('rate limit', key, policy, overridingClass)),
  ];
}

/** Each with the class of a servlet that may serve it unseen. */
function unusedKeys(
  app: AppRoutes,
  policy: AccessPolicy,
  byKey: ReadonlyMap<string, unknown>,
  match: Matcher,
): [string, string | undefined][] {
  const { servlets, fastifyRoutes, welcomeFiles } = app;
  const ignoresCase = servlets.findLast((each) => each.policy === policy)?.ignoresCase ?? false;
  const keysUnder = ({ mappings }: ServletRoutes): string[] =>
    mappings.flatMap(({ paths }) => match(undefined, paths, ignoresCase));
  const keysIn = (servlet: ServletRoutes): string[] =>
    servlet.policy === policy ? keysUsedBy(servlet, match, app) : [];

  const used = new Set([
    // With no context, a servlet's routes are unknown, so any rule under its mappings may be for one.
    ...servlets.flatMap((each) => (each.context ? keysIn(each) : keysUnder(each))),
    ...fastifyRoutes.flatMap(({ method, path }) => match(method, path, ignoresCase)),
  ]);
  return [...byKey.keys()]
    .filter((key) => !used.has(key) && !(welcomeFiles.length > 0 && key.endsWith('/')))
    .map((key) => [
      key,
      servlets.findLast((each) => each.overridingClass && keysUnder(each).includes(key))?.overridingClass,
    ]);
}

function keysUsedBy(servlet: ServletRoutes, match: Matcher, { servlets }: AppRoutes): string[] {
  // A route such as `/**` gets none of the paths below a neighbour's longer prefix.
  const depth = Math.max(...servlet.mappings.map(({ isExact, prefix }) => (isExact ? Infinity : prefix.length)));
  const taken = servlets
    .filter(({ isEnabled, address }) => isEnabled && address === servlet.address)
    .flatMap(({ mappings }) => mappings.map(({ prefix }) => prefix).filter(({ length }) => length > depth));
  const keys = new Set(servlet.routes.flatMap(({ method, path }) => match(method, path, servlet.ignoresCase)));
  return [...keys].filter((key) => !taken.some((prefix) => `${pathOfKey(key)}/`.startsWith(`${prefix}/`)));
}

/** Version 0.2 let a servlet start that has a `getHandler` of its own, so there it is a warning. */
function unusedRule(
  what: string,
  key: string,
  { endpoints }: AccessPolicy,
  overridingClass: string | undefined,
): Problem {
  const aboutLogin =
    'A login adds rules for its loginPage, its logoutUrl and its other paths. Each must reach a servlet that sees this ' +
    'security(), and the loginPage needs a GET handler.';
  return {
    code: 'MVC_UNUSED_RULE',
    message: `The ${what} "${key}" matches no route of the servlets that see its security().`,
    ...(overridingClass && { since: '0.3' }),
    details: {
      Fix: "A rule has the whole path, with the servlet's prefix and without the context path.",
      ...(endpoints.size > 0 && { Note: aboutLogin }),
      ...(overridingClass && { Note: `The check cannot see what ${overridingClass}.getHandler does.` }),
    },
  };
}
