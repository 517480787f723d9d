import ts from 'typescript';
import { isTraceCall } from './tracepoints.ts';

/** A node and all within it, but for tracepoints. */
function outsideTracepoints(node: ts.Node): ts.Node[] {
  return isTraceCall(node) ? [] : [node, ...node.getChildren().flatMap(outsideTracepoints)];
}

function boundNames({ name }: ts.VariableDeclaration | ts.BindingElement): ts.Identifier[] {
  if (ts.isIdentifier(name)) return [name];
  return [...name.elements].filter(ts.isBindingElement).flatMap(boundNames);
}

/** Reading a name or a field does nothing that a listing would have to show. */
function onlyReads(value: ts.Expression | undefined): boolean {
  if (value && ts.isPropertyAccessExpression(value)) return onlyReads(value.expression);
  return value !== undefined && ts.isIdentifier(value);
}

/** The lines such as `const from = page.age;`, which only keep a value for a tracepoint. */
export function tracedConstants(root: ts.Node): ts.VariableStatement[] {
  const nodes = outsideTracepoints(root);
  const uses = nodes
    .filter(ts.isIdentifier)
    .filter((name) => !ts.isPropertyAccessExpression(name.parent) || name.parent.name !== name);
  const isUnused = (name: ts.Identifier): boolean =>
    !uses.some((use) => use !== name && use.text === name.text);

  return nodes
    .filter(ts.isVariableStatement)
    .filter(({ declarationList }) =>
      declarationList.declarations.every(
        (one) => onlyReads(one.initializer) && boundNames(one).every(isUnused),
      ),
    );
}
