import { DEPTH_LIMIT } from '../engine/recursion.js';
import { Scanner } from './scanner.js';

/** A type name or a variable inside `depth` pairs of brackets. */
export interface Term {
  readonly name: string;
  readonly depth: number;
}

export interface Constraint {
  readonly className: string;
  readonly variable: string;
  /** For an error about the class. */
  readonly where: string;
}

export interface Signature {
  readonly constraints: readonly Constraint[];
  readonly parameters: readonly Term[];
  /** `undefined` for `()`. */
  readonly result: Term | undefined;
}

const TYPE_NAMES = ['string', 'number', 'boolean', 'function', 'symbol', 'object'];

export const isVariable = (name: string): boolean => !TYPE_NAMES.includes(name);

function readTerm(scanner: Scanner): Term | undefined {
  if (scanner.take('(')) {
    scanner.need(')');
    return undefined;
  }
  let depth = 0;
  while (scanner.take('[')) {
    if (++depth > DEPTH_LIMIT) throw scanner.error(`more than ${DEPTH_LIMIT} brackets`);
  }
  const name = scanner.word('a type');
  for (let open = depth; open > 0; open--) scanner.need(']');
  return { name, depth };
}

/** Parses `[class var, … =>] T -> … -> R`. */
export function parseSignature(source: string): Signature {
  const scanner = new Scanner(source);
  const constraints: (Constraint & { at: number })[] = [];
  if (source.includes('=>')) {
    do {
      const where = scanner.where(scanner.at);
      const className = scanner.word('a class');
      constraints.push({ className, where, at: scanner.at, variable: scanner.word('a variable') });
    } while (scanner.take(','));
    scanner.need('=>');
  }

  const terms: { at: number; term: Term | undefined }[] = [];
  do terms.push({ at: scanner.at, term: readTerm(scanner) });
  while (scanner.take('->'));
  if (!scanner.done || terms.length === 1) throw scanner.error('expected "->"');

  const used = new Set(terms.map(({ term }) => term?.name));
  for (const { variable, at } of constraints) {
    if (!isVariable(variable) || !used.has(variable)) {
      throw scanner.error(`"${variable}" is no variable of the signature`, at);
    }
  }
  const result = terms.pop()?.term;
  const unit = terms.find(({ term }) => !term);
  if (unit && terms.length > 1)
    throw scanner.error('"()" cannot be one of several arguments', unit.at);
  return { constraints, parameters: terms.flatMap(({ term }) => term ?? []), result };
}
