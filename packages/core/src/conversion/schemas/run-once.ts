import type { StandardSchemaV1 } from '@standard-schema/spec';
import { andThen, type Awaitable, handled } from '../../flow/awaitable.js';

export type SchemaResult = StandardSchemaV1.Result<unknown>;

type Run = (value: unknown, canWait: boolean) => Awaitable<SchemaResult>;

const OUR_RUN = Symbol('a run that drops no promise');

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
    run(payload: Payload, context: { async: boolean; [OUR_RUN]?: true }): Awaitable<Payload>;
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
  const waiting = withHolders(
    nodes,
    ({ _zod: { def } }) => def.check === 'custom' || !!def.transform || def.type === 'promise',
  );
  if (waiting.size === 0 && nodes.size < MAX_NODES) return undefined;
  for (const { _zod } of waiting) watchPromises(_zod, 'check', 'run');

  // Only zod can word its issues. This copy of the schema has it word those that it is given.
  const wording = new schema._zod.constr(schema._zod.def);
  wording._zod.run = ({ value }) => value as Payload;
  return (value) =>
    andThen(schema._zod.run({ value, issues: [] }, { async: true, [OUR_RUN]: true }), (outcome) =>
      outcome.issues.length === 0 ? { value: outcome.value } : wording['~standard'].validate(outcome),
    );
}

function zod3Run(schema: Zod3Node): Run | undefined {
  const nodes = reachable(schema, '_def', ({ _def: def }) => [
    ...Object.values(def).flat(),
    ...Object.values(def.shape?.() ?? {}),
    def.getter?.(),
  ]);
  const waiting = withHolders(nodes, ({ _def }) => _def.effect !== undefined);
  if (waiting.size === 0 && nodes.size < MAX_NODES) return undefined;
  for (const node of waiting) {
    watchPromises(node, '_parse');
    if (node._def.effect) watchPromises(node._def.effect, 'refinement', 'transform');
  }
  const runAsync = async (value: unknown): Promise<SchemaResult> => {
    const { data, error } = await schema.safeParseAsync(value);
    return error ? { issues: error.issues } : { value: data };
  };
  return (value, canWait) => (canWait ? runAsync(value) : schema['~standard'].validate(value));
}

/** Each part of a schema, with the parts that hold it. */
function reachable<Node extends object>(
  root: Node,
  mark: string,
  partsOf: (node: Node) => unknown[],
): Map<Node, Node[]> {
  const nodes = new Map<Node, Node[]>([[root, []]]);
  for (const node of nodes.keys()) {
    if (nodes.size >= MAX_NODES) break;
    for (const part of partsOf(node)) {
      if (typeof part === 'object' && part !== null && mark in part) {
        nodes.set(part as Node, [...(nodes.get(part as Node) ?? []), node]);
      }
    }
  }
  return nodes;
}

/** The parts that pass the test, and all that hold one of those. */
function withHolders<Node>(nodes: ReadonlyMap<Node, readonly Node[]>, test: (node: Node) => boolean): Set<Node> {
  const found = new Set([...nodes.keys()].filter(test));
  for (const node of found) for (const holder of nodes.get(node) ?? []) found.add(holder);
  return found;
}

/**
 * Zod drops the promise of one part when another fails first, or when a union has its answer. This gives a handler
 * to each promise that the methods return. What the schema accepts and throws stays the same.
 */
function watchPromises(holder: object, ...names: string[]): void {
  if (watched.has(holder)) return;
  watched.add(holder);
  for (const name of names) {
    const method: unknown = Reflect.get(holder, name);
    if (typeof method !== 'function') continue;
    Reflect.set(holder, name, function (this: unknown, ...args: unknown[]) {
      try {
        return handled<unknown>(method.apply(this, args));
      } catch (error) {
        // An error that is thrown would skip the place where zod awaits the other parts.
        if (name !== 'run' || !(OUR_RUN in Object(args[1]))) throw error;
        return handled(Promise.reject(error));
      }
    });
  }
}
