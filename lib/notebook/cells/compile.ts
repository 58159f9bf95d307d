import { transform } from 'sucrase';

/** A mistake found before the code runs. */
export class CompileError extends SyntaxError {
  line?: number;

  constructor(message: string, line?: number) {
    super(message);
    this.line = line;
  }
}

function engineComplaint(lines: string[]): string | undefined {
  try {
    new Function(`'use strict';${lines.join('\n')}`);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

// Left in, these would turn the names into fields of an object, out of sight of later cells.
const EXPORT = /^export (?=(const|let|var) )/gm;

function stripTypes(code: string): string {
  try {
    return transform(code, { transforms: ['typescript', 'imports'], disableESTransforms: true })
      .code;
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    throw new CompileError(message.replace(/ \(\d+:\d+\)$/, ''), loc?.line);
  }
}

/** TypeScript to JavaScript, with every line where it was. */
export function compile(code: string): string {
  const script = stripTypes(code.replace(EXPORT, ''));
  const lines = script.split('\n');
  const complaint = engineComplaint(lines);
  if (complaint === undefined) return script;
  // Engines give no line for a name declared twice. It is the first line that draws the complaint.
  const index = lines.findIndex((_, k) => engineComplaint(lines.slice(0, k + 1)) === complaint);
  throw new CompileError(complaint, index + 1);
}

const STATEMENT =
  /^((async|class|const|do|else|enum|export|for|function|if|import|interface|let|switch|try|type|var|while)\b|\{)/;
const ASSIGNMENT = /^[\w$.[\]]+\s*([-+*/%]?=(?!=|>)|\+\+|--)/;

/** Whether the last statement is a bare expression, whose value is shown as Jupyter shows it. */
export function endsInExpression(code: string): boolean {
  const line = code.split('\n').findLast((text) => /^[^\s)\]}/]/.test(text)) ?? '';
  // Statements can share a line, though not by the semicolons of a loop or a block.
  const parts = /\bfor\b|\};?\s*$/.test(line) ? [line] : line.split(/;\s*(?=[^\s/])/);
  const last = parts[parts.length - 1];
  return last !== '' && !STATEMENT.test(last) && !ASSIGNMENT.test(last);
}
