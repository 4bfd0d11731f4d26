import { BeanDeclaration } from './bean.js';
import type { BeanDefinition } from './bean-definition.js';
import { typeName } from './bean-type.js';

/** The definitions that a declaration could stand in for: those of its name, or else of its type. */
export function replaceableBy(declaration: BeanDeclaration, definitions: BeanDefinition[]): BeanDefinition[] {
  const { key, options } = declaration;
  const wanted = typeof key === 'string' ? key : options.name;
  const matching = definitions.filter(({ name, aliases, types }) =>
    wanted === undefined ? types.some((type) => type === key) : name === wanted || aliases.includes(wanted),
  );
  const primary = matching.filter((definition) => definition.primary);
  return primary.length > 0 ? primary : matching;
}

/** The declaration under the original's names, so that whatever found the original finds it. */
export function standingIn(declaration: BeanDeclaration, original: BeanDefinition): BeanDeclaration {
  const { key, options } = declaration;
  const { name, aliases, order, primary, types } = original;
  // A key that is a type says what the stand-in is. The original's other types would promise methods that it lacks.
  const provides = typeof key === 'string' ? types : [];
  return new BeanDeclaration(typeof key === 'string' ? name : key, {
    aliases,
    order,
    primary,
    provides,
    ...options,
    name,
  });
}

/** `named "clock"`, or `of type Clock`. */
export function describeKey(declaration: BeanDeclaration): string {
  const { key, options } = declaration;
  return typeof key === 'string' || options.name
    ? `named "${options.name ?? String(key)}"`
    : `of type ${typeName(key)}`;
}
