import { union } from '../patterns/logic.js';
import { type, wrap } from '../patterns/type.js';
import { _ } from '../patterns/wildcard.js';
import type {
  TerseArguments,
  TerseImplementation,
  TerseResult,
  TerseReturn,
} from './fn-typer-inference.js';
import { fullName, patternFor, typeNameOf } from './fn-typer-names.js';
import { Scanner } from './scanner.js';
import { enforce, termsOf, type Wording } from './wrapper.js';

interface Slot {
  /** As messages spell it: `number/string?`. */
  readonly text: string;
  readonly pattern: unknown;
  readonly optional: boolean;
}

function readSlot(scanner: Scanner): Slot {
  const patterns = new Map<string, unknown>();
  do {
    const { at } = scanner;
    const name = fullName(scanner.take('*') ? '*' : scanner.word('a type'));
    const found = patternFor(name);
    if (!found) throw scanner.error(`unknown type "${name}"`, at);
    patterns.set(name, found[0]);
  } while (scanner.take('/'));
  const optional = scanner.take('?');
  const options = [...patterns.values()];
  return {
    text: [...patterns.keys()].join('/') + (optional ? '?' : ''),
    // Only `?` lets an argument be left out, so the `undefined` type is wrapped to be required.
    pattern: optional
      ? union([undefined, null, ...options])
      : wrap(options.length > 1 ? union(options) : options[0]),
    optional,
  };
}

interface TerseSignature {
  readonly parameters: readonly Slot[];
  readonly others: Slot | undefined;
  readonly result: Slot | undefined;
}

/** Parses `n, s?, o... -> s/n`. */
function parseTerse(source: string): TerseSignature {
  const scanner = new Scanner(source);
  const parameters: Slot[] = [];
  let others: Slot | undefined;
  if (!scanner.take('->')) {
    do {
      const slot = readSlot(scanner);
      if (scanner.take('...')) others = slot;
      else parameters.push(slot);
    } while (!others && scanner.take(','));
    scanner.need('->');
  }
  const result = scanner.done ? undefined : readSlot(scanner);
  if (!scanner.done) throw scanner.error('expected the end');
  return { parameters, others, result };
}

const terseWording =
  ({ parameters, others, result }: TerseSignature): Wording =>
  (name, [issue], args) => {
    const required = parameters.map(({ optional }) => optional).lastIndexOf(false) + 1;
    if (args.length < required) {
      return `fnTyper(${name}): there are ${required} required arguments but only ${args.length} arguments provided`;
    }
    const index = issue?.path[1] as number | undefined;
    const [subject, slot] =
      index === undefined
        ? ['return value', result]
        : [`argument ${index + 1}`, parameters[index] ?? others];
    return `fnTyper(${name}): ${subject} requires type '${String(slot?.text)}' but has type '${typeNameOf(issue?.received)}'`;
  };

/**
 * Wraps `fn` so that each call is checked against a terse signature, which also types it.
 *
 * @example
 * const label = fnTyper('n, s? -> s', (amount, unit) => `${amount}${unit ?? ''}`);
 * label(3, 'kg'); // => '3kg'
 */
export function fnTyper<
  Source extends string,
  Own extends TerseResult<Source, 'given'>,
  This = unknown,
>(
  signature: Source,
  fn: TerseImplementation<Source, This, Own>,
): (this: This, ...args: TerseArguments<Source, 'given'>) => TerseReturn<Source, Own>;
export function fnTyper(source: string, fn: unknown): unknown {
  const signature = parseTerse(source);
  const { parameters, others, result } = signature;
  const patterns = [...parameters.map(({ pattern }) => pattern), ...type(others?.pattern ?? _)];
  const terms = termsOf(patterns, result?.pattern ?? _, false, terseWording(signature));
  return enforce(fn, () => terms);
}
