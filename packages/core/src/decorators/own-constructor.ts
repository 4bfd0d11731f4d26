import type * as Acorn from 'acorn';
import { loadAcorn } from '#libraries';
import { classOf } from '../beans/bean-type.js';
import type { AbstractClass } from '../conversion/value-type.js';
import { ownMarks } from './metadata.js';

/** A class is parsed away from its module and from the classes around it. */
const OPTIONS: Acorn.Options = {
  ecmaVersion: 'latest',
  allowImportExportEverywhere: true,
  allowAwaitOutsideFunction: true,
  allowSuperOutsideMethod: true,
  checkPrivateFields: false,
};

/** False for the constructor functions of Node and the language, such as `EventEmitter` and `Map`. */
export function isWrittenAsClass(type: unknown): boolean {
  return typeof type === 'function' && /^class\b/.test(Function.prototype.toString.call(type));
}

/**
 * Whether a class has a constructor that does more than pass its arguments on, as compilers write one for fields.
 * At run time, `constructor() {}` and no constructor look the same, so only the syntax tree can tell.
 */
export function hasOwnConstructor(type: AbstractClass): boolean {
  const source = Function.prototype.toString.call(type);
  if (!isWrittenAsClass(type) || !source.includes('constructor')) return false;
  const constructor = parseClass(source)?.body.body.find(
    (member): member is Acorn.MethodDefinition => member.type === 'MethodDefinition' && member.kind === 'constructor',
  );
  if (!constructor) return false;
  const { params, body } = constructor.value;
  return params[0]?.type !== 'RestElement' && !passesArgumentsOn(body);
}

/** Whether a class itself declares a field such as `#total`, which nothing outside it can read or set. */
export function hasPrivateFields(type: AbstractClass): boolean {
  const source = Function.prototype.toString.call(type);
  if (!isWrittenAsClass(type) || !source.includes('#')) return false;
  return (parseClass(source)?.body.body ?? []).some(
    (member) => member.type === 'PropertyDefinition' && !member.static && member.key.type === 'PrivateIdentifier',
  );
}

function parseClass(source: string): Acorn.ClassExpression | undefined {
  const acorn = loadAcorn();
  try {
    return acorn.parseExpressionAt(source, 0, OPTIONS) as Acorn.ClassExpression;
  } catch {
    // The syntax is newer than the parser. The class gets its superclass's dependencies, and a missing one is reported.
    return undefined;
  }
}

/** Looks for `super(...arguments)` at any depth, since minifiers join it to the statements around it. */
function passesArgumentsOn(node: unknown): boolean {
  if (typeof node !== 'object' || node === null) return false;
  const syntax = node as Acorn.AnyNode;
  if (syntax.type === 'ClassBody') return false;
  if (syntax.type !== 'CallExpression' || syntax.callee.type !== 'Super') {
    return Object.values(node).some(passesArgumentsOn);
  }
  const [first] = syntax.arguments;
  return first?.type === 'SpreadElement' && first.argument.type === 'Identifier' && first.argument.name === 'arguments';
}

/**
 * Whether a function is one to call, such as `security`, and no class. Old code writes a class as a function too, but
 * gives it a capital letter, methods or decorators.
 */
export function isPlainFunction(subject: unknown): subject is (...args: unknown[]) => unknown {
  if (typeof subject !== 'function' || isWrittenAsClass(subject)) return false;
  const { prototype, name } = subject as AbstractClass;
  if (!prototype) return true;
  const isBare = Reflect.ownKeys(prototype as object).length === 1 && !classOf(prototype);
  return isBare && !/^\p{Lu}/u.test(name) && !ownMarks(subject as AbstractClass);
}
