/** Finds the statements `trace('id', …);` in a function, and the lines that each one lights. */

import ts from 'typescript';

export interface Tracepoint {
  id: string;
  /** The tracepoint's own lines, which the listing leaves out. Lines count from 0. */
  occupies: number[];
  lights: number[];
}

type StatementList = ts.Block | ts.CaseOrDefaultClause;

export function findTracepoints(root: ts.Node): Tracepoint[] {
  const found: Tracepoint[] = [];
  const calls: ts.CallExpression[] = [];
  const visit = (node: ts.Node): void => {
    if (isTraceCall(node)) {
      calls.push(node);
      return void found.push(readTracepoint(node));
    }
    if (ts.isCallExpression(node)) found.push(...readReasons(node));
    node.forEachChild(visit);
  };
  visit(root);
  return [...found, ...calls.flatMap((call) => readOutcomes(call, calls))];
}

/** Where a function has one id in several places, the `outcome` says which of them ran. */
function readOutcomes(call: ts.CallExpression, all: readonly ts.CallExpression[]): Tracepoint[] {
  const { id, lights } = readTracepoint(call);
  const [, data] = call.arguments;
  const isShared = all.some((other) => other !== call && readTracepoint(other).id === id);
  if (!isShared || !data || !ts.isObjectLiteralExpression(data)) return [];
  return data.properties
    .filter(ts.isPropertyAssignment)
    .filter(({ name }) => name.getText() === 'outcome')
    .flatMap(({ initializer }) => literalsOf(initializer))
    .map((outcome) => ({ id: `${id}.${outcome}`, occupies: [], lights }));
}

/** The strings that a literal, or a choice between two, may be. */
function literalsOf(node: ts.Expression): string[] {
  const values = ts.isConditionalExpression(node) ? [node.whenTrue, node.whenFalse] : [node];
  return values.filter(ts.isStringLiteral).map(({ text }) => text);
}

/** The lines from the start of `node` to the position `end`. */
export function linesOf(node: ts.Node, end: number = node.getEnd()): number[] {
  const lineAt = (at: number): number =>
    node.getSourceFile().getLineAndCharacterOfPosition(at).line;
  const first = lineAt(node.getStart());
  return Array.from({ length: lineAt(end) - first + 1 }, (_, i) => first + i);
}

function readTracepoint(call: ts.CallExpression): Tracepoint {
  const [id] = call.arguments;
  const statement = call.parent;
  const block = statement.parent;
  if (!id || !ts.isStringLiteral(id) || !/^\S+$/.test(id.text)) {
    fail(call, 'needs a literal id without spaces');
  }
  if (!ts.isExpressionStatement(statement) || !isStatementList(block)) {
    fail(call, 'must be a statement of a block');
  }
  if (!isAloneOnItsLines(statement)) fail(call, 'must have its lines to itself');

  const previous = block.statements
    .slice(0, block.statements.indexOf(statement))
    .findLast((node) => !(ts.isExpressionStatement(node) && isTraceCall(node.expression)));
  const next = block.statements[block.statements.indexOf(statement) + 1];
  return { id: id.text, occupies: linesOf(statement), lights: litLines(block, previous, next) };
}

function litLines(block: StatementList, previous?: ts.Statement, next?: ts.Statement): number[] {
  const before = previous ? statementLines(previous) : openingLines(block);
  if (!next || !ts.isReturnStatement(next) || !ts.isIfStatement(previous ?? block.parent)) {
    return before;
  }
  // Lit above the return, the head of a finished block would read as the return's condition.
  if (previous && linesOf(previous).length > 1) return linesOf(next);
  // Between a test and a return, the news is both: what was found, and what follows from it.
  return [...before, ...linesOf(next)];
}

/**
 * A helper that is named after its tracepoint, as in `keep(page, 'held')`, only passes on its
 * caller's reason. The line to light for `keep.held` is the call.
 */
function readReasons(call: ts.CallExpression): Tracepoint[] {
  const name = call.expression.getText();
  const helper = call
    .getSourceFile()
    .statements.filter(ts.isFunctionDeclaration)
    .find((node) => node.name?.text === name);
  if (!helper?.getText().includes(`trace('${name}'`)) return [];
  return call.arguments
    .flatMap(literalsOf)
    .map((reason) => ({ id: `${name}.${reason}`, occupies: [], lights: linesOf(call) }));
}

function statementLines(statement: ts.Statement): number[] {
  const isSimple = ts.isExpressionStatement(statement) || ts.isVariableStatement(statement);
  return isSimple ? linesOf(statement) : linesOf(statement).slice(0, 1);
}

/** The line that opens a block; all of its header if that is wrapped, since `) {` says nothing. */
function openingLines(block: StatementList): number[] {
  const { parent } = block;
  const hasHeader =
    ts.isBlock(block) &&
    (ts.isFunctionLike(parent) ||
      ts.isIterationStatement(parent, false) ||
      (ts.isIfStatement(parent) && parent.thenStatement === block));
  return linesOf(hasHeader ? parent : block, block.getStart());
}

export function isTraceCall(node: ts.Node): node is ts.CallExpression {
  return (
    ts.isCallExpression(node) &&
    ts.isIdentifier(node.expression) &&
    node.expression.text === 'trace'
  );
}

function isStatementList(node: ts.Node): node is StatementList {
  return ts.isBlock(node) || ts.isCaseClause(node) || ts.isDefaultClause(node);
}

function isAloneOnItsLines(node: ts.Node): boolean {
  const { text } = node.getSourceFile();
  const before = text.slice(text.lastIndexOf('\n', node.getStart()) + 1, node.getStart());
  const [after] = text.slice(node.getEnd()).split('\n', 1);
  return before.trim() === '' && /^\s*(\/\/|$)/.test(after);
}

function fail(node: ts.Node, problem: string): never {
  const place = `${node.getSourceFile().fileName}:${linesOf(node)[0] + 1}`;
  throw new Error(`${place}: a tracepoint ${problem}`);
}
