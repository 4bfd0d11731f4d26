import type { BeanOptions, BeanSource } from '../beans/bean.js';
import type { BeanType } from '../beans/bean-type.js';
import type { Condition } from '../beans/condition.js';
import type { Injectable } from '../beans/dependency.js';
import type { Awaitable } from '../flow/awaitable.js';
import { requireParentheses } from './bare-decorator.js';
import { decorator, isContext, type Site } from './decorator.js';
import type {
  Annotator,
  CheckedMethodDecorator,
  ComponentDecorator,
  ListedValues,
  StandardDecorator,
  Stated,
} from './decorator-types.js';
import { marksFor } from './metadata.js';

/** A legacy decorator for a component class or a `@Bean` method. */
export type BeanDecorator = (target: object, key?: string | symbol, descriptor?: PropertyDescriptor) => void;

/** The names and extra types of a component. */
export type ComponentOptions = Pick<BeanOptions, 'name' | 'aliases' | 'provides'>;

/** The options of a `@Bean` method. `type` is needed when it is async, returns an interface, or has no metadata. */
export interface BeanMethodOptions extends BeanOptions<never> {
  /** The type that the bean is found by. Default: the method's return type, where the compiler emits it. */
  readonly type?: BeanType;
}

/** Says what a constructor or a `@Bean` method is given, so that the compiler can check it and need emit no types. */
export interface InjectOption<List extends readonly Injectable[]> {
  /** One entry for each parameter: a class, a token, or the result of `named`, `optional`, `all`, `lazy` or `property`. */
  readonly inject?: List;
}

/**
 * Marks a class as a bean, which `scan` picks up.
 *
 * @example
 * ```ts
 * ;@Component({ inject: [Catalogue] })
 * class Search {
 *   constructor(private readonly catalogue: Catalogue) {}
 * }
 * ```
 */
export function Component<const List extends readonly Injectable[] = never>(
  nameOrOptions: string | (ComponentOptions & InjectOption<List>) = {},
): ComponentDecorator<List> {
  requireParentheses('Component', typeof nameOrOptions === 'function');
  const options = typeof nameOrOptions === 'string' ? { name: nameOrOptions } : nameOrOptions;
  return decorator((site) => markComponent(site, options)) as ComponentDecorator<List>;
}

export function markComponent(
  site: Site,
  { inject, ...options }: ComponentOptions & InjectOption<readonly Injectable[]>,
): void {
  const marks = marksFor(site);
  marks.isComponent = true;
  marks.inject = inject ?? marks.inject;
  set(site, options);
}

/**
 * A {@link Component} that holds business logic.
 *
 * @example
 * ```ts
 * ;@Service({ inject: [Catalogue, property('loans.days', Int)] })
 * class Loans {
 *   constructor(private readonly catalogue: Catalogue, private readonly days: number) {}
 * }
 * ```
 */
export const Service: typeof Component = Component;

/** A {@link Component} that holds data access. */
export const Repository: typeof Component = Component;

/** A {@link Component} that declares other beans, with `@Bean` methods and `@Import`. */
export const Configuration: typeof Component = Component;

/**
 * Makes the method's result a bean, named after the method. Calling the method gives the container's bean.
 *
 * @example
 * ```ts
 * ;@Configuration()
 * class Storage {
 *   ;@Bean({ type: Pool, inject: [property('db.url')], destroy: 'end' })
 *   pool(url: string) {
 *     return new Pool({ connectionString: url });
 *   }
 * }
 * ```
 */
export function Bean<T = unknown, const List extends readonly Injectable[] = never>(
  nameTypeOrOptions?: string | BeanType | (BeanMethodOptions & InjectOption<List> & { readonly type?: BeanType<T> }),
): [Stated<List, readonly Injectable[]>] extends [never]
  ? StandardDecorator<'method'> & MethodDecorator
  : CheckedMethodDecorator<NoInfer<(...args: ListedValues<List>) => Awaitable<T | { getObject(): Awaitable<T> }>>>;
export function Bean(given: string | BeanType | BeanMethodOptions = {}, ...others: unknown[]): MethodDecorator {
  requireParentheses('Bean', others.length > 1 || isContext(others[0]));
  const { type, inject, ...options } = beanMethodOptions(given);
  return decorator((site) => {
    Object.assign(marksFor(site), { isBeanMethod: true, beanType: type, inject });
    set(site, options);
  });
}

/** Registers these beans along with the class. A class imported twice is registered once. */
export function Import(...beans: BeanSource[]): StandardDecorator<'class'> & ClassDecorator {
  return decorator((site) => {
    const marks = marksFor(site);
    marks.imports = [...beans, ...(marks.imports ?? [])];
  });
}

/** Wins when one bean of a type is wanted and there are several. */
export function Primary(): StandardDecorator<'class' | 'method'> & BeanDecorator {
  requireParentheses('Primary', arguments.length > 0);
  return setting({ primary: true });
}

/** Sets the scope: `prototype`, `request`, `session` or one of your own. */
export function Scope(scope: string): StandardDecorator<'class' | 'method'> & BeanDecorator {
  return setting({ scope });
}

/** Sets the place of a bean, or of a listener method, among others. Lower is earlier. */
export function Order(order: number): StandardDecorator<'class' | 'method'> & BeanDecorator {
  return setting({ order });
}

/**
 * The bean exists only when one of the profile expressions holds.
 *
 * @example
 * ```ts
 * ;@Profile('dev | test')
 * class ConsoleMailer {}
 * ```
 */
export function Profile(
  expression: string,
  ...others: string[]
): StandardDecorator<'class' | 'method'> & BeanDecorator {
  return setting({ profile: others.length ? `(${[expression, ...others].join(') | (')})` : expression });
}

/** The bean exists only when every condition holds. */
export function Conditional(...conditions: Condition[]): StandardDecorator<'class' | 'method'> & BeanDecorator {
  return decorator((site) => set(site, { conditions: [...conditions, ...(marksFor(site).options.conditions ?? [])] }));
}

/** Creates the named beans before this one, and destroys them after it. */
export function DependsOn(...names: string[]): StandardDecorator<'class' | 'method'> & BeanDecorator {
  return setting({ dependsOn: names });
}

/** On a bean: create it on first use. On a parameter or property: inject a proxy that finds the bean on first use. */
export function Lazy(): StandardDecorator & Annotator {
  requireParentheses('Lazy', arguments.length > 0);
  return decorator((site) => {
    const marks = marksFor(site);
    if (site.index !== undefined) (marks.parameters[site.index] ??= {}).lazy = true;
    else if (site.kind === 'field') (marks.point ??= {}).lazy = true;
    else set(site, { lazy: true });
  });
}

function setting(options: BeanOptions<never>): StandardDecorator & BeanDecorator {
  return decorator((site) => set(site, options));
}

function set(site: Site, options: BeanOptions<never>): void {
  const marks = marksFor(site);
  marks.options = { ...marks.options, ...options };
}

function beanMethodOptions(
  given: string | BeanType | BeanMethodOptions,
): BeanMethodOptions & InjectOption<readonly Injectable[]> {
  if (typeof given === 'object') return given;
  return typeof given === 'string' ? { name: given } : { type: given };
}
