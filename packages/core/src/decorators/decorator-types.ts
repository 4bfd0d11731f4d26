import type { Injected } from '../beans/bean.js';
import type { Injectable } from '../beans/dependency.js';
import type { AbstractClass } from '../conversion/value-type.js';

declare const supplies: unique symbol;

/** A legacy decorator for a class, a method or a parameter. */
export type Annotator = (target: object, key?: string | symbol, detail?: number | PropertyDescriptor) => void;

/** A standard decorator for these kinds of element. Every decorator here is one, and a legacy one too. */
export type StandardDecorator<Kind extends string = 'class' | 'method' | 'field' | 'accessor' | 'getter' | 'setter'> = (
  value: unknown,
  context: { readonly kind: Kind },
) => void;

/** A standard decorator that sets a field to a `T`. The compiler refuses a field that cannot hold one. */
export type FieldDecorator<T> = (
  value: unknown,
  context: {
    readonly kind: 'field' | 'accessor' | 'setter';
    readonly access: { readonly set: (object: never, value: T) => void };
  },
) => void;

/** A decorator of both kinds. The compiler refuses a method that is no `Method`. */
export interface CheckedMethodDecorator<Method> {
  // With the empty rest, the compiler leaves this form out of the errors of a legacy decorator.
  (method: Method, context: { readonly kind: 'method' }, ...none: []): void;
  (target: object, key: string | symbol, descriptor: { readonly value?: Method }): void;
}

/** What an `inject` list gives to a constructor or a method. A generic class stands for itself with any type arguments. */
export type ListedValues<List extends readonly unknown[]> = {
  -readonly [Index in keyof List]: List[Index] extends AbstractClass & { readonly prototype: infer T }
    ? unknown extends T
      ? Injected<List>[Index]
      : T
    : Injected<List>[Index];
};

/** `never` where a decorator has no `List`, or one of which no more is known than that it is a `Widest`. */
export type Stated<List, Widest> = [Widest] extends [List] ? never : List;

/** A class decorator of both kinds. With an `inject` list, the compiler refuses a constructor that does not fit it. */
export type ComponentDecorator<List extends readonly unknown[]> = [Stated<List, readonly Injectable[]>] extends [never]
  ? StandardDecorator<'class'> & ClassDecorator
  : (
      type: NoInfer<abstract new (...args: ListedValues<List>) => unknown>,
      context?: { readonly kind: 'class' },
    ) => void;

/** A parameter decorator whose argument is a `T`. In a handler's `args`, the compiler checks the parameter against it. */
export interface Argument<T = unknown> {
  (target: object, key: string | symbol | undefined, index: number): void;
  readonly [supplies]?: { readonly type: T };
}
