import { type ApplicationContext, type Problem, StartupError } from '@mvc/core';
import { visibleBeans, warningsOf } from '@mvc/core/internal';
import type { FastifyInstance } from 'fastify';
import { AccessPolicy } from '../../dispatcher/access/access-policy.js';
import { Guard, policyOf } from '../../dispatcher/access/guard.js';
import { pathOfKey } from '../../dispatcher/access/path-rules.js';
import { DispatcherServlet } from '../../dispatcher/dispatcher-servlet.js';
import { stillErrors } from '../../dispatcher/dispatcher-setup.js';
import { FrameworkServlet } from '../../dispatcher/framework-servlet.js';
import { PathPattern } from '../../http/path/path-pattern.js';
import { isOwnRoute } from '../../servlet/server/shared-wildcards.js';
import type { ServletHolder } from '../../servlet/servlet-holder.js';
import { urlPatterns } from '../../servlet/url-pattern.js';
import { disabledServletsOf } from '../config/load-config.js';
import { type Access, accessOf, accessOfRoute, pathsOfMapping, prefixOf } from '../inspection/route-access.js';
import { describeRoutes } from '../inspection/route-description.js';
import { guardOf } from '../servlet-guard.js';
import { addressOf, type ServletDefinition, type WebAppConfig } from '../web-app-config.js';

/** Checks the path rules of an app against all its servlets, once they have started. */
export class AccessChecks {
  readonly #fastifyRoutes: { readonly method: string; readonly url: string; readonly path: string }[] = [];

  constructor(
    private readonly root: ApplicationContext,
    private readonly holders: readonly ServletHolder[],
    private readonly config: WebAppConfig,
  ) {}

  /** Notes the routes that Fastify serves by itself. Until it is ready, more can be added to `app.fastify`. */
  watchRoutesOf(fastify: FastifyInstance): void {
    const { contextPath = '' } = this.config;
    fastify.addHook('onRoute', (route) => {
      const { url } = route;
      const path = patternOfFastifyRoute(url.startsWith(`${contextPath}/`) ? url.slice(contextPath.length) : url);
      for (const method of isOwnRoute(route) ? [] : [route.method].flat()) {
        if (method !== 'HEAD' && method !== 'OPTIONS') this.#fastifyRoutes.push({ method, url, path });
      }
    });
    fastify.addHook('onReady', async () => {
      const errors = warningsOf(this.root).raise(this.uncoveredFastifyRoutes());
      if (errors.length > 0) throw new StartupError('The application', errors);
    });
  }

  /** The rules that can match nothing, of every policy or of one. A mistyped rule would leave its paths to a wider one. */
  deadRules(only?: AccessPolicy): Problem[] {
    const guards = new Map(this.#guards().map((guard) => [guard.policy, guard]));
    return [...guards.values()]
      .filter(({ policy }) => policy === (only ?? policy))
      .flatMap((guard) => {
        const used = new Set([
          ...this.holders.flatMap((holder) => this.#keysUsedBy(holder, guard)),
          ...this.#keysUsedElsewhere(guard),
        ]);
        const { policy } = guard;
        return [...policy.pathRules.keys()]
          .filter((key) => !used.has(key))
          .flatMap((key) => this.#unusedRule(key, guard));
      });
  }

  /** The servlets that are left out, in an app that has a policy. */
  uncoveredServlets(): Problem[] {
    if (!this.#hasPolicy) return [];
    return this.holders.flatMap((holder): Problem[] => {
      const { servlet } = holder;
      if (!this.#guardOf(holder) && !this.#willHavePolicy(holder) && !this.#awaitsSharedContext(holder)) {
        const message = `The servlet "${servlet.servletName}" sees no security(), so it is open to all.`;
        const Fix = 'Move security() to the root. To leave the servlet open, give its paths permitAll there.';
        return [{ code: 'MVC_NO_RULE', message, details: { Fix } }];
      }
      const open =
        servlet instanceof DispatcherServlet ? [] : this.#accessOf(holder).all.filter(({ isCovered }) => !isCovered);
      return open.map(({ requests }) => ({
        code: 'MVC_NO_RULE',
        message: `No rule covers ${requests} of the servlet "${servlet.servletName}". What no rule allows gets 403.`,
        details: { Fix: `Add '${requests}' to the rules of security(), with a role, authenticated or permitAll.` },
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

  #unusedRule(key: string, { policy, paths }: Guard): Problem[] {
    let problems: readonly Problem[] = [unusedRule(key, policy)];
    for (const { servlet, patterns } of this.holders) {
      const isUnder = patterns.some((each) => paths.forRoute(undefined, pathsOfMapping(each)).keys.includes(key));
      if (isUnder && servlet instanceof DispatcherServlet) problems = servlet.withReleasedLevel(problems, 'getHandler');
    }
    return stillErrors(problems, this.root);
  }

  #keysUsedBy(holder: ServletHolder, { policy, paths }: Guard): string[] {
    const { guard, all } = this.#accessOf(holder);
    if (this.#awaitsSharedContext(holder)) {
      return holder.patterns.flatMap((each) => paths.forRoute(undefined, pathsOfMapping(each)).keys);
    }
    if (guard?.policy !== policy) return [];
    // A route such as `/**` gets none of the paths below a neighbour's longer prefix.
    const depth = Math.max(
      ...holder.patterns.map((each) => (each.kind === 'exact' ? Infinity : prefixOf(each).length)),
    );
    const address = addressOf(this.#definitionOf(holder), this.config);
    const taken = this.holders
      .filter((other) => addressOf(this.#definitionOf(other), this.config) === address)
      .flatMap(({ patterns }) => patterns.filter((each) => prefixOf(each).length > depth))
      .map((each) => new PathPattern(pathsOfMapping(each)));
    const keys = [...new Set(all.flatMap((access) => access.keys))];
    return keys.filter((key) => !taken.some((prefix) => prefix.covers(new PathPattern(pathOfKey(key)))));
  }

  /** By Fastify's routes, by the servlets that are switched off, and by the folders that welcome files answer for. */
  #keysUsedElsewhere({ policy, paths }: Guard): string[] {
    const disabled = disabledServletsOf(this.config).flatMap(({ mapping }) => urlPatterns(mapping ?? '/'));
    return [
      ...this.#fastifyRoutes.flatMap(({ method, path }) => paths.forRoute(method, path).keys),
      ...disabled.flatMap((mapping) => paths.forRoute(undefined, pathsOfMapping(mapping)).keys),
      ...[...policy.pathRules.keys()].filter((key) => this.config.welcomeFiles?.length && key.endsWith('/')),
    ];
  }

  /** Whether it is to use another servlet's context, and has not taken up that servlet's latest. */
  #awaitsSharedContext({ servlet }: ServletHolder): boolean {
    if (!(servlet instanceof FrameworkServlet) || servlet.servletOptions.contextAttribute === undefined) return false;
    const isOwner = ({ servlet: other }: ServletHolder): boolean =>
      other instanceof FrameworkServlet && other.ownsContext && other.currentContext === servlet.currentContext;
    return !servlet.currentContext || (servlet.currentContext !== this.root && !this.holders.some(isOwner));
  }

  #definitionOf({ servlet }: ServletHolder): ServletDefinition {
    return this.config.servlets.find(({ name }) => name === servlet.servletName) as ServletDefinition;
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
    const all = setup
      ? describeRoutes(setup).flatMap((route) => accessOfRoute(route, patterns, setup))
      : patterns.map((mapping) => accessOf(guard, undefined, pathsOfMapping(mapping), guard.rulesOf(servlet)));
    return { guard, all };
  }
}

function unusedRule(key: string, { endpoints }: AccessPolicy): Problem {
  const aboutLogin =
    'formLogin adds rules for its loginPage and its logoutUrl. Both paths must reach a servlet that sees this ' +
    'security(), and the loginPage needs a GET handler.';
  return {
    code: 'MVC_UNUSED_RULE',
    message: `The path rule "${key}" matches no route of the servlets that see its security().`,
    details: {
      Fix: "A rule has the whole path, with the servlet's prefix and without the context path.",
      ...(endpoints.size > 0 && { Note: aboutLogin }),
    },
  };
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
