import { classOf, typeName } from '../../beans/bean-type.js';
import type { Definition } from '../../beans/bean-definition.js';
import type { AbstractClass } from '../../conversion/value-type.js';
import type { Problem } from '../../errors/problem.js';
import { methodNamesOf } from '../../interception/bean-method.js';
import { marksOf, siteOf, unservedMark } from '../../interception/marks.js';
import type { ManagedBean } from '../declared/managed-bean.js';

/** The marks of a bean that nothing can serve, as far as can be told without creating anything. */
export function unservedMarks({ definition, registry }: ManagedBean, type = knownClassOf(definition)): Problem[] {
  if (!type) return [];
  return marksOf(type).flatMap(([key, mark]) => {
    const { servedBy, beanName, fix } = mark;
    const site = siteOf(type, key);
    const servers = registry.visibleOfType(servedBy, definition.sees);
    const owner =
      servers.length === 0 ? registry.visibleOfType(servedBy, 'everything')[0]?.definition.internalTo : undefined;
    if (owner !== undefined) {
      const why = `the only ${typeName(servedBy)} is internal to the feature "${owner}"`;
      return unservedMark(mark, site, why, `Have that feature offer it among its beans. Or: ${fix}`);
    }
    if (!servers.some((server) => beanName === undefined || registry.findFor(beanName, definition.sees) === server)) {
      return unservedMark(
        mark,
        site,
        `there is no ${typeName(servedBy)}${beanName === undefined ? '' : ` named "${beanName}"`}`,
        fix,
      );
    }
    if (!mark.isIntercepted(type, key)) return [];
    if (definition.recipe.kind === 'value' && type === knownClassOf(definition)) {
      return unservedMark(
        mark,
        site,
        'a ready-made value is never changed',
        'List its class, or make it in a factory.',
      );
    }
    return key === undefined || methodNamesOf(type).includes(key)
      ? []
      : unservedMark(mark, site, 'it cannot be intercepted', 'Put it on an ordinary method.');
  });
}

/** A value, such as a test's stand-in, need not be of the class that it is declared under. */
function knownClassOf({ recipe, beanClass }: Definition): AbstractClass | undefined {
  return recipe.kind === 'value' ? classOf(recipe.value) : beanClass;
}
