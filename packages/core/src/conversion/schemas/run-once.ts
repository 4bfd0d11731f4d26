import type { StandardSchemaV1 } from '@standard-schema/spec';
import { andThen, type Awaitable, handled } from '../../flow/awaitable.js';

export type SchemaResult = StandardSchemaV1.Result<unknown>;

type Run = (value: unknown, canWait: boolean) => Awaitable<SchemaResult>;

interface Payload {
  readonly value: unknown;
  readonly issues: readonly unknown[];
}

/** A schema or a check of zod 4. */
interface Zod4Node extends StandardSchemaV1 {
  readonly _zod: {
    readonly def: Readonly<Record<string, unknown>>;
    readonly innerType?: Zod4Node;
    readonly constr: new (def: unknown) => Zod4Node;
    run(payload: Payload, context: { async: boolean }): Awaitable<Payload>;
  };
}

interface Zod3Node extends StandardSchemaV1 {
  readonly _def: Readonly<Record<string, unknown>> & { effect?: object; shape?(): object; getter?(): Zod3Node };
  safeParseAsync(value: unknown): Promise<{ data?: unknown; error?: { issues: StandardSchemaV1.Issue[] } }>;
}

/** A function may make a new schema each time that it is asked for itself. */
const MAX_NODES = 10_000;

const runs = new WeakMap<StandardSchemaV1, Run>();
const watched = new WeakSet<object>();

/**
 * Validates a value, running each of the schema's own functions once.
 *
 * Zod's `~standard.validate` tries to be synchronous first. When it meets a promise it drops it and starts
 * again, so an async refinement runs twice, and its rejection ends the process. A zod schema with functions
 * of the app's is therefore run in zod's async mode. Zod 3 always gives a promise there, and so needs `canWait`.
 */
export function runOnce(schema: StandardSchemaV1, value: unknown, canWait = true): Awaitable<SchemaResult> {
  let run = runs.get(schema);
  if (!run) runs.set(schema, (run = prepare(schema)));
  return run(value, canWait);
}

function prepare(schema: StandardSchemaV1): Run {
  const standard = schema['~standard'];
  const plain: Run = (value) => standard.validate(value);
  if (standard.vendor !== 'zod') return plain;
  if ('_zod' in schema) return zod4Run(schema as Zod4Node) ?? plain;
  return ('_def' in schema && zod3Run(schema as Zod3Node)) || plain;
}

function zod4Run(schema: Zod4Node): Run | undefined {
  const nodes = reachable(schema, '_zod', ({ _zod: { def, innerType } }) => [
    ...Object.entries(def).flatMap(([name, part]) => (name === 'shape' ? Object.values(part as object) : part)),
    innerType,
  ]);
  const withFunctions = nodes.filter(
    ({ _zod: { def } }) => def.check === 'custom' || def.transform || def.type === 'promise',
  );
  if (withFunctions.length === 0 && nodes.length < MAX_NODES) return undefined;
  for (const { _zod } of withFunctions) watchPromises(_zod, 'check');

  // Only zod can word its issues. This copy of the schema has it word those that it is given.
  const wording = new schema._zod.constr(schema._zod.def);
  wording._zod.run = ({ value }) => value as Payload;
  return (value) =>
    andThen(schema._zod.run({ value, issues: [] }, { async: true }), (outcome) =>
      outcome.issues.length === 0 ? { value: outcome.value } : wording['~standard'].validate(outcome),
    );
}

function zod3Run(schema: Zod3Node): Run | undefined {
  const nodes = reachable(schema, '_def', ({ _def: def }) => [
    ...Object.values(def).flat(),
    ...Object.values(def.shape?.() ?? {}),
    def.getter?.(),
  ]);
  if (!nodes.some(({ _def }) => _def.effect) && nodes.length < MAX_NODES) return undefined;
  for (const node of nodes) {
    watchPromises(node, '_parse');
    if (node._def.effect) watchPromises(node._def.effect, 'refinement', 'transform');
  }
  const runAsync = async (value: unknown): Promise<SchemaResult> => {
    const { data, error } = await schema.safeParseAsync(value);
    return error ? { issues: error.issues } : { value: data };
  };
  return (value, canWait) => (canWait ? runAsync(value) : schema['~standard'].validate(value));
}

function reachable<Node extends object>(root: Node, mark: string, partsOf: (node: Node) => unknown[]): Node[] {
  const nodes = new Set([root]);
  for (const node of nodes) {
    if (nodes.size >= MAX_NODES) break;
    for (const part of partsOf(node)) {
      if (typeof part === 'object' && part !== null && mark in part) nodes.add(part as Node);
    }
  }
  return [...nodes];
}

/**
 * Zod starts several refinements and then awaits them one by one, so a second failure has no handler.
 * This gives one to each promise that the methods return. What the schema accepts and throws stays the same.
 */
function watchPromises(holder: object, ...names: string[]): void {
  if (watched.has(holder)) return;
  watched.add(holder);
  for (const name of names) {
    const method: unknown = Reflect.get(holder, name);
    if (typeof method !== 'function') continue;
    Reflect.set(holder, name, function (this: unknown, ...args: unknown[]) {
      return handled<unknown>(method.apply(this, args));
    });
  }
}
