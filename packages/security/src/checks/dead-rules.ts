import type { Problem } from '@mvc/core';
import { AccessPolicy, type AppRoutes, type ServletRoutes } from '@mvc/web';
import { guardedRoutes, pathOfKey } from './guarded-route.js';

/** The rules of a policy that can match nothing. A mistyped rule would leave its paths to a wider one. */
export function deadRules(app: AppRoutes, policy: AccessPolicy): Problem[] {
  const { servlets, fastifyRoutes, welcomeFiles } = app;
  const ignoresCase = servlets.findLast((each) => each.policy === policy)?.ignoresCase ?? false;
  const keysFor = (method: string | undefined, path: string): readonly string[] =>
    policy.matchPathRules(method, path, ignoresCase).keys;
  const keysUnder = ({ mappings }: ServletRoutes): string[] =>
    mappings.flatMap(({ paths }) => keysFor(undefined, paths));

  const used = new Set([
    // With no context, a servlet's routes are unknown, so any rule under its mappings may be for one.
    ...servlets.flatMap((each) => (each.context ? keysUsedBy(each, policy, app) : keysUnder(each))),
    ...fastifyRoutes.flatMap(({ method, path }) => keysFor(method, path)),
  ]);
  return [...policy.pathRules.keys()]
    .filter((key) => !used.has(key) && !(welcomeFiles.length > 0 && key.endsWith('/')))
    .map((key) => {
      const unseen = servlets.findLast((each) => each.overridingClass && keysUnder(each).includes(key));
      return unusedRule(key, policy, unseen?.overridingClass);
    });
}

function keysUsedBy(servlet: ServletRoutes, policy: AccessPolicy, { servlets }: AppRoutes): string[] {
  if (servlet.policy !== policy) return [];
  // A route such as `/**` gets none of the paths below a neighbour's longer prefix.
  const depth = Math.max(...servlet.mappings.map(({ isExact, prefix }) => (isExact ? Infinity : prefix.length)));
  const taken = servlets
    .filter(({ isEnabled, address }) => isEnabled && address === servlet.address)
    .flatMap(({ mappings }) => mappings.map(({ prefix }) => prefix).filter(({ length }) => length > depth));
  const keys = new Set(guardedRoutes(servlet).flatMap((route) => route.keys));
  return [...keys].filter((key) => !taken.some((prefix) => `${pathOfKey(key)}/`.startsWith(`${prefix}/`)));
}

/** Version 0.2 let a servlet start that has a `getHandler` of its own, so there it is a warning. */
function unusedRule(key: string, { endpoints }: AccessPolicy, overridingClass: string | undefined): Problem {
  const aboutLogin =
    'formLogin adds rules for its loginPage and its logoutUrl. Both paths must reach a servlet that sees this ' +
    'security(), and the loginPage needs a GET handler.';
  return {
    code: 'MVC_UNUSED_RULE',
    message: `The path rule "${key}" matches no route of the servlets that see its security().`,
    ...(overridingClass && { since: '0.3' }),
    details: {
      Fix: "A rule has the whole path, with the servlet's prefix and without the context path.",
      ...(endpoints.size > 0 && { Note: aboutLogin }),
      ...(overridingClass && { Note: `The check cannot see what ${overridingClass}.getHandler does.` }),
    },
  };
}
