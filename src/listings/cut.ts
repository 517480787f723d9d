/** Cuts one function out of a source file, as the book prints it. */

import ts from 'typescript';
import { readDocComment, type KernelFunction } from './doc-comment.ts';
import { tracedConstants } from './traced-constants.ts';
import { findTracepoints, linesOf } from './tracepoints.ts';

export interface Line {
  text: string;
  /** The ids of the tracepoints that light this line. */
  tracepoints: string[];
}

export interface Cut {
  lines: Line[];
  kernel?: KernelFunction;
}

/** Returns nothing if the file has no top-level function of that name. */
export function cutFunction(path: string, source: string, name: string): Cut | undefined {
  if (!source.includes(name)) return undefined;
  const file = ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true);
  const declaration = file.statements
    .filter(ts.isFunctionDeclaration)
    .find((node) => node.name?.text === name && node.body);
  if (!declaration) return undefined;

  const texts = source.split(/\r?\n/);
  const lines = new Map<number, Line>(
    linesOf(declaration).map((n) => [n, { text: texts[n], tracepoints: [] }]),
  );
  for (const { id, occupies, lights } of findTracepoints(declaration)) {
    for (const n of occupies) lines.delete(n);
    for (const n of lights) lines.get(n)?.tracepoints.push(id);
  }
  for (const statement of tracedConstants(declaration)) {
    const own = linesOf(statement);
    if (own.every((n) => lines.get(n)?.tracepoints.length === 0))
      own.forEach((n) => lines.delete(n));
  }

  const code = closeGaps([...lines.values()]);
  code[0].text = code[0].text.replace(/^export /, '');

  const docComment = declaration.getChildren().findLast(ts.isJSDoc);
  const { shown, kernel } = readDocComment(docComment?.getText() ?? '');
  return { lines: [...shown.map((text) => ({ text, tracepoints: [] })), ...code], kernel };
}

/** The top-level functions of a file that hold any of these tracepoints. */
export function functionsTracing(path: string, source: string, ids: readonly string[]): string[] {
  if (!ids.some((id) => source.includes(`'${id}'`))) return [];
  return ts
    .createSourceFile(path, source, ts.ScriptTarget.Latest, true)
    .statements.filter(ts.isFunctionDeclaration)
    .filter((node) => findTracepoints(node).some(({ id }) => ids.includes(id.split('.')[0])))
    .flatMap((node) => node.name?.text ?? []);
}

/** Drops the blank lines that only set a tracepoint apart. */
function closeGaps(lines: Line[]): Line[] {
  const kept: Line[] = [];
  for (const line of lines) {
    const previous = kept.at(-1)?.text;
    if (line.text === '' && (previous === '' || previous?.endsWith('{'))) continue;
    if (previous === '' && line.text.trimStart().startsWith('}')) kept.pop();
    kept.push(line);
  }
  return kept;
}
