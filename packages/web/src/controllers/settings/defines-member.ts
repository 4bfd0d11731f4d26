import type { AbstractClass } from '@mvc/core';
import { isSubclass, lineage } from '@mvc/core/internal';

/**
 * Whether a class gives its instances this member, other than through `base`. A field is on no prototype, so before there
 * is an instance, only the source of the class shows it.
 */
export function definesMember(type: AbstractClass, name: string, base: AbstractClass): boolean {
  const field = new RegExp(`\\b${name}\\s*=[^=]|["']${name}["']|assign\\(this\\b`);
  return lineage(type).some(
    (each) => !isSubclass(base, each) && (Object.hasOwn(each.prototype as object, name) || field.test(String(each))),
  );
}
