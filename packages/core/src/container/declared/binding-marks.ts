import type { Class } from '../../conversion/value-type.js';
import { distinctProblems, type Problem } from '../../errors/problem.js';
import { foreignMarks, foreignProblems, skippedMarks } from '../../interception/marks.js';
import type { RawBinding } from './inversify.js';

export const FOREIGN_SERVICE = 'a service of an inversify container';

/**
 * The marks of what inversify makes by itself: by a binding on a context's container that no module has declared, or in
 * the parent container, whose services may inject one another. A class that `isBean` may be bound there and never
 * used, so it is refused only when it is made.
 */
export function marksOfBindings(own: RawBinding[], outer: RawBinding[], isBean: (type: Class) => boolean): Problem[] {
  const used = outer.filter((each) => each.type !== 'Instance' || !isBean(each.implementationType));
  const made = outer.flatMap(({ cache }) => foreignMarks(cache?.value, FOREIGN_SERVICE));
  return distinctProblems([...[...own, ...used].flatMap(declaredMarks), ...made]);
}

function declaredMarks(binding: RawBinding): Problem[] {
  if (binding.type === 'ConstantValue') return foreignMarks(binding.value, FOREIGN_SERVICE);
  if (binding.type !== 'Instance') return [];
  return foreignProblems(binding.implementationType, skippedMarks(binding.implementationType), FOREIGN_SERVICE);
}
