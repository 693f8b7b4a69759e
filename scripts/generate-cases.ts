/** Writes the overloads that type a list of cases. Run it with `npm run generate`. */
import { writeFileSync } from 'node:fs';

const ARITIES = [
  [1, 4],
  [5, 8],
  [9, 16],
  [17, 32],
] as const;

/** What the first `count` cases leave. */
const left = (count: number): string => (count ? `Minus<${left(count - 1)}, P${count}>` : 'Value');

/**
 * The same, worked out four cases at a time. The compiler remembers each result, so a deep pattern
 * is never subtracted from under a tall stack of others, where it would hit the depth limit.
 */
const leftInSteps = (count: number): string =>
  `[${Array.from({ length: count / 4 }, (_, step) => left(4 * step + 4)).join(', ')}]`;

function overload(fewest: number, most: number): string {
  const each = (write: (n: number) => string): string[] =>
    Array.from({ length: most }, (_, index) => write(index + 1));
  return [
    '  <',
    ...each(
      (n) => `    const P${n} extends Hint<Value> = never, N${n} = never, R${n} = Unseen<N${n}>,`,
    ),
    '  >(',
    `    this: Finished<For, ${leftInSteps(most)}, ${each((n) => `Unread<P${n}, N${n}>`).join(' | ')}>,`,
    ...each(
      (n) =>
        `    case${n}${n > fewest ? '?' : ''}: Slot<For, ${left(n - 1)}, P${n}, R${n}, N${n}>,`,
    ),
    `  ): Outcome<For, ${each((n) => `R${n}`).join(' | ')}>;`,
  ].join('\n');
}

writeFileSync(
  new URL('../src/infer/call/cases.generated.ts', import.meta.url),
  `// Written by scripts/generate-cases.ts. Do not edit.
import type { Case } from './case.js';
import type { Hint } from '../pattern/hint.js';
import type { Finished, Job, LeftAfter, LongList, Minus, Outcome, ResultOf, Slot, Unread, Unseen } from './slot.js';

/**
 * The call that takes the cases. Each has its own type parameters, so it sees what those before it
 * left. No two overloads take the same number of cases, so an error is never "No overload matches".
 */
export interface Cases<in out Value, in out For extends Job> {
${ARITIES.map(([fewest, most]) => overload(fewest, most)).join('\n')}
  <const List extends readonly Case<Value>[] = never, Length extends number = number>(
    this: Finished<For, [LeftAfter<Value, List>], Unread<List, 2>>,
    ...cases: LongList<Value, List, Length, ${Array.from({ length: 33 }, (_, n) => n).join(' | ')}>
  ): Outcome<For, ResultOf<List[number]>>;
}
`,
);
