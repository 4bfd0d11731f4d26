import { createHash } from 'node:crypto';
import type { JsonSchema } from './document.js';
import { LOOSE } from './standard-schema.js';

const ROOT = '#';
const DEFINITIONS = '#/$defs/';

/** The root or a definition of one JSON Schema. */
export interface Part {
  readonly schema: JsonSchema;
  /** The name that the schema's author gave it, if any. */
  readonly name: string | undefined;
  /** The parts that it refers to, by their `$ref`. */
  readonly links: Map<string, Part>;
  /** Its text with its references left out. */
  readonly text: string;
}

/** The parts of one JSON Schema. */
export class SchemaGraph {
  readonly root: Part;
  readonly #parts = new Map<string, Part>();

  constructor({ $schema: _, $defs = {}, ...root }: JsonSchema) {
    const escape = (name: string): string => name.replaceAll('~', '~0').replaceAll('/', '~1');
    for (const [name, schema] of Object.entries($defs as Record<string, JsonSchema>)) {
      this.#parts.set(DEFINITIONS + escape(name), newPart(schema, name.replace(/__copy\d+$/, '')));
    }
    this.#parts.set(ROOT, (this.root = newPart(root, root.id ?? root.title)));
    for (const part of this.#parts.values()) this.#link(part);
  }

  /** Makes a part of a schema that stands inside the root. */
  partOf(schema: JsonSchema): Part {
    return this.#link(newPart(schema, schema.id ?? schema.title));
  }

  #link(part: Part): Part {
    mapReferences(part.schema, (reference) => {
      const target = this.#parts.get(reference) ?? this.#parts.get(decodeURI(reference));
      if (target) part.links.set(reference, target);
      return reference;
    });
    return part;
  }
}

function newPart({ id: _, ...schema }: JsonSchema, name: unknown): Part {
  const known = new Map<string, string>();
  const place = (reference: string): string =>
    known.get(reference) ?? (known.set(reference, String(known.size)).get(reference) as string);
  const text = JSON.stringify(mapReferences(schema, place));
  return {
    schema,
    name: typeof name === 'string' && !name.startsWith('__') ? name : undefined,
    links: new Map(),
    text,
  };
}

/** A copy with every `$ref` replaced. */
export function mapReferences(schema: JsonSchema, replace: (reference: string) => string): JsonSchema {
  return JSON.parse(JSON.stringify(schema), (key, value: unknown) =>
    key === '$ref' && typeof value === 'string' ? replace(value) : value,
  ) as JsonSchema;
}

/** What holds for a part together with all that it refers to. Each is worked out once for a group of parts that refer to each other. */
interface Summary {
  /** Equal for two parts of one name only when all that they refer to is equal too. */
  readonly fingerprint: string;
  readonly hasIntersection: boolean;
}

const summaries = new WeakMap<Part, Summary>();

export function summaryOf(start: Part): Summary {
  for (const group of summaries.has(start) ? [] : newGroupsFrom(start)) {
    const members = new Set(group);
    const outer = group.flatMap(({ links }) => [...links.values()].flatMap((each) => summaries.get(each) ?? []));
    const describe = (part: Part): string =>
      JSON.stringify([
        looksOf(part),
        Array.from(part.links.values(), (each) =>
          members.has(each) ? looksOf(each) : summaries.get(each)?.fingerprint,
        ),
      ]);
    const descriptions = group.map(describe);
    const whole = hash(descriptions.toSorted().join());
    const hasIntersection =
      group.some(({ text }) => text.includes('"allOf":') || text.includes(LOOSE)) ||
      outer.some((each) => each.hasIntersection);
    // Parts that look alike from nearby may still differ further on.
    const counts = new Map<string, number>();
    for (const [index, part] of group.entries()) {
      const description = descriptions[index] as string;
      counts.set(description, (counts.get(description) ?? 0) + 1);
      summaries.set(part, {
        fingerprint: hash(whole + description + counts.get(description)),
        hasIntersection,
      });
    }
  }
  return summaries.get(start) as Summary;
}

/** Valibot numbers its definitions anew for each root, so a number is no name. */
function looksOf({ name = '', text }: Part): string[] {
  return [/^\d+$/.test(name) ? '' : name, text];
}

/** The groups that have no summary yet, each after those that it refers to. It is Tarjan's method, with no recursion. */
function newGroupsFrom(start: Part): Part[][] {
  const groups: Part[][] = [];
  const lowest = new Map<Part, number>();
  const open: Part[] = [];
  const enter = (part: Part): { part: Part; place: number; next: Iterator<Part, undefined> } => {
    lowest.set(part, open.length);
    return { part, place: open.push(part) - 1, next: part.links.values() };
  };
  const lower = (part: Part, other: Part): void => {
    lowest.set(part, Math.min(lowest.get(part) as number, lowest.get(other) as number));
  };
  const way = [enter(start)];
  for (let step = way.at(-1); step; step = way.at(-1)) {
    const { value: link } = step.next.next();
    if (link && summaries.has(link)) continue;
    if (link && lowest.has(link)) lower(step.part, link);
    else if (link) way.push(enter(link));
    else {
      way.pop();
      if (lowest.get(step.part) === step.place) {
        groups.push(open.splice(step.place));
        for (const part of groups.at(-1) as Part[]) lowest.set(part, Infinity);
      }
      const holder = way.at(-1);
      if (holder) lower(holder.part, step.part);
    }
  }
  return groups;
}

function hash(text: string): string {
  return createHash('sha256').update(text).digest('base64');
}
