import { _, is, match } from 'casewise';
import { expectType } from 'tsd';

// prettier-ignore
type UpTo30 = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15
  | 16 | 17 | 18 | 19 | 20 | 21 | 22 | 23 | 24 | 25 | 26 | 27 | 28 | 29 | 30;
declare const short: UpTo30 | { n: string }, long: UpTo30 | 31 | 32 | { n: string };

const done = () => 0;

// The 32nd case still sees what the others left.
// prettier-ignore
const result = match.exhaustive(short)(
  [0, done], [1, done], [2, done], [3, done], [4, done], [5, done], [6, done], [7, done],
  [8, done], [9, done], [10, done], [11, done], [12, done], [13, done], [14, done], [15, done],
  [16, done], [17, done], [18, done], [19, done], [20, done], [21, done], [22, done], [23, done],
  [24, done], [25, done], [26, done], [27, done], [28, done], [29, done], [30, done],
  [_, ({ n }) => n],
);
expectType<number | string>(result);

// Beyond that `is` narrows, and completeness is still checked.
// prettier-ignore
const cases = [
  [0, done], [1, done], [2, done], [3, done], [4, done], [5, done], [6, done], [7, done],
  [8, done], [9, done], [10, done], [11, done], [12, done], [13, done], [14, done], [15, done],
  [16, done], [17, done], [18, done], [19, done], [20, done], [21, done], [22, done], [23, done],
  [24, done], [25, done], [26, done], [27, done], [28, done], [29, done], [30, done], [31, done],
  [32, done],
] as const;
const beyond = match.exhaustive(long)(
  ...cases,
  is({ n: String }, ({ n }) => n),
);
expectType<number | string>(beyond);
match(long)(...cases, [_, (value) => expectType<typeof long>(value)]);
// @ts-expect-error -- the object is not handled
match.exhaustive(long)(...cases);
