import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { BeanType } from '../beans/bean-type.js';
import type { PropertyOptions } from '../beans/dependency.js';
import { isValueType, type ValueType } from '../conversion/value-type.js';
import { type InjectionPoint, marksFor, requireParentheses } from './metadata.js';

/** A decorator for a constructor parameter, a `@Bean` method's parameter, or a property. */
export type InjectionDecorator = (target: object, key?: string | symbol, index?: number) => void;

/** Injects by type, or by name when given a string. `() => Type` serves a class that is defined later. */
export function Inject(...target: [] | [typeOrName: BeanType | (() => BeanType) | string]): InjectionDecorator {
  requireParentheses('Inject', target.length > 1);
  const [wanted] = target;
  if (typeof wanted === 'string') return Qualifier(wanted);
  return marking({ type: wanted, isTypeMissing: target.length > 0 && wanted === undefined });
}

/** Injects every bean of the type, from this context and its ancestors, sorted by order. */
export function InjectAll(type: BeanType | (() => BeanType)): InjectionDecorator {
  return marking({ type, all: true, isTypeMissing: type === undefined });
}

/** Injects `undefined` when there is no such bean or property. */
export function Optional(): InjectionDecorator {
  requireParentheses('Optional', arguments.length > 0);
  return marking({ optional: true });
}

/** Injects the bean of this name or alias. */
export function Qualifier(name: string): InjectionDecorator {
  return marking({ name });
}

/** Injects a property, by its key or by a text with `${…}` placeholders, converted to the declared or given type. */
export function Value(key: string, typeOrOptions?: ValueType | PropertyOptions): InjectionDecorator {
  return marking({ property: { key, ...(isValueType(typeOrOptions) ? { type: typeOrOptions } : typeOrOptions) } });
}

/** Binds and validates the properties under a prefix. On a class, they become the fields of that bean. */
export function ConfigurationProperties(prefix: string, schema: StandardSchemaV1): InjectionDecorator {
  return (target, key, index) => {
    if (key === undefined && index === undefined) marksFor(target).isComponent = true;
    Value(prefix, schema)(target, key, index);
  };
}

function marking(point: InjectionPoint): InjectionDecorator {
  return (target, key, index) => {
    const marks = marksFor(target, key);
    if (typeof index === 'number') marks.parameters[index] = { ...marks.parameters[index], ...point };
    else marks.point = { ...marks.point, ...point };
  };
}
