import { bean, type BeanDeclaration, type BeanDefinition, type BeanSource, MvcError } from '@mvc/core';
import { AddressedBeans, Feature, hasName, Members, readDeclaration, typeName } from '@mvc/core/internal';

/** The definitions that a declaration could stand in for: those of its name, or else of its type. */
export function replaceableBy(declaration: BeanDeclaration, definitions: BeanDefinition[]): BeanDefinition[] {
  const { key, options } = readDeclaration(declaration);
  const wanted = typeof key === 'string' ? key : options.name;
  const matching = definitions.filter((each) =>
    wanted === undefined ? each.types.some((type) => type === key) : hasName(each, wanted),
  );
  // As for an injection, the app's own bean comes before one that a feature keeps to itself.
  const seen = preferring(matching, ({ name, aliases, internalTo }) =>
    wanted === undefined ? internalTo === undefined : [name, ...aliases].includes(wanted),
  );
  return preferring(seen, ({ primary }) => primary);
}

/** The declaration under the original's names, and in its feature, so that whatever found the original finds it. */
export function standingIn(declaration: BeanDeclaration, original: BeanDefinition): BeanSource {
  const { key, options } = readDeclaration(declaration);
  const { name, aliases, order, primary, types } = original;
  // A key that is a type says what the stand-in is. The original's other types would promise methods that it lacks.
  const provides = typeof key === 'string' ? types : [];
  const all = { aliases, order, primary, provides, ...options, name };
  return new Members([bean((typeof key === 'string' ? name : key) as never, all as never)], original);
}

/** A feature, such as another `openApi(…)`, stands for the declarations among its `beans`. */
export function declarationsIn(sources: readonly BeanSource[]): BeanDeclaration[] {
  return sources.flatMap((each) => {
    if (each instanceof Feature && each.options.internal?.length) {
      throw new MvcError(
        'MVC_BAD_DEFINITION',
        `The feature "${each.name}" cannot be replaced whole. Replace its beans, or set its properties.`,
      );
    }
    if (each instanceof Feature) return declarationsIn(each.options.beans ?? []);
    if (each instanceof AddressedBeans) return declarationsIn(each.beans);
    return typeof each === 'function' ? bean(each as new () => unknown) : (each as BeanDeclaration);
  });
}

/** `named "clock"`, or `of type Clock`. */
export function describeKey(declaration: BeanDeclaration): string {
  const { key, options } = readDeclaration(declaration);
  return typeof key === 'string' || options.name
    ? `named "${options.name ?? String(key)}"`
    : `of type ${typeName(key)}`;
}

function preferring<T>(items: T[], isPreferred: (item: T) => boolean): T[] {
  return items.some(isPreferred) ? items.filter(isPreferred) : items;
}
