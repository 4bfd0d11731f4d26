import type { Problem } from '@mvc/core';
import { AccessPolicy, type AppRoutes, type ServletRoutes } from '@mvc/web';
import { guardedRoutes } from './guarded-route.js';

/** Warnings for what the rules leave out, in an app that has a policy. */
export function openDoors({ servlets, fastifyRoutes }: AppRoutes): Problem[] {
  if (!servlets.some(isGuarded)) return [];
  return [...servlets.flatMap(uncoveredServlet), ...uncoveredFastifyRoutes(fastifyRoutes, servlets)];
}

function uncoveredServlet(servlet: ServletRoutes): Problem[] {
  const { name, context, isDispatcher } = servlet;
  if (context && !isGuarded(servlet)) {
    const fix = 'Move security() to the root. To leave the servlet open, give its paths permitAll there.';
    return [noRule(`The servlet "${name}" sees no security(), so it is open to all.`, fix)];
  }
  const open = isDispatcher ? [] : guardedRoutes(servlet).filter(({ isCovered }) => !isCovered);
  return open.map(({ requests }) =>
    noRule(
      `No rule covers ${requests} of the servlet "${name}". What no rule allows gets 403.`,
      `Add '${requests}' to the rules of security(), with a role, authenticated or permitAll.`,
    ),
  );
}

/** No rule is applied to these, so only one that allows everyone tells the truth about them. */
function uncoveredFastifyRoutes(routes: AppRoutes['fastifyRoutes'], servlets: readonly ServletRoutes[]): Problem[] {
  const isDeclaredOpen = (method: string, path: string): boolean =>
    servlets.some(({ policy, ignoresCase }) => {
      if (!policy) return false;
      const { always, sometimes } = policy.matchPathRules(method, path, ignoresCase);
      return always.length > 0 && [...always, ...sometimes.values()].every(({ isOpen }) => isOpen);
    });
  return routes
    .filter(({ method, path }) => !isDeclaredOpen(method, path))
    .map(({ method, url }) =>
      noRule(
        `Fastify serves ${method} ${url} by itself, so it is open to all, whatever security() says.`,
        'Move it to a controller. If it is meant to be open, or guards itself, give its path permitAll.',
      ),
    );
}

/** A servlet that has not started is going to have the policy that is among its beans. */
function isGuarded({ policy, context }: ServletRoutes): boolean {
  if (policy) return true;
  for (let each = context; each; each = each.parent) {
    if (each.describe().beans.some(({ types }) => types.includes(AccessPolicy))) return true;
  }
  return false;
}

function noRule(message: string, Fix: string): Problem {
  return { code: 'MVC_NO_RULE', since: '0.2', message, details: { Fix } };
}
