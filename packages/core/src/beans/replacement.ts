import type { Definition } from './bean-definition.js';
import { hasName } from './membership.js';
import type { ServiceId } from './service.js';

/** Whether a bean of the app takes the place of a feature's: it has the same type key, or was given one of its names. */
export function replaces(own: Definition, offered: Definition): boolean {
  if (own.feature !== undefined || !isReplaceable(offered)) return false;
  const key = typeKeyOf(own);
  return (key !== undefined && key === offered.key) || givenNamesOf(own).some((name) => hasName(offered, name));
}

export function isReplaceable({ feature, internalTo }: Definition): boolean {
  return feature !== undefined && internalTo === undefined;
}

/** A binding with a constraint answers only some requests, so it stands for no other bean. */
export function typeKeyOf({ key, binding }: Definition): ServiceId | undefined {
  if (!binding) return key;
  return binding.isPlain ? binding.identifier : undefined;
}

/** The name of a module's binding is made up for it, unless its identifier is a string. */
export function givenNamesOf({ name, aliases, isNameGiven, binding }: Definition): readonly string[] {
  if (binding) return typeof binding.identifier === 'string' && binding.isPlain ? [binding.identifier] : [];
  return isNameGiven ? [name, ...aliases] : aliases;
}
