import type { Problem } from '@mvc/core';
import { nearest, readTextFile } from '@mvc/core/internal';
import { loadHandlebars } from '#libraries';
import { PARTIALS, partialTemplates } from './template-engine.js';
import { located, TemplateError } from './template-error.js';
import { visitNodes } from './visit-nodes.js';

/** The partials that one template uses, by name, each with its first line, and those that it defines. */
class PartialUses {
  readonly needed = new Map<string, number>();
  readonly defined = new Set<string>();

  /** A name that is computed, and a partial with a block to fall back on, cannot be missing for certain. */
  note(node: hbs.AST.Node): void {
    if (node.type === 'PartialStatement') {
      const { name, loc } = node as hbs.AST.PartialStatement;
      const text = name.type === 'SubExpression' ? undefined : String(name.original);
      if (text && text !== '@partial-block' && !this.needed.has(text)) this.needed.set(text, loc.start.line);
    } else if (node.type === 'DecoratorBlock') {
      const [name] = (node as hbs.AST.DecoratorBlock).params;
      if (name?.type === 'StringLiteral') this.defined.add((name as hbs.AST.StringLiteral).value);
    }
  }
}

/** Finds the syntax errors and the missing partials of a folder's templates, without rendering any. */
export function checkTemplates(files: ReadonlyMap<string, string>): Problem[] {
  const problems: Problem[] = [];
  const usesByFile = new Map<string, PartialUses>();
  for (const file of files.values()) {
    try {
      const uses = new PartialUses();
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
  for (const [file, { needed }] of usesByFile) {
    for (const [name, line] of needed) {
      if (known.has(name)) continue;
      const near = nearest(name, known);
      problems.push({
        code: 'MVC_TEMPLATE',
        message: new TemplateError(file, line, `There is no partial "${name}".`).message,
        details: { Fix: near ? `Did you mean "${near}"?` : `Add the template ${PARTIALS}${name}.` },
      });
    }
  }
  return problems;
}
