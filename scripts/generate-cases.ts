/** Writes the overloads that type a list of cases. Run it with `npm run generate`. */
import { writeFileSync } from 'node:fs';

/** The most cases that each overload takes. A call pays for the places that it leaves empty. */
const SIZES = [4, 8, 16, 24, 40, 64];

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);

/** What the first `count` cases leave. */
function left(count: number): string {
  if (count === 0) return 'Value';
  if (count % 4) return `Minus<Value, ${left(count - 1)}, P${count}>`;
  return `MinusFour<Value, ${left(count - 4)}, ${upTo(4)
    .map((n) => `P${count - 4 + n}`)
    .join(', ')}>`;
}

/**
 * The same, worked out four cases at a time. The compiler remembers each result, so a deep pattern
 * is never subtracted from under a tall stack of others, where it would hit the depth limit.
 */
const leftInSteps = (count: number): string =>
  `[${upTo(count / 4)
    .map((step) => left(4 * step))
    .join(', ')}]`;

function overload(fewest: number, most: number): string {
  const each = (write: (n: number) => string): string[] => upTo(most).map(write);
  const all = (letter: string, separator = ', '): string => each((n) => letter + n).join(separator);
  return [
    '  <',
    ...each(
      (n) =>
        `    const P${n} extends Hint<Value> = never, S${n} = P${n}, L${n} = Absent, R${n} = Unseen<L${n}>,`,
    ),
    `    Strict = For['exhaustive'],`,
    `    Proof extends Proved = ProofFor<Value, [${all('P')}], Strict>,`,
    '  >(',
    `    this: Finished<For, ${leftInSteps(most)}, [${all('P')}], [${all('L')}], Proof, Strict>,`,
    ...each(
      (n) =>
        `    case${n}${n > fewest ? '?' : ''}: Slot<For, Strict, ${left(n - 1)}, P${n}, S${n}, L${n}, R${n}>['case'],`,
    ),
    `  ): Outcome<For, ${all('R', ' | ')}, Strict>;`,
  ].join('\n');
}

const overloads = SIZES.map((most, index) => overload((SIZES[index - 1] ?? 0) + 1, most));

writeFileSync(
  new URL('../src/infer/call/cases.generated.ts', import.meta.url),
  `// Written by scripts/generate-cases.ts. Do not edit.
import type { Hint } from '../pattern/hint.js';
import type { Minus, MinusFour } from './left.js';
import type { Finished, ProofFor, Proved } from './completeness.js';
import type { Listable, ListFinished, LongList, ResultOf } from './long-list.js';
import type { Absent, Job, Outcome, Slot, Unseen } from './slot.js';

/**
 * What \`match(value)\` and \`matcher<Input>()\` return: the call that takes the cases.
 *
 * @example
 * const onText = matcher<string>();
 * onText(['', () => 0], otherwise((text) => text.length))('abc'); // => 3
 */
// Each case has its own type parameters, so it sees what those before it left. No two overloads take
// the same number of cases, so an error is never "No overload matches".
export interface Cases<in out Value, in out For extends Job> {
${overloads.join('\n')}
  <const List extends readonly Listable<For>[] = never, Length extends number = number, Leading extends readonly unknown[] = never, LastPattern = unknown>(
    this: ListFinished<For, List, Length, Leading, LastPattern>,
    ...cases: LongList<For, List, Length, ${[0, ...upTo(Math.max(...SIZES))].join(' | ')}, Leading, LastPattern>
  ): Outcome<For, ResultOf<List[number]>, Length>;
}
`,
);
