import type { Definition } from '../../beans/bean-definition.js';
import type { ServiceId } from '../../beans/service.js';

export type Handler = (value: unknown) => unknown;

/**
 * The `onActivation` and `onDeactivation` handlers that one context's modules register by identifier.
 * On the container they would run at every `get` of a bean, and not at all for one that is only injected.
 */
export interface ModuleHandlers {
  readonly activations: Map<ServiceId, Handler[]>;
  readonly deactivations: Map<ServiceId, Handler[]>;
}

type Levels = readonly { readonly handlers: ModuleHandlers }[];

/** In inversify's order: the binding's own, then the context's, then its ancestors'. */
export function activationsOf(definition: Definition, levels: Levels): Handler[] {
  return [definition.binding?.onActivation ?? [], registered(definition, levels, 'activations')].flat();
}

/** In inversify's order: the binding's own comes last. */
export function deactivationsOf(definition: Definition, levels: Levels): Handler[] {
  return [registered(definition, levels, 'deactivations'), definition.binding?.onDeactivation ?? []].flat();
}

function registered(
  { name, aliases, types, binding }: Definition,
  levels: Levels,
  kind: keyof ModuleHandlers,
): Handler[] {
  const identifiers = binding ? [binding.identifier] : [name, ...aliases, ...types];
  return levels.flatMap(({ handlers }) => identifiers.flatMap((identifier) => handlers[kind].get(identifier) ?? []));
}
