import type { AbstractClass, ConversionService, Problem, ValueType } from '@mvc/core';
import {
  BUILT_IN_TYPES,
  isSchema,
  nameOfType,
  ProblemError,
  readText,
  type Shape,
  shapeOf,
  type TextReader,
} from '@mvc/core/internal';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { MultipartFile } from '../../strategies/multipart/multipart-resolver.js';
import { type FieldType, formFields, isFormClass, MapType } from './field.js';

export interface ObjectShape {
  readonly kind: 'object';
  readonly fields: Map<string, FormShape>;
  /** The fields that a schema insists on. Undefined for a class. */
  readonly required?: ReadonlySet<string>;
  create(): object;
}

/** Which fields a form has, and how the text of each is read. */
export type FormShape = {
  /** What checks the value, and all that is inside it. */
  readonly schema?: StandardSchemaV1;
  readonly nullable?: boolean;
} & (
  | { readonly kind: 'text'; readonly type: unknown; readonly read: TextReader; readonly needsEditor?: Problem }
  | { readonly kind: 'list'; readonly item: FormShape }
  | { readonly kind: 'map'; readonly value: FormShape }
  | { readonly kind: 'file' }
  | { readonly kind: 'unknown' }
  | ObjectShape
);

/** The shapes of the forms of one servlet, each worked out once. */
export class FormShapes {
  readonly #conversion: ConversionService;
  readonly #shapes = new Map<unknown, FormShape>();

  constructor(conversion: ConversionService) {
    this.#conversion = conversion;
  }

  /** The form classes met so far, which sessions must be able to restore. */
  get classes(): AbstractClass[] {
    return [...this.#shapes.keys()].filter(isFormClass);
  }

  of(type: FieldType | undefined, site = 'A form'): FormShape {
    let shape = this.#shapes.get(type);
    if (!shape) {
      shape = this.#read(type, site);
      // That one names the field where it was found.
      if (!('needsEditor' in shape)) this.#shapes.set(type, shape);
    }
    return shape;
  }

  #read(type: FieldType | undefined, site: string): FormShape {
    if (Array.isArray(type)) return { kind: 'list', item: this.of(type[0] as FieldType, site) };
    if (type instanceof MapType) return { kind: 'map', value: this.of(type.value, site) };
    if (type === MultipartFile) return { kind: 'file' };
    if (isSchema(type)) return { ...fromSchema(shapeOf(type)), schema: type };
    const read = type && this.#conversion.readerFor(type as ValueType);
    if (read) return { kind: 'text', type, read };
    if (isFormClass(type)) return this.#fromClass(type);
    if (typeof type === 'function' && !type.prototype) return this.of((type as () => FieldType)(), site);
    if (type === undefined || type === Object || type === Array) {
      const details = { Fix: 'Name it: @Field(Int), @Field([Item]) or @Field(() => Item).' };
      throw new ProblemError({ code: 'MVC_UNKNOWN_PARAMETER_TYPE', message: `${site} has no usable type.`, details });
    }
    const needsEditor: Problem = {
      code: 'MVC_NO_CONVERTER',
      message: `${site} has the type ${nameOfType(type)}, which cannot be bound.`,
      details: {
        Fix: 'Add a Converter bean for it, or give its class @Field properties.',
      },
    };
    const refuse = (): never => {
      throw new ProblemError(needsEditor);
    };
    return { kind: 'text', type, read: refuse, needsEditor };
  }

  #fromClass(type: new () => object): FormShape {
    const shape: ObjectShape = { kind: 'object', fields: new Map(), create: () => new type() };
    // A class may contain itself.
    this.#shapes.set(type, shape);
    for (const [name, fieldType] of formFields(type)) {
      shape.fields.set(name, this.of(fieldType, `${type.name}.${name}`));
    }
    return shape;
  }
}

/** Throws for a field, at any depth, that only an editor could read. */
export function requireConverters(shape: FormShape, seen = new Set<FormShape>()): void {
  if (seen.has(shape)) return;
  seen.add(shape);
  if (shape.kind === 'text' && shape.needsEditor) throw new ProblemError(shape.needsEditor);
  if (shape.kind === 'list') requireConverters(shape.item, seen);
  if (shape.kind === 'map') requireConverters(shape.value, seen);
  if (shape.kind === 'object') for (const field of shape.fields.values()) requireConverters(field, seen);
}

function fromSchema(shape: Shape, seen = new Map<Shape, FormShape>()): FormShape {
  if (shape.kind === 'list') return { kind: 'list', item: fromSchema(shape.item, seen) };
  if (shape.kind === 'map') return { kind: 'map', value: fromSchema(shape.value, seen) };
  if (shape.kind === 'unknown') return shape;
  if (shape.kind === 'text') {
    const type = [...BUILT_IN_TYPES].find(([, each]) => each === shape.type)?.[0] ?? shape.type;
    return { kind: 'text', type, nullable: shape.nullable, read: (texts) => readText(shape.type, texts) };
  }
  const known = seen.get(shape);
  if (known) return known;
  const object: FormShape & ObjectShape = {
    kind: 'object',
    nullable: shape.nullable,
    fields: new Map(),
    required: shape.required,
    create: () => ({}),
  };
  seen.set(shape, object);
  for (const [name, field] of shape.fields) object.fields.set(name, fromSchema(field, seen));
  return object;
}
