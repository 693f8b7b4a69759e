import { _, is, match } from 'casewise';
import { expectType } from 'tsd';

// prettier-ignore
type UpTo62 =
  | 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15
  | 16 | 17 | 18 | 19 | 20 | 21 | 22 | 23 | 24 | 25 | 26 | 27 | 28 | 29 | 30 | 31
  | 32 | 33 | 34 | 35 | 36 | 37 | 38 | 39 | 40 | 41 | 42 | 43 | 44 | 45 | 46 | 47
  | 48 | 49 | 50 | 51 | 52 | 53 | 54 | 55 | 56 | 57 | 58 | 59 | 60 | 61 | 62;
declare const short: UpTo62 | { n: string }, long: UpTo62 | 63 | 64 | { n: string };

const done = () => 0;

// The 64th case still sees what the others left.
// prettier-ignore
const result = match.exhaustive(short)(
  [0, done], [1, done], [2, done], [3, done], [4, done], [5, done], [6, done], [7, done],
  [8, done], [9, done], [10, done], [11, done], [12, done], [13, done], [14, done], [15, done],
  [16, done], [17, done], [18, done], [19, done], [20, done], [21, done], [22, done], [23, done],
  [24, done], [25, done], [26, done], [27, done], [28, done], [29, done], [30, done], [31, done],
  [32, done], [33, done], [34, done], [35, done], [36, done], [37, done], [38, done], [39, done],
  [40, done], [41, done], [42, done], [43, done], [44, done], [45, done], [46, done], [47, done],
  [48, done], [49, done], [50, done], [51, done], [52, done], [53, done], [54, done], [55, done],
  [56, done], [57, done], [58, done], [59, done], [60, done], [61, done], [62, done],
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
  [32, done], [33, done], [34, done], [35, done], [36, done], [37, done], [38, done], [39, done],
  [40, done], [41, done], [42, done], [43, done], [44, done], [45, done], [46, done], [47, done],
  [48, done], [49, done], [50, done], [51, done], [52, done], [53, done], [54, done], [55, done],
  [56, done], [57, done], [58, done], [59, done], [60, done], [61, done], [62, done], [63, done],
  [64, done],
] as const;
const beyond = match.exhaustive(long)(
  ...cases,
  is({ n: String }, ({ n }) => n),
);
expectType<number | string>(beyond);
match(long)(...cases, [_, (value) => expectType<typeof long>(value)]);
// @ts-expect-error -- the object is not handled
match.exhaustive(long)(...cases);
// @ts-expect-error -- a pair would not be narrowed, and the one error says so
match(long)(...cases, [{ n: String }, ({ n }) => n]);
