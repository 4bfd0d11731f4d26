import { isAsyncFunction } from 'node:util/types';
import type { Definition } from '../../beans/bean-definition.js';
import { dereference, type Request } from '../../beans/dependency.js';
import { qualified } from '../../beans/membership.js';
import { callbacksOf, listenerMethodsOf } from '../../decorators/callbacks.js';
import { MvcError } from '../../errors/mvc-error.js';
import { nearest } from '../../errors/nearest.js';
import { type Problem, problemsOf } from '../../errors/problem.js';
import { andThen, attempt, type Awaitable, isPromise } from '../../flow/awaitable.js';
import type { Host } from '../declared/host.js';
import { ABSENT, beansOf, type Edge, type Link, type ManagedBean, type Wiring } from '../declared/managed-bean.js';
import { noSuchBean, unknownType } from './diagnosis.js';
import { linkBeans } from './link-beans.js';
import { resolveProperty } from './property-injection.js';

/** A problem of one bean. With a `site`, the report shows who needs it. */
export interface Finding {
  readonly bean: ManagedBean;
  readonly site?: string;
  readonly problem: Problem;
}

/** Resolves every request of a bean without creating anything. What cannot be resolved is added to `findings`. */
export function wire(bean: ManagedBean, host: Host, findings: Finding[]): Awaitable<Wiring> {
  const { definition, registry } = bean;
  const { label, recipe } = definition;
  const edges: Edge[] = [];

  function refuse(error: unknown, site: string): Link {
    if (!(error instanceof MvcError)) throw error;
    findings.push(...problemsOf(error).map((problem) => ({ bean, site, problem })));
    return ABSENT;
  }

  function link(request: Request, site: string): Awaitable<Link> {
    if (request.kind === 'property') {
      return attempt(
        () => resolveProperty(request, host.context),
        (value): Link => ({ kind: 'value', value }),
        (error) => refuse(error, site),
      );
    }
    if (request.kind === 'unknown' || (request.type && !dereference(request.type))) {
      findings.push({ bean, problem: unknownType(site, request.kind === 'unknown' ? request.reason : 'import-cycle') });
      return ABSENT;
    }
    try {
      const found = linkBeans(bean, request, host, findings.length);
      for (const to of beansOf(found)) {
        edges.push({ to, site, isProxied: request.lazy === true || found.kind === 'open' || to.hasCustomScope });
      }
      return found;
    } catch (error) {
      return refuse(error, site);
    }
  }

  function need(name: string, site: string, to = registry.findFor(name, definition.sees)): ManagedBean[] {
    if (to) edges.push({ to, site, isProxied: false });
    else findings.push({ bean, site, problem: noSuchBean(registry, host, name, findings.length).problem });
    return to ? [to] : [];
  }

  const dependsOn = definition.dependsOn.flatMap((name) => need(name, `${label}(dependsOn)`));
  const maker = 'owner' in recipe ? need(recipe.owner, label, makerOf(bean, recipe.owner))[0] : undefined;
  const links = [
    ...definition.parameters.map((request, index) => link(request, `${label}(parameter ${index + 1})`)),
    ...definition.members.map(({ key, request }) =>
      link(request, key === undefined ? label : `${label}.${String(key)}`),
    ),
  ];
  // Only a property with an async schema has to be waited for.
  return andThen(links.some(isPromise) ? Promise.all(links) : (links as Link[]), (found) => {
    for (const problem of flawsOf(bean, host)) findings.push({ bean, problem });
    const parameters = found.splice(0, definition.parameters.length);
    const members = definition.members.map(({ key }, index) => ({ key, link: found[index] as Link }));
    return { dependsOn, maker, parameters, members, edges };
  });
}

/** A feature may have a bean of one name both among its `beans` and among its internal ones. */
function makerOf(
  { definition: { feature, internalTo }, registry }: ManagedBean,
  name: string,
): ManagedBean | undefined {
  if (feature === undefined) return undefined;
  const candidates = [qualified(internalTo ?? feature, name), name].map((each) => registry.findLocal(each));
  return candidates.find((bean) => bean && bean.definition.internalTo === internalTo);
}

function flawsOf(bean: ManagedBean, { scopes }: Host): Problem[] {
  const flaws: Problem[] = [];
  const { label, scope, beanClass } = bean.definition;
  if (bean.hasCustomScope && !scopes.has(scope)) {
    const near = nearest(scope, ['singleton', 'prototype', ...scopes.keys()]);
    const details = { Fix: near ? `Did you mean "${near}"?` : 'Add it to the scopes option of the context.' };
    flaws.push({ code: 'MVC_UNKNOWN_SCOPE', message: `${label} has the unknown scope "${scope}".`, details });
  }
  const asyncStart = bean.hasCustomScope && asyncStartOf(bean.definition);
  if (asyncStart) {
    const details = { Fix: 'A scoped bean is created in the middle of a call. Move the waiting into its methods.' };
    flaws.push({
      code: 'MVC_ASYNC_BEAN',
      message: `${label} has the scope "${scope}", but ${asyncStart} is async.`,
      details,
    });
  }
  for (const { key, eventType } of beanClass ? listenerMethodsOf(beanClass) : []) {
    if (eventType) continue;
    const message = `${label}.${String(key)} has no usable event type.`;
    const details = { Fix: 'Name it: @EventListener(Type).' };
    flaws.push({ code: 'MVC_UNKNOWN_PARAMETER_TYPE', message, details });
  }
  return flaws;
}

/** Names the part of a bean's start that is declared `async`, if any is. */
function asyncStartOf({ recipe, beanClass, init, implicitCallbacks }: Definition): string | undefined {
  if (isAsyncFunction('factory' in recipe ? recipe.factory : 'method' in recipe && recipe.method)) return 'its factory';
  if (isAsyncFunction(init)) return 'its init function';
  if (!beanClass) return undefined;
  const keys = [
    ...callbacksOf(beanClass).postConstruct,
    ...(implicitCallbacks === false ? [] : ['afterPropertiesSet']),
    ...(typeof init === 'string' ? [init] : []),
  ];
  return keys.find((key) => isAsyncFunction(Reflect.get(beanClass.prototype, key)))?.toString();
}
