import type { BeanOptions, BeanSource } from '../beans/bean.js';
import type { BeanType } from '../beans/bean-type.js';
import type { Condition } from '../beans/condition.js';
import type { MemberKey } from './annotations.js';
import { marksFor, requireParentheses } from './metadata.js';

/** A decorator for a component class or a `@Bean` method. */
export type BeanDecorator = (target: object, key?: string | symbol, descriptor?: PropertyDescriptor) => void;

/** The names and extra types of a component. */
export type ComponentOptions = Pick<BeanOptions, 'name' | 'aliases' | 'provides'>;

/** The options of a `@Bean` method. `type` is needed when it is async, returns an interface, or has no metadata. */
export interface BeanMethodOptions extends BeanOptions<never> {
  readonly type?: BeanType;
}

/** Marks a class as a bean, which `scan` picks up. */
export function Component(nameOrOptions: string | ComponentOptions = {}): ClassDecorator {
  requireParentheses('Component', typeof nameOrOptions === 'function');
  return (target) => {
    marksFor(target).isComponent = true;
    setting(typeof nameOrOptions === 'string' ? { name: nameOrOptions } : nameOrOptions)(target);
  };
}

/** A {@link Component} that holds business logic. */
export const Service: typeof Component = Component;

/** A {@link Component} that holds data access. */
export const Repository: typeof Component = Component;

/** A {@link Component} that declares other beans, with `@Bean` methods and `@Import`. */
export const Configuration: typeof Component = Component;

/** Makes the method's result a bean, named after the method. Calling the method gives the container's bean. */
export function Bean(nameTypeOrOptions: string | BeanType | BeanMethodOptions = {}): MethodDecorator {
  requireParentheses('Bean', arguments.length > 2);
  const { type, ...options } = beanMethodOptions(nameTypeOrOptions);
  return (target, key) => {
    Object.assign(marksFor(target, key), { isBeanMethod: true, beanType: type });
    setting(options)(target, key);
  };
}

/** Registers these beans along with the class. A class imported twice is registered once. */
export function Import(...beans: BeanSource[]): ClassDecorator {
  return (target) => {
    const marks = marksFor(target);
    marks.imports = [...beans, ...(marks.imports ?? [])];
  };
}

/** Wins when one bean of a type is wanted and there are several. */
export function Primary(): BeanDecorator {
  requireParentheses('Primary', arguments.length > 0);
  return setting({ primary: true });
}

/** Sets the scope: `prototype`, `request`, `session` or one of your own. */
export function Scope(scope: string): BeanDecorator {
  return setting({ scope });
}

/** Sets the place of a bean, or of a listener method, among others. Lower is earlier. */
export function Order(order: number): BeanDecorator {
  return setting({ order });
}

/** The bean exists only when one of the profile expressions holds. */
export function Profile(expression: string, ...others: string[]): BeanDecorator {
  return setting({ profile: others.length ? `(${[expression, ...others].join(') | (')})` : expression });
}

/** The bean exists only when every condition holds. */
export function Conditional(...conditions: Condition[]): BeanDecorator {
  return (target, key) => {
    setting({ conditions: [...conditions, ...(marksFor(target, key).options.conditions ?? [])] })(target, key);
  };
}

/** Creates the named beans before this one, and destroys them after it. */
export function DependsOn(...names: string[]): BeanDecorator {
  return setting({ dependsOn: names });
}

/** On a bean: create it on first use. On a parameter or property: inject a proxy that finds the bean on first use. */
export function Lazy(): (target: object, key?: string | symbol, detail?: number | PropertyDescriptor) => void {
  requireParentheses('Lazy', arguments.length > 0);
  return (target, key, detail) => {
    const marks = marksFor(target, key);
    if (typeof detail === 'number') (marks.parameters[detail] ??= {}).lazy = true;
    else if (key !== undefined && !detail?.value) (marks.point ??= {}).lazy = true;
    else setting({ lazy: true })(target, key);
  };
}

function setting(options: BeanOptions<never>): BeanDecorator {
  return (target: object, key?: MemberKey) => {
    const marks = marksFor(target, key);
    marks.options = { ...marks.options, ...options };
  };
}

function beanMethodOptions(given: string | BeanType | BeanMethodOptions): BeanMethodOptions {
  if (typeof given === 'object') return given;
  return typeof given === 'string' ? { name: given } : { type: given };
}
