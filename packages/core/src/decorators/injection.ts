import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { BeanType } from '../beans/bean-type.js';
import type { PropertyOptions } from '../beans/dependency.js';
import { isValueType, type ValueOf, type ValueType } from '../conversion/value-type.js';
import { requireParentheses } from './bare-decorator.js';
import { decorator, type Site } from './decorator.js';
import type { Argument, FieldDecorator, StandardDecorator } from './decorator-types.js';
import { type InjectionPoint, marksFor } from './metadata.js';

/** A legacy decorator for a constructor parameter, a `@Bean` method's parameter, or a property. */
export type InjectionDecorator = (target: object, key?: string | symbol, index?: number) => void;

/**
 * Injects by type, or by name when given a string. `() => Type` serves a class that is defined later.
 *
 * @example
 * ```ts
 * class Loans {
 *   ;@Inject(Catalogue) catalogue!: Catalogue;
 * }
 * ```
 */
export function Inject<T = never>(
  ...target: [] | [typeOrName: BeanType<T> | (() => BeanType<T>) | string]
): FieldDecorator<T> & InjectionDecorator {
  requireParentheses('Inject', target.length > 1);
  const [wanted] = target;
  if (typeof wanted === 'string') return marking({ name: wanted });
  return marking({ type: wanted, isTypeMissing: target.length > 0 && wanted === undefined });
}

/** Injects every bean of the type, from this context and its ancestors, sorted by order. */
export function InjectAll<T>(type: BeanType<T> | (() => BeanType<T>)): FieldDecorator<T[]> & InjectionDecorator {
  return marking({ type, all: true, isTypeMissing: type === undefined });
}

/** Injects `undefined` when there is no such bean or property. */
export function Optional(): FieldDecorator<undefined> & InjectionDecorator {
  requireParentheses('Optional', arguments.length > 0);
  return marking({ optional: true });
}

/** Injects the bean of this name or alias. */
export function Qualifier(name: string): FieldDecorator<never> & InjectionDecorator {
  return marking({ name });
}

/**
 * Injects a property, by its key or by a text with `${…}` placeholders, converted to the declared or given type.
 *
 * @example
 * ```ts
 * class Loans {
 *   ;@Value('loans.days', Int) days!: number;
 * }
 * ```
 */
export function Value<const V extends ValueType = StringConstructor>(
  key: string,
  type?: V,
): FieldDecorator<ValueOf<V>> & Argument<ValueOf<V>> & InjectionDecorator;
/** Injects a property, with a type and a default: `@Value('mail.port', { type: Int, default: 25 })`. */
export function Value<const V extends ValueType = StringConstructor>(
  key: string,
  options?: ValueType | (PropertyOptions & { readonly type?: V }),
): FieldDecorator<ValueOf<V>> & Argument<ValueOf<V>> & InjectionDecorator;
export function Value(key: string, typeOrOptions?: ValueType | PropertyOptions): InjectionDecorator {
  return marking({ property: { key, ...(isValueType(typeOrOptions) ? { type: typeOrOptions } : typeOrOptions) } });
}

/**
 * Binds and validates the properties under a prefix. On a class, they become the fields of that bean.
 *
 * @example
 * ```ts
 * ;@ConfigurationProperties('mail', z.object({ host: z.string(), port: z.int().default(25) }))
 * class MailSettings {
 *   declare readonly host: string;
 *   declare readonly port: number;
 * }
 * ```
 */
export function ConfigurationProperties<Schema extends StandardSchemaV1>(
  prefix: string,
  schema: Schema,
): StandardDecorator<'class'> & FieldDecorator<ValueOf<Schema>> & Argument<ValueOf<Schema>> & InjectionDecorator {
  return decorator((site) => {
    if (site.kind === 'class') marksFor(site).isComponent = true;
    mark(site, { property: { key: prefix, type: schema } });
  });
}

function marking(point: InjectionPoint): StandardDecorator & InjectionDecorator {
  return decorator((site) => mark(site, point));
}

function mark(site: Site, point: InjectionPoint): void {
  const marks = marksFor(site);
  if (site.index !== undefined) marks.parameters[site.index] = { ...marks.parameters[site.index], ...point };
  else marks.point = { ...marks.point, ...point };
}
