import type { ApplicationContext } from '@mvc/core';
import { Guard, policyOf } from '../dispatcher/access/guard.js';
import { FrameworkServlet } from '../dispatcher/framework-servlet.js';
import { HttpServlet } from '../servlet/http-servlet.js';
import { exchangeOf } from '../servlet/servlet-exchange.js';
import { isPreflight } from '../strategies/cors/cors-processor.js';

const guards = new WeakMap<ApplicationContext, Guard | undefined>();

/** What guards a servlet that is no dispatcher: the policy that its own context sees, or else the root's. */
export function guardOf(servlet: HttpServlet, root: ApplicationContext): Guard | undefined {
  const own = servlet instanceof FrameworkServlet ? servlet.liveContext : undefined;
  const context = own ?? root;
  if (!guards.has(context)) {
    const policy = policyOf(context);
    guards.set(context, policy && new Guard(policy));
  }
  return guards.get(context);
}

/** Has the servlet serve a request that its rules allow. */
export function guardedService(servlet: HttpServlet, root: ApplicationContext): HttpServlet['service'] {
  // A preflight carries no credentials. Only the standard `service` is known to give it to `doOptions` alone.
  const passesPreflights = servlet.service === HttpServlet.prototype.service;
  return async (request, response) => {
    try {
      await guardOf(servlet, root)?.authorize(request, servlet);
    } catch (refusal) {
      if (!passesPreflights || !isPreflight(request)) throw refusal;
      exchangeOf(request).isUnguardedPreflight = true;
    }
    await servlet.service(request, response);
  };
}
