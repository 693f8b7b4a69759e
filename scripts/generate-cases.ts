/** Writes the overloads that type a list of cases. Run it with `npm run generate`. */
import { writeFileSync } from 'node:fs';

/** The most cases that each overload takes. A call pays for the places that it leaves empty. */
const SIZES = [2, 4, 8, 16, 32, 64];

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);

/** The match after its first `count` cases. */
function after(count: number): string {
  if (count === 0) return 'Start<Value>';
  if (count % 4) return `Step<For, ${after(count - 1)}, P${count}>`;
  const patterns = upTo(4).map((n) => `P${count - 4 + n}`);
  return `FourSteps<For, ${after(count - 4)}, ${patterns.join(', ')}>`;
}

function overload(fewest: number, most: number): string {
  const each = (write: (n: number) => string): string[] => upTo(most).map(write);
  const all = (letter: string, separator = ', '): string => each((n) => letter + n).join(separator);
  const given = each((n) => (n > fewest ? `IfThere<L${n}, R${n}>` : `R${n}`)).join(' | ');
  return [
    '  <',
    ...each(
      (n) =>
        `    const P${n} extends Hint<Value> = never, S${n} = P${n}, L${n} extends Lengths = Absent, R${n} = unknown,`,
    ),
    `    Strict = For['exhaustive'],`,
    `    Proof extends Proved = ProofFor<Value, { patterns: [${all('P')}] }, L1>,`,
    '  >(',
    `    this: Finished<For, { end: Step<For, ${after(most - 1)}, P${most}>; patterns: [${all('P')}]; lengths: [${all('L')}]; proof: Proof }, L1>,`,
    ...each(
      (n) =>
        `    case${n}${n > fewest ? '?' : ''}: Slot<For, Strict, ${after(n - 1)}, P${n}, S${n}, L${n}, R${n}>['case'],`,
    ),
    `  ): Returned<For, ${all('R', ' | ')}, { results: ${given} }, L1>;`,
  ].join('\n');
}

const overloads = SIZES.map((most, index) => overload((SIZES[index - 1] ?? 0) + 1, most));

writeFileSync(
  new URL('../src/infer/call/cases.generated.ts', import.meta.url),
  `// Written by scripts/generate-cases.ts. Do not edit.
import type { Hint } from '../pattern/hint.js';
import type { Finished, ProofFor, Proved } from './completeness.js';
import type { Listable, ListFinished, LongList, ResultOf } from './long-list.js';
import type { IfThere, Returned } from './results.js';
import type { Absent, Job, Lengths, Slot } from './slot.js';
import type { FourSteps, Start, Step } from './step.js';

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
  ): Returned<For, ResultOf<List[number]>, { results: ResultOf<List[number]> }, Length>;
}
`,
);
