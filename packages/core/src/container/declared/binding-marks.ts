import { distinctProblems, type Problem } from '../../errors/problem.js';
import { foreignMarks, foreignProblems, skippedMarks } from '../../interception/marks.js';
import type { BindingTable } from './inversify.js';

export const FOREIGN_SERVICE = 'a service of an inversify container';

/**
 * The marks of what inversify makes by itself, in a parent container or by a binding that no module has declared.
 * Every binding counts, since the services of that container may inject one another.
 */
export function marksOfBindings(table: BindingTable): Problem[] {
  const bindings = [...table.getBoundServices()].flatMap((identifier) => [...table.getChained(identifier)]);
  return distinctProblems(
    bindings.flatMap((binding) => {
      if (binding.type === 'ConstantValue') return foreignMarks(binding.value, FOREIGN_SERVICE);
      if (binding.type !== 'Instance') return [];
      return foreignProblems(binding.implementationType, skippedMarks(binding.implementationType), FOREIGN_SERVICE);
    }),
  );
}
