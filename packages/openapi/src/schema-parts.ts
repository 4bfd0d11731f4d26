import type { Problem } from '@mvc/core';
import type { JsonSchema } from './document.js';
import { type Part, SchemaGraph } from './schema-graph.js';
import { convert, type Direction, isZod, type StandardSchema, together } from './standard-schema.js';

/** A library runs out of stack on a chain of some hundred schemas, and takes long to get there. */
const MAX_OVERFLOWS = 10;

/** Has the libraries describe the schemas of one document, each once in each direction. */
export class SchemaParts {
  /** The schemas that could not be described. */
  readonly problems: Problem[] = [];
  /** Names what is being described, for those problems. */
  site = 'The document';
  #overflows = 0;
  readonly #announced = new Set<StandardSchema>();
  readonly #parts = new Map<Direction, Map<StandardSchema, Part>>();

  /** Says that a schema will be asked for, so that it can be converted together with the others. */
  announce(schema: StandardSchema): void {
    if (isZod(schema)) this.#announced.add(schema);
  }

  of(schema: StandardSchema, direction: Direction): Part {
    const known = this.#parts.get(direction) ?? this.#convertAnnounced(direction);
    const part = known.get(schema) ?? this.#convertAlone(schema, direction);
    this.#parts.set(direction, known.set(schema, part));
    return part;
  }

  #convertAnnounced(direction: Direction): Map<StandardSchema, Part> {
    const schemas = [...this.#announced];
    try {
      const graph = new SchemaGraph(convert(together(schemas), direction));
      const lists = graph.root.schema.anyOf as { items: JsonSchema }[];
      return new Map(
        schemas.map((schema, index) => [schema, graph.partOf((lists[index] as { items: JsonSchema }).items)]),
      );
    } catch {
      // Each is then converted alone, which also shows the one that is at fault.
      return new Map();
    }
  }

  #convertAlone(schema: StandardSchema, direction: Direction): Part {
    try {
      if (this.#overflows >= MAX_OVERFLOWS) {
        throw new RangeError(
          `${MAX_OVERFLOWS} schemas before it were too deep for their library, so it was not tried.`,
        );
      }
      return new SchemaGraph(convert(schema, direction)).root;
    } catch (error) {
      if (error instanceof RangeError) this.#overflows++;
      this.problems.push({
        code: 'MVC_UNDESCRIBED_SCHEMA',
        message: `${this.site} has a schema that the OpenAPI document cannot describe, and shows as any value.`,
        details: {
          Cause: (error as Error).message,
          Fix: "Use zod 4 or ArkType, or wrap a valibot schema in toStandardJsonSchema. Or set the operation's hidden.",
        },
        since: '0.3',
      });
      return new SchemaGraph({}).root;
    }
  }
}
