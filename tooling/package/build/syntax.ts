import ts from 'typescript'

export function eachNode(node: ts.Node, visit: (node: ts.Node) => unknown): void {
  visit(node)
  ts.forEachChild(node, (child) => eachNode(child, visit))
}

/** The name of the member that a node declares, reads or writes, if it does. */
export function memberOf(node: ts.Node): string | undefined {
  const inPattern = ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)
  const isMember =
    inPattern ||
    ts.isPropertyAccessExpression(node) ||
    ts.isClassElement(node) ||
    ts.isTypeElement(node) ||
    ts.isObjectLiteralElement(node) ||
    ts.isJsxAttribute(node) ||
    (node.parent && ts.isParameterPropertyDeclaration(node, node.parent))
  const name = (inPattern && node.propertyName) || (isMember && (node as ts.NamedDeclaration).name)
  return name && (ts.isIdentifier(name) || ts.isStringLiteral(name)) ? name.text : undefined
}

/** The nodes of a statement that run as the module loads. */
export function eagerNodes(node: ts.Node): ts.Node[] {
  const nodes = [node]
  if (!ts.isFunctionLike(node)) ts.forEachChild(node, (it) => void nodes.push(...eagerNodes(it)))
  else if (node.name && ts.isComputedPropertyName(node.name)) nodes.push(...eagerNodes(node.name))
  return nodes
}
