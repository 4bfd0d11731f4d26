import type { ApplicationContext } from '@mvc/core';
import { Guard, policyOf } from '../dispatcher/access/guard.js';
import { FrameworkServlet } from '../dispatcher/framework-servlet.js';
import { HttpServlet } from '../servlet/http-servlet.js';
import type { ServletGuard } from '../servlet/servlet-holder.js';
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

export function servletGuard(servlet: HttpServlet, root: ApplicationContext): ServletGuard {
  // A preflight carries no credentials. The standard `service` gives it to `doOptions` alone.
  const answersPreflights = servlet.service === HttpServlet.prototype.service;
  return (request) =>
    answersPreflights && isPreflight(request) ? undefined : guardOf(servlet, root)?.authorize(request, servlet);
}
