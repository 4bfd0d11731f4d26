import { types } from 'node:util';
import { classOfText, partOf, type Shape } from '@mvc/core/internal';

/** Chooses the choices of the unions in one result. It looks at each part of it once for each shape. */
export class UnionChooser {
  /** By whether the look was exact, by the part, and by the shape. */
  #known: readonly Map<object, Map<Shape, boolean>>[] | undefined;

  /**
   * The first choice that a value fits in its structure, its simple types and its literals. As the schema libraries
   * do, it passes over a strict object for a value with other members, unless no other choice is left.
   */
  choose(value: unknown, choices: readonly Shape[]): Shape | undefined {
    const kind = Array.isArray(value) ? 'list' : isHolder(value) && !types.isDate(value) ? 'object' : 'text';
    const ofKind = choices.filter((choice) => choice.kind === kind);
    const possible = [...ofKind, ...choices.filter((choice) => choice.kind === 'unknown')];
    if (possible.length === 0 && kind === 'object') return choices.find((choice) => choice.kind === 'text');
    if (possible.length === 1 || kind === 'text') return possible[0];
    return (
      ofKind.find((choice) => this.#fits(value, choice, true)) ??
      possible.find((choice) => this.#fits(value, choice, false))
    );
  }

  #fits(value: unknown, shape: Shape | undefined, isExact: boolean): boolean {
    if (!shape || !isHolder(value)) return this.#fitsAnew(value, shape, isExact);
    const byPart = (this.#known ??= [new Map(), new Map()])[Number(isExact)] as Map<object, Map<Shape, boolean>>;
    const byShape = byPart.get(value) ?? new Map<Shape, boolean>();
    byPart.set(value, byShape);
    const fits = byShape.get(shape) ?? this.#fitsAnew(value, shape, isExact);
    byShape.set(shape, fits);
    return fits;
  }

  #fitsAnew(value: unknown, given: Shape | undefined, isExact: boolean): boolean {
    if (!given || given.kind === 'unknown') return true;
    if (value === undefined || value === null) return Boolean(value === null ? given.nullable : given.optional);
    const shape = given.forValue?.(value) ?? given;
    switch (shape.kind) {
      case 'unknown':
        return true;
      case 'text':
        return (
          shape.literals?.includes(value) ??
          (classOfText(shape.type)?.name ?? value.constructor?.name) === value.constructor?.name
        );
      case 'union':
        return shape.choices.some((choice) => this.#fits(value, choice, isExact));
      case 'list':
        return Array.isArray(value) && value.every((item, index) => this.#fits(item, partOf(shape, index), isExact));
      case 'object':
        return isHolder(value) && !Array.isArray(value) && this.#hasMembers(value, shape, isExact);
    }
  }

  #hasMembers(value: object, shape: Extract<Shape, { kind: 'object' }>, isExact: boolean): boolean {
    const { rest, others, takesKey } = shape;
    const fields = shape.fields();
    // Simple fields come first, so that a discriminator spares the look at all that is below.
    for (const isSimple of [true, false]) {
      for (const [name, field] of fields) {
        if ((field.kind === 'text') === isSimple && !this.#fits(Reflect.get(value, name), field, isExact)) return false;
      }
    }
    if (!rest && !(isExact && others === 'refused')) return true;
    return Object.entries(membersOf(value)).every(([name, member]) => {
      if (fields.has(name)) return true;
      return rest && (takesKey?.(name) ?? true) ? this.#fits(member, rest(), isExact) : !isExact;
    });
  }
}

/** The members that JSON would show of a value. */
export function membersOf(value: object): object {
  if (types.isMap(value)) return Object.fromEntries(value as Map<string, unknown>);
  const shown = 'toJSON' in value && typeof value.toJSON === 'function' ? (value.toJSON() as unknown) : value;
  return isHolder(shown) ? shown : {};
}

export function isHolder(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}
