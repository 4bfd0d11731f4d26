import { loadHandlebars } from '#libraries';

/** Calls `visit` for each node of a template, parents first. */
export function visitNodes(program: hbs.AST.Program, visit: (node: hbs.AST.Node) => void): void {
  const visitor = new (loadHandlebars().Visitor)();
  const accept = visitor.accept.bind(visitor);
  visitor.accept = (node?: hbs.AST.Node) => {
    if (!node) return;
    visit(node);
    accept(node);
  };
  visitor.accept(program);
}
