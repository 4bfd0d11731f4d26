import type { Problem } from '../../errors/problem.js';
import { type Task, wait } from '../../flow/task.js';
import { circular } from './diagnosis.js';
import type { Host } from '../declared/host.js';
import type { Edge, ManagedBean } from '../declared/managed-bean.js';
import { type Finding, wire } from './wiring.js';

const MAX_PATH_STEPS = 8;

/** Wires these beans and all that they need in their own context, and gives every problem found. */
export function* checkGraph(starts: readonly ManagedBean[], host: Host): Task<Problem[]> {
  const findings: Finding[] = [];
  const beans = new Set(starts);
  const firstNeed = new Map<ManagedBean, { readonly by: ManagedBean; readonly site: string }>();
  for (const bean of beans) {
    if (!bean.singleton) bean.wiring = yield* wait(wire(bean, host, findings));
    for (const { to, site } of bean.edges) {
      if (to.registry !== bean.registry) continue;
      beans.add(to);
      if (!firstNeed.has(to)) firstNeed.set(to, { by: bean, site });
    }
  }

  const withPath = ({ bean, site, problem: found }: Finding): Problem => {
    const { feature } = bean.definition;
    const problem = feature ? { ...found, details: { Feature: feature, ...found.details } } : found;
    if (!site) return problem;
    const path = [site];
    const visited = new Set([bean]);
    for (let need = firstNeed.get(bean); need && !visited.has(need.by); need = firstNeed.get(need.by)) {
      visited.add(need.by);
      path.unshift(path.length < MAX_PATH_STEPS ? need.site : '…');
      if (path.length > MAX_PATH_STEPS) break;
    }
    return { ...problem, details: { 'Needed by': path.join(' -> '), ...problem.details } };
  };
  return [...findings.map(withPath), ...cyclesAmong(beans)];
}

function cyclesAmong(beans: ReadonlySet<ManagedBean>): Problem[] {
  const problems: Problem[] = [];
  const finished = new Set<ManagedBean>();
  const reported = new Set<ManagedBean>();
  const depths = new Map<ManagedBean, number>();
  const path: { bean: ManagedBean; edges: Iterator<Edge>; site?: string }[] = [];
  const enter = (bean: ManagedBean): void => {
    depths.set(bean, path.length);
    path.push({ bean, edges: bean.edges.values() });
  };

  for (const start of beans) {
    if (!finished.has(start)) enter(start);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const edge = top.edges.next().value as Edge | undefined;
      if (!edge) {
        finished.add(top.bean);
        path.pop();
        continue;
      }
      if (edge.isProxied || finished.has(edge.to) || !beans.has(edge.to)) continue;
      top.site = edge.site;
      const depth = depths.get(edge.to);
      if (depth === undefined) enter(edge.to);
      else if (!reported.has(edge.to)) {
        reported.add(edge.to);
        const steps = [...path.slice(depth).map(({ site = '' }) => site), edge.to.definition.label];
        problems.push(
          circular(steps, 'Move what they share into another bean, or inject one side with lazy() or @Lazy().'),
        );
      }
    }
  }
  return problems;
}
