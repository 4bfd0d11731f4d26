import { type AbstractClass, type ConversionService } from '@mvc/core';
import { isSchema, listShape, mapShape, nameOfType, objectShape, type Shape, shapeOf } from '@mvc/core/internal';
import { type FieldType, formFields, isFormClass, MapType } from '../../forms/field.js';
import { ResultFault } from './result-fault.js';

/** These say nothing of their content, which is sent whole. */
const WHOLE = new Set<unknown>([Object, Array, Buffer, Uint8Array]);

const classShapes = new WeakMap<ConversionService, Map<unknown, Shape>>();
const shapeClasses = new WeakMap<Shape, AbstractClass>();

/** The class with `@Field` properties that a shape was read from. */
export function classOfShape(shape: Shape): AbstractClass | undefined {
  return shapeClasses.get(shape);
}

/** The shape of a `returns`, be it a schema, a class with `@Field` properties, a simple type or a list of one. */
export function resultShape(root: FieldType, conversion: ConversionService): Shape {
  const classes = classShapes.get(conversion) ?? new Map<unknown, Shape>();
  classShapes.set(conversion, classes);

  function read(given: FieldType | undefined): Shape {
    const type = withoutThunk(given);
    if (Array.isArray(type)) return listShape(() => read(type[0] as FieldType));
    if (type instanceof MapType) return mapShape(() => read(type.value));
    if (isSchema(type)) return shapeOf(type);
    if (WHOLE.has(type)) return { kind: 'unknown' };
    if (isFormClass(type)) {
      const shape = classes.get(type) ?? objectShape(() => Object.fromEntries(formFields(type)), read);
      classes.set(type, shape);
      shapeClasses.set(shape, type);
      return shape;
    }
    const text = conversion.textTypeFor(type);
    if (!text) throw new ResultFault('', `has the type ${nameOfType(type)}, which declares no fields`);
    return { kind: 'text', type: text };
  }

  return read(root);
}

export function withoutThunk(type: FieldType | undefined): FieldType | undefined {
  return typeof type === 'function' && !type.prototype && type !== BigInt && !isSchema(type)
    ? (type as () => FieldType)()
    : type;
}
