import { types } from 'node:util';
import { isPromise, type Shape } from '@mvc/core/internal';
import { chosenFor, isHolder, membersOf } from './union-choice.js';

/** Gives a copy of a value with only what its shape declares. */
export type Filter = (value: unknown) => unknown;

type ShapeOf<Kind> = Extract<Shape, { kind: Kind }>;

/** What is wrong with a result, or with its type, at `path`. */
export class ResultFault extends Error {
  constructor(
    readonly path: string,
    message: string,
  ) {
    super(message);
  }
}

/** A schema may make new parts without end. Those beyond this many are prepared when a value first reaches them. */
const MAX_PREPARED_AT_ONCE = 1000;

/** Throws a {@link ResultFault} for a shape that does not tell what its values hold. */
export function filterFor(shape: Shape): Filter {
  return new FilterCompiler().of(shape, '');
}

class FilterCompiler {
  readonly #filters = new WeakMap<Shape, Filter>();
  #count = 0;

  of(shape: Shape, path: string): Filter {
    const known = this.#filters.get(shape);
    if (known) return known;
    let filter: Filter | undefined;
    // A shape that contains itself gets this one.
    const later: Filter = (value) => (filter ??= this.#compile(shape, path))(value);
    this.#filters.set(shape, later);
    if (++this.#count > MAX_PREPARED_AT_ONCE) return later;
    filter = this.#compile(shape, path);
    this.#filters.set(shape, filter);
    return filter;
  }

  #compile(shape: Shape, path: string): Filter {
    const { forValue } = shape;
    if (forValue) return (value) => (value === undefined ? value : this.of(forValue(value), path)(value));
    if (shape.hidesOutput) throw new ResultFault(path, 'transforms its value, is a set or a map, or cannot be read');
    switch (shape.kind) {
      case 'unknown':
        return (value) => value;
      case 'text':
        return (value) => (isHolder(value) ? single(value, path) : value);
      case 'list':
        return this.#list(shape, path);
      case 'object':
        return this.#object(shape, path);
      case 'union':
        return this.#union(shape.choices, path);
    }
  }

  #list(shape: ShapeOf<'list'>, path: string): Filter {
    const item = this.of(shape.item(), `${path}[]`);
    const leading = shape.leading?.().map((each, index) => this.of(each, `${path}[${index}]`));
    const isClosed = leading && shape.item().kind === 'unknown';
    return (value) => {
      if (value === undefined || value === null) return value;
      if (!Array.isArray(value)) throw new ResultFault(path, 'is not a list');
      if (!leading) return value.map((each) => item(each));
      return (isClosed ? value.slice(0, leading.length) : value).map((each, index) => (leading[index] ?? item)(each));
    };
  }

  #object(shape: ShapeOf<'object'>, path: string): Filter {
    const fields = shape.fields();
    const inside = (name: string): string => (path ? `${path}.${name}` : name);
    const declared = copier(
      Array.from(fields, ([name, field]) => [name, field, this.of(field, inside(name))]),
      path,
    );
    const rest = shape.rest
      ? this.of(shape.rest(), inside('*'))
      : shape.others === 'kept' && ((value: unknown) => value);
    if (!rest) return declared;
    return (value) => {
      if (!isHolder(value)) return declared(value);
      const source = types.isMap(value) ? membersOf(value) : value;
      const others = Object.entries(membersOf(source)).filter(
        ([name]) => !fields.has(name) && (shape.takesKey?.(name) ?? true),
      );
      return {
        ...(declared(source) as object),
        ...Object.fromEntries(others.map(([name, each]) => [name, rest(each)])),
      };
    };
  }

  #union(choices: readonly Shape[], path: string): Filter {
    const filters = new Map(choices.map((shape) => [shape, this.of(shape, path)]));
    // Such as `z.undefined()`, which declares that nothing is there.
    if (choices.length === 0) return (value) => (value === null ? null : undefined);
    return (value) => {
      if (value === undefined || value === null) return value;
      const choice = chosenFor(value, choices);
      if (!choice) throw new ResultFault(path, 'fits no choice of its union');
      return filters.get(choice)?.(value);
    };
  }
}

/**
 * Writes the function that copies the declared fields. With the names in its code, V8 reads and writes them
 * several times faster than a loop over the names would. The names come from the app's schema, and are quoted.
 */
function copier(fields: readonly (readonly [string, Shape, Filter])[], path: string): Filter {
  const members = fields.map(([name, { kind }], index) => {
    const [key, field] = [JSON.stringify(name), `field${index}`];
    const call = `filters[${index}](${field})`;
    const copy = kind === 'text' ? `typeof ${field} === 'object' ? ${call} : ${field}` : call;
    return name === '__proto__'
      ? {
          read: `const ${field} = Object.hasOwn(value, ${key}) ? value[${key}] : undefined;`,
          member: `[${key}]: ${copy}`,
          add: `if (${field} !== undefined) copy = { ...copy, [${key}]: ${copy} };`,
        }
      : {
          read: `const ${field} = value[${key}];`,
          member: `${key}: ${copy}`,
          add: `if (${field} !== undefined) copy[${key}] = ${copy};`,
        };
  });
  const isComplete = fields.map((_, index) => `field${index} !== undefined`).join(' && ') || 'true';
  // A literal is made in one step, and an object that grows in several.
  const code = `return (value) => {
    if (value === undefined || value === null) return value;
    if (value.constructor !== Object) requireFields(value);
    ${members.map(({ read }) => read).join('\n')}
    if (${isComplete}) return { ${members.map(({ member }) => member).join(', ')} };
    let copy = {};
    ${members.map(({ add }) => add).join('\n')}
    return copy;
  };`;
  const requireFields = (value: unknown): void => {
    if (isPromise<unknown>(value)) throw new ResultFault(path, 'is a promise');
    if (
      !isHolder(value) ||
      Array.isArray(value) ||
      ArrayBuffer.isView(value) ||
      types.isMap(value) ||
      types.isDate(value)
    ) {
      throw new ResultFault(path, 'is not an object');
    }
  };
  const filters = fields.map(([, , filter]) => filter);
  return new Function('filters', 'requireFields', code)(filters, requireFields) as Filter;
}

/** An object where a single value is declared must not take its members along. */
function single(value: object, path: string): unknown {
  if (types.isDate(value)) return value;
  const written = 'toJSON' in value && typeof value.toJSON === 'function' ? (value.toJSON() as unknown) : value;
  if (isHolder(written)) throw new ResultFault(path, 'has members, where a single value is declared');
  return written;
}
