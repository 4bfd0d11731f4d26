import type { BeanDefinition } from '../beans/bean-definition.js';
import type { BeanRegistry } from '../container/declared/bean-registry.js';
import type { Warning } from '../errors/problem.js';

/** A bean and the beans that it is wired to. */
export interface BeanDescription extends BeanDefinition {
  /** The beans that it is given. */
  readonly dependencies: readonly {
    /** The name of the other bean. */
    readonly name: string;
    /** The `id` of the context that declares it. */
    readonly context: string;
    /** Whether it is injected as a proxy, because it is lazy or has a scope of its own. */
    readonly proxied: boolean;
  }[];
}

/** The wiring of one context, for tools. */
export interface ContextDescription {
  /** The context's `id`. */
  readonly id: string;
  /** Its own beans, without its ancestors'. */
  readonly beans: readonly BeanDescription[];
  /** The beans that a profile or a condition switched off, and those of features that the app has replaced. */
  readonly skipped: readonly {
    /** The name that the bean would have had. */
    readonly name: string;
    /** The profile or the condition that does not hold, or the bean that has taken its place. */
    readonly reason: string;
    /** The name of the feature that brought it. */
    readonly feature?: string;
    /** The name of the app's bean that has replaced it. */
    readonly replacedBy?: string;
  }[];
  /** The mistakes found so far that did not stop the start. */
  readonly warnings: readonly Warning[];
}

export function describeRegistry(registry: BeanRegistry, warnings: readonly Warning[]): ContextDescription {
  return {
    id: registry.id,
    beans: registry.beans.map(({ definition, edges }) => {
      const { name, aliases, types, beanClass, scope, lazy, primary, order, dependsOn, feature, internalTo } =
        definition;
      const dependencies = edges.map(({ to, isProxied }) => ({
        name: to.name,
        context: to.registry.id,
        proxied: isProxied,
      }));
      const origin = { ...(feature && { feature }), ...(internalTo && { internalTo }) };
      return { name, aliases, types, beanClass, scope, lazy, primary, order, dependsOn, ...origin, dependencies };
    }),
    skipped: registry.skipped.map(({ definition: { name, feature }, reason, replacedBy }) => ({
      name,
      reason,
      ...(feature && { feature }),
      ...(replacedBy && { replacedBy }),
    })),
    warnings,
  };
}
