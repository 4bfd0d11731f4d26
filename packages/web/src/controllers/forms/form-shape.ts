import type { AbstractClass, ConversionService, Problem, ValueType } from '@mvc/core';
import {
  BUILT_IN_TYPES,
  choicesOf,
  holderOutlineOf,
  isSchema,
  nameOfType,
  once,
  outlineOf,
  ProblemError,
  readText,
  type Shape,
  shapeOf,
  type TextReader,
  type Texts,
} from '@mvc/core/internal';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { MultipartFile } from '../../strategies/multipart/multipart-resolver.js';
import { type FieldType, formFields, isFormClass, MapType } from './field.js';

export interface ObjectShape {
  readonly kind: 'object';
  readonly fields: Map<string, FormShape>;
  /** The shape of the members that `fields` does not name, for a schema that takes them. */
  readonly rest?: FormShape;
  create(): object;
}

/** A value that may be anything, or any choice of a union. */
interface UnknownShape {
  readonly kind: 'unknown';
  readonly mayBeList?: boolean;
  readonly mayBeBoolean?: boolean;
  /** What it is once a name leads into it, where a union's choices tell. */
  readonly holder?: FormShape;
}

/** Which fields a form has, and how the text of each is read. */
export type FormShape = {
  /** What checks the value, and all that is inside it. */
  readonly schema?: StandardSchemaV1;
  /** As an item of a list, it keeps its place when it is blank. */
  readonly mayBeAbsent?: boolean;
  /** Its schema takes an upload as a `File`. */
  readonly takesFile?: boolean;
} & (
  | { readonly kind: 'text'; readonly type: unknown; readonly read: TextReader; readonly needsEditor?: Problem }
  | { readonly kind: 'list'; readonly item: FormShape }
  | { readonly kind: 'map'; readonly value: FormShape }
  | { readonly kind: 'file' }
  | UnknownShape
  | ObjectShape
);

/** The shapes of the forms of one servlet, each worked out once. */
export class FormShapes {
  readonly #conversion: ConversionService;
  readonly #shapes = new Map<unknown, FormShape>();
  /** The parts of schemas, apart from the same parts where they refuse no text. */
  readonly #strictParts = new Map<Shape, FormShape>();
  readonly #lenientParts = new Map<Shape, FormShape>();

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
    if (isSchema(type)) return { ...this.#fromSchema(shapeOf(type), false), schema: type };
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

  /** Under a fallback or in a union, text is left as it is, for the schema's validation to convert. */
  #fromSchema(shape: Shape, isUnderLenient: boolean): FormShape {
    const isLenient = isUnderLenient || Boolean(shape.hasFallback);
    const known = isLenient ? this.#lenientParts : this.#strictParts;
    let part = known.get(shape);
    if (!part) {
      part = fromOutline(outlineOf(shape), isLenient, (inner) => this.#fromSchema(inner, isLenient));
      const takesFile = choicesOf(shape).some(({ isFile }) => isFile);
      known.set(shape, Object.assign(part, { mayBeAbsent: shape.nullable || shape.optional, takesFile }));
    }
    return part;
  }
}

/** Throws for a field, at any depth, that only an editor could read. */
export function requireConverters(shape: FormShape, seen = new Set<FormShape>()): void {
  if (shape.schema || seen.has(shape)) return;
  seen.add(shape);
  if (shape.kind === 'text' && shape.needsEditor) throw new ProblemError(shape.needsEditor);
  if (shape.kind === 'list') requireConverters(shape.item, seen);
  if (shape.kind === 'map') requireConverters(shape.value, seen);
  if (shape.kind === 'object') for (const field of shape.fields.values()) requireConverters(field, seen);
}

/** A schema may contain itself, so its parts are made when they are asked for. */
function fromOutline(shape: Shape, isLenient: boolean, part: (inner: Shape) => FormShape): FormShape {
  if (shape.kind === 'list') {
    return {
      kind: 'list',
      get item() {
        return part(shape.item());
      },
    };
  }
  if (shape.kind === 'object') {
    const { rest } = shape;
    if (rest && (shape.isMap || shape.fields().size === 0)) {
      return {
        kind: 'map',
        get value() {
          return part(rest());
        },
      };
    }
    const fields = once(() => new Map(Array.from(shape.fields(), ([name, field]) => [name, part(field)])));
    return {
      kind: 'object',
      get fields() {
        return fields();
      },
      get rest() {
        return rest && part(rest());
      },
      create: () => ({}),
    };
  }

  const choices = choicesOf(shape);
  const [first] = choices;
  if (first?.kind !== 'text' || choices.some((choice) => choice.kind !== 'text' || choice.type !== first.type)) {
    const mayBeBoolean = choices.some(
      (choice) => choice.kind === 'text' && choice.type === BUILT_IN_TYPES.get(Boolean),
    );
    const mayBeList = choices.some(({ kind }) => kind === 'list');
    const holder = holderOutlineOf(shape);
    return { kind: 'unknown', mayBeList, mayBeBoolean, holder: holder && part(holder) };
  }
  const type = [...BUILT_IN_TYPES].find(([, each]) => each === first.type)?.[0] ?? first.type;
  return { kind: 'text', type, read: isLenient ? asSent : (texts) => readText(first.type, texts) };
}

/** One text, or a list of those that were repeated. */
export function asSent(texts: Texts): unknown {
  if (typeof texts === 'string') return texts;
  return texts.length === 1 ? texts[0] : [...texts];
}
