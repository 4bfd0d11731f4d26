import type { BeanDefinition } from '../../beans/bean-definition.js';
import { isSubclass } from '../../beans/bean-type.js';
import type { AbstractClass } from '../../conversion/value-type.js';
import type { Problem } from '../../errors/problem.js';

/** A contract that is found by type, and the methods that give away a class which meant to have it. */
export type Role = readonly [contract: AbstractClass, ...methods: string[]];

/** `implements` leaves no trace at run time, so such a bean would be ignored in silence. */
export function findLookalikes(
  definitions: readonly Pick<BeanDefinition, 'name' | 'beanClass' | 'types'>[],
  roles: readonly Role[],
): Problem[] {
  const problems: Problem[] = [];
  for (const { name, beanClass, types } of definitions) {
    if (!beanClass) continue;
    for (const [contract, ...methods] of roles) {
      if (types.includes(contract) || !methods.every((method) => method in beanClass.prototype)) continue;
      problems.push({
        code: 'MVC_IGNORED_BEAN',
        message: `The bean "${name}" has the methods of ${contract.name} but not its type.`,
        details: {
          Fix: isSubclass(beanClass, contract)
            ? `Declare its type, which a factory does not show: provides: [${contract.name}].`
            : `Extend ${contract.name}, or list it in provides.`,
        },
      });
    }
  }
  return problems;
}
