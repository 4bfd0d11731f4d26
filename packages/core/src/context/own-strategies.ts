import { type BeanType, typeName } from '../beans/bean-type.js';
import type { BeanRegistry } from '../container/declared/bean-registry.js';
import type { ManagedBean } from '../container/declared/managed-bean.js';
import { chooseOne } from '../container/linked/candidates.js';
import type { Problem } from '../errors/problem.js';
import { ApplicationEventMulticaster } from '../events/multicaster.js';
import { MessageSource } from '../messages/message-source.js';

/** A part of the context that a bean of the right name replaces. */
export interface OwnStrategy<T> {
  readonly name: string;
  readonly type: BeanType<T>;
}

export const MESSAGE_SOURCE: OwnStrategy<MessageSource> = { name: 'messageSource', type: MessageSource };
export const MULTICASTER: OwnStrategy<ApplicationEventMulticaster> = {
  name: 'applicationEventMulticaster',
  type: ApplicationEventMulticaster,
};

/** The bean of that name, or what a module binds under the type. */
export function strategyBean(registry: BeanRegistry, { name, type }: OwnStrategy<unknown>): ManagedBean | undefined {
  return registry.findLocal(name) ?? chooseOne(registry, type, registry.localBindingsOf(type));
}

/** A bean that another one injects is in use, perhaps as the delegate of the one that has the name. */
export function misnamedStrategies(registry: BeanRegistry): Problem[] {
  return [MESSAGE_SOURCE, MULTICASTER].flatMap(({ name, type }) => {
    const used = [registry.findLocal(name), ...registry.localBindingsOf(type)];
    const isInjected = (bean: ManagedBean): boolean =>
      registry.beans.some(({ edges }) => edges.some(({ to }) => to === bean));
    return registry
      .localOfType(type)
      .filter((bean) => !used.includes(bean) && !(used.some(Boolean) && isInjected(bean)))
      .map((bean): Problem => ({
        code: 'MVC_IGNORED_BEAN',
        since: '0.3',
        message: `The context does not use the ${typeName(type)} "${bean.name}", since it looks for the name "${name}".`,
        details: { Fix: `Give the bean the name or the alias "${name}".` },
      }));
  });
}
