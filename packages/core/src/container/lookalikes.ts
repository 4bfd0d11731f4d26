import type { BeanDefinition } from '../beans/bean-definition.js';
import type { AbstractClass } from '../conversion/value-type.js';
import type { Logger } from '../logging/logger.js';

/** A contract that is found by type, and the methods that give away a class which meant to have it. */
export type Role = readonly [contract: AbstractClass, ...methods: string[]];

/** `implements` leaves no trace at run time, so such a bean would be ignored in silence. */
export function warnOfLookalikes(definitions: readonly BeanDefinition[], roles: readonly Role[], logger: Logger): void {
  for (const { name, beanClass, types } of definitions) {
    if (!beanClass) continue;
    for (const [contract, ...methods] of roles) {
      if (types.includes(contract) || !methods.every((method) => method in beanClass.prototype)) continue;
      logger.warn(
        `The bean "${name}" has the methods of ${contract.name} but not its type. Extend it, or list it in provides.`,
      );
    }
  }
}
