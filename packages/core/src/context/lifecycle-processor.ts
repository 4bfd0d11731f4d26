import { SmartLifecycle } from '../beans/extension-points.js';
import { sortByOrder } from '../beans/order.js';
import { has } from '../beans/methods.js';
import type { BeanRegistry } from '../container/declared/bean-registry.js';
import type { OwningContext } from '../container/declared/host.js';
import type { ManagedBean } from '../container/declared/managed-bean.js';
import type { BeanSupplier } from '../container/made/injector.js';
import { messageOf, MvcError } from '../errors/mvc-error.js';
import { postOrder } from '../flow/post-order.js';
import { run } from '../flow/task.js';

/** Starts and stops the `SmartLifecycle` beans of one context, by phase, with dependencies on the inside. */
export class LifecycleProcessor {
  readonly #members = new Map<ManagedBean, SmartLifecycle>();

  constructor(
    private readonly registry: BeanRegistry,
    private readonly context: OwningContext,
    private readonly supplier: BeanSupplier,
  ) {}

  async start(autoStartupOnly: boolean): Promise<void> {
    for (const bean of this.registry.localOfType(SmartLifecycle, 'everything')) {
      const instance = bean.definition.scope === 'singleton' ? await run(this.supplier.obtain(bean)) : undefined;
      if (has(instance, 'isRunning')) this.#members.set(bean, instance as SmartLifecycle);
    }
    const isDue = (bean: ManagedBean): boolean =>
      !autoStartupOnly || (this.#members.get(bean)?.isAutoStartup?.() ?? true);
    for (const bean of postOrder(this.#byPhase(1).filter(isDue), (each) => this.#dependenciesOf(each))) {
      const member = this.#members.get(bean);
      if (!member || member.isRunning() || !isDue(bean)) continue;
      try {
        await member.start();
      } catch (cause) {
        throw new MvcError('MVC_LIFECYCLE', `The bean "${bean.name}" could not start: ${messageOf(cause)}`, { cause });
      }
    }
  }

  /** Failures are logged, so that every bean gets its turn. */
  async stop(): Promise<void> {
    const dependents = new Map(Array.from(this.#members.keys(), (bean): [ManagedBean, ManagedBean[]] => [bean, []]));
    for (const bean of dependents.keys()) {
      for (const needed of this.#dependenciesOf(bean)) dependents.get(needed)?.push(bean);
    }
    for (const bean of postOrder(this.#byPhase(-1), (each) => dependents.get(each) ?? [])) {
      const member = this.#members.get(bean);
      try {
        if (member?.isRunning()) await member.stop();
      } catch (err) {
        this.context.logger.warn({ err }, `Stopping the bean "${bean.name}" failed`);
      }
    }
  }

  #byPhase(direction: 1 | -1): ManagedBean[] {
    const phaseOf = (bean: ManagedBean): number => this.#members.get(bean)?.getPhase?.() ?? Number.MAX_SAFE_INTEGER;
    return sortByOrder([...this.#members.keys()], (bean) => direction * phaseOf(bean));
  }

  #dependenciesOf(bean: ManagedBean): ManagedBean[] {
    return bean.edges.flatMap(({ to, isProxied }) => (!isProxied && this.#members.has(to) ? [to] : []));
  }
}
