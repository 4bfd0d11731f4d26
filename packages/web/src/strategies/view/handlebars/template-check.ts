import type { Problem } from '@mvc/core';
import { nearest, readTextFile } from '@mvc/core/internal';
import { loadHandlebars } from '#libraries';
import { helperCalledBy } from './link-helpers.js';
import { PARTIALS, partialTemplates } from './template-engine.js';
import { located, TemplateError } from './template-error.js';
import { visitNodes } from './visit-nodes.js';

/** The names that one template uses, each with its first line, and the partials that it defines. */
export class TemplateUses {
  readonly partials = new Map<string, number>();
  readonly layouts = new Map<string, number>();
  readonly helpers = new Map<string, number>();
  /** The literal codes of `message` that have no default. */
  readonly messages = new Map<string, number>();
  readonly defined = new Set<string>();

  /** A name that is computed, and a partial with a block to fall back on, cannot be missing for certain. */
  note(node: hbs.AST.Node): void {
    const helper = helperCalledBy(node);
    if (helper !== undefined) this.#noteCall(helper, node as hbs.AST.SubExpression);
    else if (node.type === 'PartialStatement') {
      const { name, loc } = node as hbs.AST.PartialStatement;
      const text = name.type === 'SubExpression' ? undefined : String(name.original);
      if (text && text !== '@partial-block' && !this.partials.has(text)) this.partials.set(text, loc.start.line);
    } else if (node.type === 'DecoratorBlock') {
      const [name] = (node as hbs.AST.DecoratorBlock).params;
      if (name?.type === 'StringLiteral') this.defined.add((name as hbs.AST.StringLiteral).value);
    }
  }

  #noteCall(helper: string, { params: [first], hash, loc }: hbs.AST.SubExpression): void {
    if (!this.helpers.has(helper)) this.helpers.set(helper, loc.start.line);
    if (first?.type !== 'StringLiteral' || hash?.pairs.some(({ key }) => key === 'default')) return;
    const names = helper === 'message' ? this.messages : helper === 'layout' ? this.layouts : undefined;
    const { value } = first as hbs.AST.StringLiteral;
    if (value && !names?.has(value)) names?.set(value, loc.start.line);
  }
}

/** What reading a folder's templates has shown. */
export interface TemplateFindings {
  /** Syntax errors and missing partials. */
  readonly problems: readonly Problem[];
  /** By file. Whether these names exist depends on the servlet's beans. */
  readonly uses: ReadonlyMap<string, TemplateUses>;
}

/** It renders none. */
export function checkTemplates(files: ReadonlyMap<string, string>): TemplateFindings {
  const problems: Problem[] = [];
  const usesByFile = new Map<string, TemplateUses>();
  for (const file of files.values()) {
    try {
      const uses = new TemplateUses();
      visitNodes(loadHandlebars().parseWithoutProcessing(readTextFile(file)), (node) => uses.note(node));
      usesByFile.set(file, uses);
    } catch (error) {
      const details = { Fix: 'Correct the template there. Until then, a request that renders it fails.' };
      problems.push({ code: 'MVC_TEMPLATE', message: located(error, file).message, details });
    }
  }

  // An inline partial is visible to every partial that its template calls.
  const inline = [...usesByFile.values()].flatMap(({ defined }) => [...defined]);
  const known = new Set([...partialTemplates(files).keys(), ...inline]);
  for (const [file, { partials }] of usesByFile) {
    for (const [name, line] of partials) {
      if (known.has(name)) continue;
      const near = nearest(name, known);
      problems.push({
        code: 'MVC_TEMPLATE',
        message: new TemplateError(file, line, `There is no partial "${name}".`).message,
        details: { Fix: near ? `Did you mean "${near}"?` : `Add the template ${PARTIALS}${name}.` },
      });
    }
  }
  return { problems, uses: usesByFile };
}
