import type { Node } from 'oxc-parser';
import { functionLiteral, unwrap } from '../syntax/parse.js';
import type { Leftovers } from './comments.js';
import type { Hoisted } from './hoisted.js';
import type { PatternReader } from './read-pattern.js';

/** Marks the place for the line breaks and comments that follow the last kept piece. */
export const GAP = Symbol('gap');

/** An expression to be: new code, and pieces of the source that are kept. */
export type Pieces = (string | Node | typeof GAP)[];

/** What compiling one call needs. */
export interface Context {
  readonly reader: PatternReader;
  readonly hoisted: Hoisted;
  readonly leftovers: Leftovers;
  /** Declares a variable that belongs to one run of the code around the call, and returns its name. */
  readonly declare: (name: string) => string;
}

export const temporary = (role: string, { hoisted, declare }: Context): string =>
  declare(hoisted.fresh(role));

/** The user's hint, before a case or its handler, that the case need not be covered. */
export const hintFor = (
  { node, handler }: { node: Node; handler: Node },
  { leftovers }: Context,
): string => leftovers.coverageHintAt(node.start) || leftovers.coverageHintAt(handler.start);

/** Evaluates the parts of a call that are not functions written in place: once each, and in order. */
export class Evaluations {
  readonly parts: Pieces = [];

  constructor(readonly context: Context) {}

  /** Evaluates a node into the variable `name`, through the function `convert` if there is one. */
  assign(name: string, node: Node, convert = ''): string {
    // The comma keeps an anonymous function or class from being named after the variable.
    const isNamed = functionLiteral(node) || unwrap(node).type === 'ClassExpression';
    const [before, after] = convert ? [`${convert}(`, ')'] : isNamed ? ['(0, ', ')'] : ['', ''];
    this.parts.push(`${this.context.declare(name)} = ${before}`, node, `${after}, `, GAP);
    return name;
  }

  add(role: string, node: Node, convert?: string): string {
    return this.assign(this.context.hoisted.fresh(role), node, convert);
  }

  /** A function to call. One that is written in place stays there, and is made only if it is called. */
  callee(role: string, node: Node): Pieces {
    return functionLiteral(node) ? ['(', node, ')'] : [this.add(role, node)];
  }
}

/** The variable that holds a callee, unless that is written in place. */
export const variableOf = (callee: Pieces | undefined): string | undefined =>
  callee?.length === 1 ? (callee[0] as string) : undefined;
