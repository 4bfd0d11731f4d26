import type { Definition } from '../beans/bean-definition.js';
import { isSubclass, lineage, typeName } from '../beans/bean-type.js';
import { dereference } from '../beans/dependency.js';
import { shapeOf } from '../conversion/schemas/shape-of.js';
import { BUILT_IN_TYPES, Int, Uuid } from '../conversion/text-types.js';
import { type AbstractClass, isListType, isSchema, isTextType, type TextType } from '../conversion/value-type.js';
import type { Problem } from '../errors/problem.js';
import { asEmittedByTsc, emittedParameters } from './emitted-type.js';
import { type InjectionPoint, markedMembers, ownMarks } from './metadata.js';
import { PRIMITIVES, usableClass } from './reflected-type.js';

const BY_TYPE_OF: Readonly<Record<string, unknown>> = { string: String, number: Number };

/**
 * The warning for a parameter or field whose decorator gives a `type` that its `emitted` type cannot hold.
 * The compiler emits only a class or a primitive's wrapper, so most types say nothing, and get no warning.
 */
export function contradiction(site: string, type: unknown, emitted: unknown): Problem[] {
  const isTelling = PRIMITIVES.has(emitted) || emitted === Array || (usableClass(emitted) && !isSchema(emitted));
  const given = isTelling ? classOfValues(type) : undefined;
  if (!given || fits(given, emitted as AbstractClass)) return [];
  return [
    {
      code: 'MVC_WRONG_DECLARED_TYPE',
      message: `${site} is declared as ${describe(emitted as AbstractClass)}, but its decorator gives ${describe(given)}.`,
      details: { Fix: 'Change one of the two. With an args or inject list, the compiler checks this.' },
    },
  ];
}

/** The injection points of a bean's class whose decorators contradict their emitted types. */
export function contradictedInjections({ label, recipe }: Definition): Problem[] {
  if (recipe.kind !== 'class') return [];
  const ofParameters = (name: string, points: readonly (InjectionPoint | undefined)[], emitted: unknown): Problem[] =>
    points.flatMap((point, index) =>
      ofPoint(`${name}(parameter ${index + 1})`, point, (emitted as unknown[] | undefined)?.[index]),
    );
  return [
    ...lineage(recipe.class).flatMap((owner) =>
      ofParameters(owner.name, ownMarks(owner)?.parameters ?? [], emittedParameters(owner)),
    ),
    ...markedMembers(recipe.class).flatMap(({ owner: { prototype }, key, marks }) => {
      const name = `${label}.${String(key)}`;
      return [
        ...ofParameters(name, marks.parameters, emittedParameters(prototype as object, key)),
        ...ofPoint(name, marks.point, asEmittedByTsc(Reflect.getOwnMetadata('design:type', prototype, key))),
      ];
    }),
  ];
}

function ofPoint(site: string, point: InjectionPoint | undefined, emitted: unknown): Problem[] {
  if (!point || !emitted) return [];
  if (point.property) return contradiction(site, point.property.type, emitted);
  return contradiction(site, point.all ? Array : point.type && dereference(point.type), emitted);
}

/** `Object` stands for an object literal. */
function classOfValues(type: unknown): AbstractClass | undefined {
  if (isListType(type)) return Array;
  if (isTextType(type)) return classOfText(type);
  if (!isSchema(type)) {
    return typeof type === 'function' && type.prototype && type !== Object ? (type as AbstractClass) : undefined;
  }
  const shape = shapeOf(type);
  if (shape.hidesOutput) return undefined;
  if (shape.kind === 'text') return classOfText(shape.type);
  return shape.kind === 'list' ? Array : shape.kind === 'object' ? Object : undefined;
}

/** The wrapper or class of a text type's values, where that is known. */
export function classOfText(type: TextType): AbstractClass | undefined {
  if (type === Int) return Number;
  if (type === Uuid) return String;
  const builtIn = [...BUILT_IN_TYPES].find(([, each]) => each === type)?.[0];
  const choices = (type.jsonSchema.enum ?? []) as readonly unknown[];
  const [kind, ...others] = new Set(choices.map((choice) => typeof type.parse(String(choice))));
  return (builtIn ?? (kind && others.length === 0 ? BY_TYPE_OF[kind] : undefined)) as AbstractClass | undefined;
}

function fits(given: AbstractClass, emitted: AbstractClass): boolean {
  const isBuiltIn = (type: unknown): boolean => BUILT_IN_TYPES.has(type) || type === Array;
  if (isBuiltIn(given) || isBuiltIn(emitted)) return isSubclass(given, emitted);
  // A class is also a type by its structure, which shows here only as far as it has methods. One with none
  // may be an abstract class that is implemented, unless it is a component itself.
  const methods = Object.getOwnPropertyNames(emitted.prototype);
  return (
    given === Object ||
    isSubclass(given, emitted) ||
    isSubclass(emitted, given) ||
    lineage(given).some((owner) => ownMarks(owner)?.options.provides?.includes(emitted)) ||
    (methods.length > 1 ? methods.every((method) => method in given.prototype) : !ownMarks(emitted)?.isComponent)
  );
}

function describe(type: AbstractClass): string {
  if (type === Array || type === Object) return type === Array ? 'a list' : 'an object';
  return PRIMITIVES.has(type) ? `a ${type.name.toLowerCase()}` : typeName(type);
}
