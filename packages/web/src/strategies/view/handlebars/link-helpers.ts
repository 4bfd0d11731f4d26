import { nearest } from '@mvc/core/internal';
import { visitNodes } from './visit-nodes.js';
import { TemplateError } from './template-error.js';

/**
 * The one helper that stands for all the built-in ones, and takes the name first. So `{{message}}` and `{{url}}` stay model
 * attributes, and Handlebars, which wraps each helper anew for each page, has few to wrap.
 */
export const BUILT_IN = 'mvc:builtIn';

export interface HelperNames {
  readonly builtIn: readonly string[];
  /** Those of Handlebars and of the app, which outrank the built-in ones. */
  readonly plain: readonly string[];
}

type Call = hbs.AST.MustacheStatement | hbs.AST.BlockStatement | hbs.AST.SubExpression;
type Partial = hbs.AST.PartialStatement | hbs.AST.PartialBlockStatement;

/** Points each call in a template at its helper, or throws. Gives the line on which each partial is first used. */
export function linkHelpers(
  program: hbs.AST.Program,
  file: string,
  { builtIn, plain }: HelperNames,
): Map<string, number> {
  const partialLines = new Map<string, number>();

  function linkCall(node: Call): void {
    const name = helperCalledBy(node);
    if (name === undefined || name === BUILT_IN || plain.includes(name)) return;
    if (!builtIn.includes(name)) {
      const fix = fixForHelper(name, [...builtIn, ...plain]);
      throw new TemplateError(file, node.loc.start.line, `There is no helper "${name}". ${fix}`);
    }
    // Three braces trust the markup of a message, but never its arguments, nor any other helper's text.
    const isRaw = 'escaped' in node && !node.escaped;
    if (isRaw) node.escaped = true;
    Object.assign(node, builtInCall(variantOf(name, node, isRaw), node.params, node.loc));
  }

  function linkPartial(node: Partial): void {
    const { loc, hash, params } = node;
    const name = (node.name as hbs.AST.PathExpression).original;
    if (!partialLines.has(name)) partialLines.set(name, loc.start.line);
    if (!hash || params.length > 1) return;
    const context = params[0] ?? { ...pathTo('this', loc), parts: [] };
    const call = builtInCall('partialContext', [context], loc);
    Object.assign(node, { hash: undefined, params: [{ type: 'SubExpression', ...call, hash, loc }] });
  }

  visitNodes(program, (node) => {
    if (node.type.startsWith('Partial')) linkPartial(node as Partial);
    else linkCall(node as Call);
  });
  return partialLines;
}

/** A name by itself, as in `{{title}}`, may be an attribute of the model, and so calls nothing for certain. */
export function helperCalledBy(node: hbs.AST.Node): string | undefined {
  if (!['MustacheStatement', 'BlockStatement', 'SubExpression'].includes(node.type)) return undefined;
  const { type, path, params, hash } = node as Call;
  const isCall = type === 'SubExpression' || params.length > 0 || hash !== undefined;
  return isCall ? String((path as hbs.AST.PathExpression).original) : undefined;
}

export function fixForHelper(name: string, known: Iterable<string>): string {
  // Two swapped letters are two edits.
  const near = nearest(name, known, Math.max(1, Math.round(name.length / 3)));
  return near ? `Did you mean "${near}"?` : 'Register a ViewHelper bean of that name.';
}

function variantOf(name: string, { params }: Call, isRaw: boolean): string {
  if (name === 'message' && isRaw) return 'messageHtml';
  return name === 'url' && params[0]?.type !== 'StringLiteral' ? 'urlFromData' : name;
}

function builtInCall(name: string, params: readonly hbs.AST.Expression[], loc: hbs.AST.SourceLocation): object {
  return {
    path: pathTo(BUILT_IN, loc),
    params: [{ type: 'StringLiteral', value: name, original: name, loc }, ...params],
  };
}

function pathTo(name: string, loc: hbs.AST.SourceLocation): hbs.AST.PathExpression {
  return { type: 'PathExpression', data: false, depth: 0, parts: [name], original: name, loc };
}
