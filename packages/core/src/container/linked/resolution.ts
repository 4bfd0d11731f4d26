import { type ConstraintSubject, serviceName, type ServiceQuery, subjectOf } from '../../beans/service.js';
import type { Problem } from '../../errors/problem.js';
import { postOrder } from '../../flow/post-order.js';
import { refusal } from '../declared/inversify.js';
import { ABSENT, beansOf, type Link, linksOf, type ManagedBean } from '../declared/managed-bean.js';

/** As in inversify. A cycle through constraints on ancestors shows in no other way. */
const MAX_DEPTH = 500;

/** The way by which a module's binding is reached. Constraints on ancestors read it, and the `Request` scope lasts for it. */
export interface Resolution {
  readonly request: ConstraintSubject;
  readonly depth: number;
  readonly shared: Map<ManagedBean, unknown>;
}

/** One step further from `outer`, or a new start. A bean that is no binding is on no such way. */
export function resolutionOf(bean: ManagedBean, query?: ServiceQuery, outer?: Resolution): Resolution | undefined {
  const { binding, scope, lazy } = bean.definition;
  if (!binding) return undefined;
  const request = subjectOf({ ...query, identifier: binding.identifier }, outer?.request);
  // What an eager singleton gets must not depend on who happens to need it first.
  if (!outer || (scope === 'singleton' && !lazy)) return { request, depth: 0, shared: new Map() };
  return { request, depth: outer.depth + (bean.dependsOnPath || isOpen(bean) ? 1 : 0), shared: outer.shared };
}

/** Has the constraints choose for a link that was left open, now that its ancestors are known. Gives any other link back. */
export function decide(link: Link, way: Resolution | undefined): Exclude<Link, { kind: 'open' }> {
  if (way && way.depth > MAX_DEPTH) throw new Error(`Circular dependency found: more than ${MAX_DEPTH} bindings deep.`);
  if (link.kind !== 'open') return link;
  const { query } = link;
  const wanted = serviceName(query.identifier);
  const beans = link.beans.filter(({ definition }) => definition.binding?.accepts(subjectOf(query, way?.request)));
  if (query.all) return { kind: 'list', query, beans, lazy: false };
  if (beans.length > 1) throw new Error(`Ambiguous bindings found for ${wanted}, by way of ${pathOf(way?.request)}.`);
  if (beans[0]) return { kind: 'bean', query, bean: beans[0], lazy: false };
  if (query.optional) return ABSENT;
  throw new Error(`No bindings found for ${wanted}, by way of ${pathOf(way?.request)}.`);
}

/**
 * Follows every way that leads to an open link, and gives those that end nowhere. A binding in the middle of such a way
 * cannot be made by itself, so it becomes lazy.
 */
export function checkResolutions(beans: readonly ManagedBean[]): Problem[] {
  const bindings = beans.filter(({ definition }) => definition.binding);
  const needs = (bean: ManagedBean): ManagedBean[] => linksOf(bean).flatMap((link) => bindingsIn(link, bean));
  const inner = new Set(bindings.flatMap(needs));
  const starts: ManagedBean[] = [];
  for (const bean of postOrder(bindings, needs)) {
    bean.dependsOnPath = isOpen(bean) || needs(bean).some((to) => to.dependsOnPath);
    if (!bean.dependsOnPath) continue;
    if (inner.has(bean) || !bean.definition.binding?.isPlain) bean.definition = { ...bean.definition, lazy: true };
    else starts.push(bean);
  }
  return starts.flatMap(follow);
}

function follow(start: ManagedBean): Problem[] {
  const steps = [{ bean: start, way: resolutionOf(start) }];
  try {
    for (let step = steps.pop(); step; step = steps.pop()) {
      const { bean, way } = step;
      for (const link of linksOf(bean).map((each) => decide(each, way))) {
        if (link.kind === 'value') continue;
        const further = bindingsIn(link, bean).filter((to) => to.dependsOnPath);
        steps.push(...further.map((to) => ({ bean: to, way: resolutionOf(to, link.query, way) })));
      }
    }
    return [];
  } catch (error) {
    return [refusal(`inversify cannot plan ${serviceName(start.identifier)}`, error).problem];
  }
}

/** The bindings of the asker's own context that a link needs at once, or may need. */
function bindingsIn(link: Link, asker: ManagedBean): ManagedBean[] {
  if ('lazy' in link && link.lazy) return [];
  return beansOf(link).filter((to) => to.registry === asker.registry && to.definition.binding && !to.hasCustomScope);
}

function isOpen(bean: ManagedBean): boolean {
  return linksOf(bean).some(({ kind }) => kind === 'open');
}

function pathOf(request: ConstraintSubject | undefined): string {
  const above = request?.getAncestor();
  return (above ? `${pathOf(above)} -> ` : '') + serviceName(request?.serviceIdentifier as string);
}
