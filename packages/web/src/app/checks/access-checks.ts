import type { ApplicationContext, Problem } from '@mvc/core';
import { visibleBeans } from '@mvc/core/internal';
import { AccessPolicy } from '../../dispatcher/access/access-policy.js';
import { Guard, policyOf } from '../../dispatcher/access/guard.js';
import { DispatcherServlet, overrides } from '../../dispatcher/dispatcher-servlet.js';
import type { DispatcherSetup } from '../../dispatcher/dispatcher-setup.js';
import { FrameworkServlet } from '../../dispatcher/framework-servlet.js';
import type { ServletHolder } from '../../servlet/servlet-holder.js';
import type { UrlPattern } from '../../servlet/url-pattern.js';
import { type Access, accessOf, accessOfRoute, pathsOfMapping } from '../inspection/route-access.js';
import { describeRoutes } from '../inspection/route-description.js';
import { guardOf } from '../servlet-guard.js';

/** The routes of a dispatcher that no rule covers, and those that its policy answers in their place. */
export function uncoveredRoutes(setup: DispatcherSetup, mappings: readonly UrlPattern[]): Problem[] {
  if (!setup.guard) return [];
  const taken = Array.from(setup.guard.policy.endpoints.keys(), (path) => `POST ${path}`);
  const routes = describeRoutes(setup).filter(({ patterns, isAbsolute }) => patterns.length > 0 && !isAbsolute);
  const all = routes.flatMap((route) =>
    accessOfRoute(route, mappings, setup).map((access) => ({ ...access, ...route })),
  );
  const open = all.filter(({ isCovered }) => !isCovered);
  const problems = all
    .filter(({ requests }) => taken.includes(requests))
    .map(({ requests, handler }): Problem => ({
      code: 'MVC_DUPLICATE_MAPPING',
      message: `security() answers ${requests} by itself, so ${handler} would never get it.`,
      details: { Fix: 'Remove the mapping, or give formLogin another path.' },
    }));
  if (open.length === 0) return problems;
  // One problem, since a report prints only its first fifty.
  const lines = open.map(({ requests, handler }) => `\n     ${requests}  ${handler}`);
  const Fix = "Give each an @Authorize, or a path rule such as '/static/**': permitAll.";
  return [
    { code: 'MVC_NO_RULE', message: `No rule covers these routes:${lines.join('')}`, details: { Fix } },
    ...problems,
  ];
}

/** Checks the path rules of an app against all its servlets, once they have started. */
export class AccessChecks {
  readonly #fastifyRoutes: { readonly method: string; readonly url: string; readonly path: string }[] = [];

  constructor(
    private readonly root: ApplicationContext,
    private readonly holders: readonly ServletHolder[],
    private readonly contextPath: string,
  ) {}

  /** Notes a route that Fastify serves by itself. */
  addFastifyRoute(method: string, url: string): void {
    const { contextPath } = this;
    const path = patternOfFastifyRoute(url.startsWith(`${contextPath}/`) ? url.slice(contextPath.length) : url);
    if (method !== 'HEAD' && method !== 'OPTIONS') this.#fastifyRoutes.push({ method, url, path });
  }

  /** The rules that can match nothing, of every policy or of one. A mistyped rule would leave its paths to a wider one. */
  deadRules(only?: AccessPolicy): Problem[] {
    const served = this.holders.map((holder) => this.#accessOf(holder));
    const policies = new Set(only ? [only] : served.flatMap(({ guard }) => guard?.policy ?? []));
    return [...policies].flatMap((policy) => {
      const own = served.filter(({ guard }) => guard?.policy === policy);
      const used = new Set([
        ...own.flatMap(({ all }) => all).flatMap(({ keys }) => keys),
        ...this.#fastifyRoutes.flatMap(({ method, path }) => own[0]?.guard?.paths.forRoute(method, path).keys ?? []),
      ]);
      return [...policy.pathRules.keys()]
        .filter((key) => !used.has(key))
        .map((key): Problem => ({
          code: 'MVC_UNUSED_RULE',
          message: `The path rule "${key}" matches no route of the servlets that see its security().`,
          details: {
            Fix: "A rule has the whole path, with the servlet's prefix and without the context path. A login page needs a handler.",
          },
        }));
    });
  }

  /** The servlets that are left out, in an app that has a policy. */
  uncoveredServlets(): Problem[] {
    if (!this.#hasPolicy) return [];
    return this.holders.flatMap((holder): Problem[] => {
      const { servlet } = holder;
      const { guard, all } = this.#accessOf(holder);
      if (!guard && !this.#willHavePolicy(holder)) {
        const message = `The servlet "${servlet.servletName}" sees no security(), so it is open to all.`;
        const Fix = "Move security() to the root, or give the servlet its own. To leave it open, use '/**': permitAll.";
        return [{ code: 'MVC_NO_RULE', message, details: { Fix } }];
      }
      const open = servlet instanceof DispatcherServlet ? [] : all.filter(({ isCovered }) => !isCovered);
      return open.map(({ requests }) => ({
        code: 'MVC_NO_RULE',
        message: `No rule covers ${requests} of the servlet "${servlet.servletName}". What no rule allows gets 403.`,
        details: { Fix: 'Add a path rule.' },
      }));
    });
  }

  /** No rule is applied to these, so only one that allows everyone tells the truth about them. */
  uncoveredFastifyRoutes(): Problem[] {
    if (!this.#hasPolicy) return [];
    const guards = this.#guards();
    const open = this.#fastifyRoutes.filter(({ method, path }) => {
      return !guards.some((guard) => {
        const { always, sometimes } = guard.paths.forRoute(method, path);
        return always.length > 0 && [...always, ...sometimes.values()].every(({ isOpen }) => isOpen);
      });
    });
    return open.map(({ method, url }) => ({
      code: 'MVC_NO_RULE',
      message: `Fastify serves ${method} ${url} by itself, so it is open to all, whatever security() says.`,
      details: {
        Fix: 'Move it to a controller. If it is meant to be open, or guards itself, give its path permitAll.',
      },
    }));
  }

  get #hasPolicy(): boolean {
    return this.#guards().length > 0 || this.holders.some((holder) => this.#willHavePolicy(holder));
  }

  #guards(): Guard[] {
    return this.holders.flatMap((holder) => this.#guardOf(holder) ?? []);
  }

  #willHavePolicy({ servlet, isStarted }: ServletHolder): boolean {
    const context = !isStarted && servlet instanceof FrameworkServlet ? servlet.currentContext : undefined;
    return (
      context !== undefined && visibleBeans(context).some(({ definition }) => definition.types.includes(AccessPolicy))
    );
  }

  /** Until a lazy servlet has started, it is taken to have the root's policy. */
  #guardOf({ servlet }: ServletHolder): Guard | undefined {
    if (!(servlet instanceof DispatcherServlet)) return guardOf(servlet, this.root);
    if (servlet.currentSetup) return servlet.currentSetup.guard;
    const policy = policyOf(this.root);
    return policy && new Guard(policy);
  }

  #accessOf(holder: ServletHolder): { guard: Guard | undefined; all: Access[] } {
    const { servlet, patterns } = holder;
    const guard = this.#guardOf(holder);
    if (!guard) return { guard, all: [] };
    const setup = servlet instanceof DispatcherServlet ? servlet.currentSetup : undefined;
    const routes = setup ? describeRoutes(setup).flatMap((route) => accessOfRoute(route, patterns, setup)) : [];
    const isKnown = setup && !overrides(servlet as DispatcherServlet, 'getHandler');
    const anything = patterns.map((mapping) =>
      accessOf(guard, undefined, pathsOfMapping(mapping), guard.rulesOf(servlet)),
    );
    const all = isKnown ? routes : [...routes, ...anything];
    return { guard, all };
  }
}

/** A pattern that has at least the paths of the route. */
function patternOfFastifyRoute(url: string): string {
  const segments = url.split('/').slice(url.startsWith('/') ? 1 : 0);
  const open = segments.findIndex((segment) => /[*?(]/.test(segment));
  const fixed = segments.slice(0, open === -1 ? undefined : open);
  return (
    fixed.map((each, index) => (/[:{}]/.test(each) ? `/{segment${index}}` : `/${each}`)).join('') +
    (open === -1 ? '' : '/**')
  );
}
