import type { Definition } from '../../beans/bean-definition.js';
import type { ServiceId } from '../../beans/service.js';

export type Handler = (value: unknown) => unknown;
type Level = { readonly handlers: ModuleHandlers };

/**
 * The `onActivation` and `onDeactivation` handlers that one context's modules register by identifier.
 * On the container they would run at every `get` of a bean, and not at all for one that is only injected.
 */
export interface ModuleHandlers {
  readonly activations: Map<ServiceId, Handler[]>;
  readonly deactivations: Map<ServiceId, Handler[]>;
}

/** In inversify's order: the binding's own activation comes first, and its own deactivation last. */
export function handlersOf(kind: keyof ModuleHandlers, definition: Definition, levels: readonly Level[]): Handler[] {
  const { name, aliases, types, binding } = definition;
  const identifiers = binding ? [binding.identifier] : [name, ...aliases, ...types];
  const found: Handler[] = [];
  for (const { handlers } of levels) for (const each of identifiers) found.push(...(handlers[kind].get(each) ?? []));
  if (kind === 'activations') return binding?.onActivation ? [binding.onActivation, ...found] : found;
  return binding?.onDeactivation ? [...found, binding.onDeactivation] : found;
}
