import type { Node } from 'oxc-parser';
import { literalCode } from '../syntax/literals.js';
import { functionLiteral } from '../syntax/parse.js';
import type { PatternReader } from './read-pattern.js';

/** An expression to be: new code, and pieces of the source that are kept. */
export type Pieces = (string | Node)[];

/** What compiling one call needs. */
export interface Context {
  readonly reader: PatternReader;
  /** Declares a variable that belongs to one run of the code around the call. */
  readonly temporary: () => string;
}

/** Evaluates the parts of a call that are not functions written in place: once each, and in order. */
export class Evaluations {
  readonly parts: Pieces = [];

  constructor(readonly context: Context) {}

  /** The comma keeps an anonymous function or class from being named after the variable. */
  add(node: Node, convert = ''): string {
    const name = this.context.temporary();
    this.parts.push(`${name} = ${convert}((0, `, node, ')), ');
    return name;
  }

  /** A function to call. One that is written in place stays there, and is made only if it is called. */
  callee(node: Node): Pieces {
    return functionLiteral(node) ? ['(', node, ')'] : [this.add(node)];
  }

  /** Code that throws unless a callee is a function. */
  demand(callee: Pieces, message: string): string {
    const name = variableOf(callee);
    return name
      ? `typeof ${name} === "function" || ${this.context.reader.hoisted.helper('refuse')}(${literalCode(message)}), `
      : '';
  }
}

/** The variable that holds a callee, unless that is written in place. */
export const variableOf = (callee: Pieces | undefined): string | undefined =>
  callee?.length === 1 ? (callee[0] as string) : undefined;
