import ts from 'typescript';

/**
 * Lists the properties of an interface or a type alias that have no doc comment, own or inherited. Those of the object
 * types that are written inside it count too, under paths such as `OpenApiInfo.license.url`.
 */
export function undocumentedOptions(declaration, checker) {
  const visit = (node, path) => {
    if (!ts.isPropertySignature(node)) return partsOf(node).flatMap((part) => visit(part, path));
    // A key that is a symbol only marks a type for the compiler, and no user writes it.
    if (ts.isComputedPropertyName(node.name)) return [];
    const own = `${path}.${node.name.getText()}`;
    const comment = checker.getSymbolAtLocation(node.name).getDocumentationComment(checker);
    return [...(comment.length > 0 ? [] : [own]), ...(node.type ? visit(node.type, own) : [])];
  };
  const isType = ts.isInterfaceDeclaration(declaration) || ts.isTypeAliasDeclaration(declaration);
  return isType ? visit(declaration, declaration.name.text) : [];
}

/** Leaves out signatures, and the test of a conditional type: their object types do not describe this type's values. */
function partsOf(node) {
  if (ts.isInterfaceDeclaration(node) || ts.isTypeLiteralNode(node)) return node.members;
  if (ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node)) return node.types;
  if (ts.isConditionalTypeNode(node)) return [node.trueType, node.falseType];
  if (ts.isTypeReferenceNode(node)) return node.typeArguments ?? [];
  if (ts.isArrayTypeNode(node)) return [node.elementType];
  if (ts.isTupleTypeNode(node)) return node.elements;
  const isWrapper = ts.isTypeAliasDeclaration(node) || ts.isParenthesizedTypeNode(node) || ts.isTypeOperatorNode(node);
  return isWrapper ? [node.type] : [];
}
