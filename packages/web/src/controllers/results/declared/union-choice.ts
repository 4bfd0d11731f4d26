import { types } from 'node:util';
import { isPromise } from '@mvc/core';
import { classOfText, handled, partOf, type Shape } from '@mvc/core/internal';

/**
 * How closely a value is compared with a shape. `loose` goes by the structure, the simple types and the literals. `exact`
 * also passes over a strict object for a value with other members, and `checked` also runs the schemas of single values.
 */
type Look = 'loose' | 'exact' | 'checked';

type Findings = Partial<Record<Look, boolean>> & { shape?: Shape };

/** Chooses the choices of the unions in one result. It looks at each part of it once for each shape. */
export class UnionChooser {
  #known: Map<object, Map<unknown, Findings>> | undefined;

  /** The first of the choices that fit a value most closely. */
  choose(value: unknown, choices: readonly Shape[]): Shape | undefined {
    const kind = Array.isArray(value) ? 'list' : isHolder(value) && !types.isDate(value) ? 'object' : 'text';
    const ofKind = choices.filter((choice) => choice.kind === kind);
    const unknown = choices.find((choice) => choice.kind === 'unknown');
    if (ofKind.length === 0 && kind === 'object') return unknown ?? choices.find((choice) => choice.kind === 'text');
    if (kind === 'text' || ofKind.length + Number(!!unknown) <= 1) return ofKind[0] ?? unknown;

    const fitting = ofKind.filter((choice) => this.#fits(value, choice, 'loose'));
    const first = (look: Look): Shape | undefined => fitting.find((choice) => this.#fits(value, choice, look));
    return (fitting.length > 1 ? (first('checked') ?? first('exact')) : undefined) ?? fitting[0] ?? unknown;
  }

  /** The shape that a schema gives for this value. It is asked once, since it may make a new one each time. */
  shapeFor(value: unknown, forValue: NonNullable<Shape['forValue']>): Shape {
    return isHolder(value) ? (this.#about(value, forValue).shape ??= forValue(value)) : forValue(value);
  }

  #about(value: object, subject: unknown): Findings {
    this.#known ??= new Map();
    const bySubject = this.#known.get(value) ?? new Map<unknown, Findings>();
    const findings = bySubject.get(subject) ?? {};
    this.#known.set(value, bySubject.set(subject, findings));
    return findings;
  }

  #fits(value: unknown, shape: Shape | undefined, look: Look): boolean {
    if (!shape) return true;
    if (!isHolder(value)) return this.#fitsAnew(value, shape, look);
    return (this.#about(value, shape)[look] ??= this.#fitsAnew(value, shape, look));
  }

  #fitsAnew(value: unknown, given: Shape, look: Look): boolean {
    const isSingle = (given.kind === 'text' || given.kind === 'unknown') && !given.forValue;
    if (look === 'checked' && isSingle && refuses(given, value)) return false;
    if (given.kind === 'unknown') return true;
    if (value === undefined || value === null) return Boolean(value === null ? given.nullable : given.optional);
    const shape = given.forValue ? this.shapeFor(value, given.forValue) : given;
    switch (shape.kind) {
      case 'unknown':
        return true;
      case 'text':
        return (
          shape.literals?.includes(value) ??
          (classOfText(shape.type)?.name ?? value.constructor?.name) === value.constructor?.name
        );
      case 'union':
        return shape.choices.some((choice) => this.#fits(value, choice, look));
      case 'list':
        return Array.isArray(value) && value.every((item, index) => this.#fits(item, partOf(shape, index), look));
      case 'object':
        return isHolder(value) && !Array.isArray(value) && this.#hasMembers(value, shape, look);
    }
  }

  #hasMembers(value: object, shape: Extract<Shape, { kind: 'object' }>, look: Look): boolean {
    const { rest, others, takesKey } = shape;
    const isExact = look !== 'loose';
    const fields = shape.fields();
    // Simple fields come first, so that a discriminator spares the look at all that is below.
    for (const isSimple of [true, false]) {
      for (const [name, field] of fields) {
        if ((field.kind === 'text') === isSimple && !this.#fits(Reflect.get(value, name), field, look)) return false;
      }
    }
    if (!rest && !(isExact && others === 'refused')) return true;
    return Object.entries(membersOf(value)).every(([name, member]) => {
      if (fields.has(name)) return true;
      return rest && (takesKey?.(name) ?? true) ? this.#fits(member, rest(), look) : !isExact;
    });
  }
}

/** A schema that takes waiting refuses nothing here. */
function refuses({ schema }: Shape, value: unknown): boolean {
  try {
    const result = handled(schema?.['~standard'].validate(value));
    return !isPromise(result) && result?.issues !== undefined;
  } catch {
    return true;
  }
}

/** The members that JSON would show of a value. */
export function membersOf(value: object): object {
  if (types.isMap(value)) return Object.fromEntries(value as Map<string, unknown>);
  const shown = asWritten(value);
  return isHolder(shown) ? shown : {};
}

/** What JSON has in a value's place. */
export function asWritten(value: object): unknown {
  return 'toJSON' in value && typeof value.toJSON === 'function' ? value.toJSON() : value;
}

export function isHolder(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
