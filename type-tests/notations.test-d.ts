import { every, integer, match, matcher, optional, rest, schema, _ } from 'casewise';
import { compile } from 'casewise/compile';
import { contract, fnTyper, notary, resolves, sign } from 'casewise/contract';
import { fromJsonSchema } from 'casewise/json-schema';
import { expects, rules, the } from 'casewise/rules';
import { expectType } from 'tsd';

declare const input: unknown;

// `compile` keeps the type.
const size = matcher<string | null>()([null, () => 0], [_, (text) => text.length]);
expectType<typeof size>(compile(size));
const point = schema({ x: Number });
expectType<typeof point>(compile(point));
if (compile({ x: Number })(input)) expectType<{ x: number }>(input);
if (compile(String)(input)) expectType<string>(input);
if (fromJsonSchema<{ id: 1 }>({})(input)) expectType<{ id: 1 }>(input);

// `contract`.
const total = contract(
  [every(Number), optional(integer), ...rest(String)],
  Number,
  (prices, count, ...notes) => {
    expectType<[number[], number | undefined, string[]]>([prices, count, notes]);
    return 0;
  },
);
expectType<number>(total([1]));
expectType<Promise<{ id: number }>>(
  contract([], resolves({ id: Number }), async () => ({ id: 1 }))(),
);
// @ts-expect-error -- a wrong argument
total(['1']);
// @ts-expect-error -- a wrong result
contract([], String, () => 1);
const method = contract([], Number, function (this: { n: number }) {
  return this.n;
});
const owner = { n: 1, method };
owner.method();
// @ts-expect-error -- no `this`
method();

// `sign`.
const words = sign('string -> [string]', (text) => (expectType<string>(text), text.split(' ')));
expectType<string[]>(words('a b'));
expectType<void>(sign('()->()', () => {})());
sign(
  ' [ [number] ]  -> function -> object ',
  (rows, fn) => (expectType<number[][]>(rows), expectType<unknown>(fn()), {}),
)([[1]], (n: number) => n);
// @ts-expect-error -- a wrong argument
words(1);
// @ts-expect-error -- one too many
words('a', 'b');
// @ts-expect-error -- a wrong result
sign('string -> number', (text) => text);

const pick = sign('a -> a -> a', (left, right) => (expectType<unknown>(left), right));
expectType<number>(pick(1, 2));
pick({ a: 1 }, { b: 2 });
pick(input, 1);
expectType<string>(sign('[a] -> a', (list) => list[0])(['a']));
sign('a -> a', (n: number) => n + 1);
// @ts-expect-error -- `a` cannot be both
pick(1, 'a');

const classy = notary({
  int: integer,
  odd: (n) => Number(n) % 2 === 1,
  shape: { area: 'its area' },
});
const add = classy('int i, odd i => i -> [i] -> i', (first, others) =>
  others.reduce((a, b) => a + b, first),
);
expectType<number>(add(1, [2]));
classy('shape s => s -> ()', (shape) => expectType<{ area: unknown }>(shape))({ area: 1, more: 2 });
// @ts-expect-error -- no integer
add('1', []);
sign(String(input), (a: number) => a)(1, 2);

// `fnTyper`.
const label = fnTyper(
  'n, s? -> s',
  (amount, unit) => (expectType<[number, string | null | undefined]>([amount, unit]), ''),
);
expectType<string>(label(1));
fnTyper('s?, d/map, *... -> o?', (text, when, ...others) => {
  expectType<[Date | Map<unknown, unknown>, {}[]]>([when, others]);
});
expectType<boolean>(fnTyper('i ->', (n) => n > 1)(1));
expectType<string>(fnTyper('-> s', (n: number) => String(n))(1));
// @ts-expect-error -- a wrong argument
label('1');
// @ts-expect-error -- too few
label();
// @ts-expect-error -- a wrong result
fnTyper('-> n', () => '');

// `rules` and `expects`.
const kept = { name: ['present', 'string', { matches: /a/ }], age: { gt: 1 } };
expectType<boolean>(the(input).is(kept));
// @ts-expect-error -- no spec
rules(1);
match(input)([
  expects.pattern({
    id: expects.requiredInt,
    host: expects.optionalIPV4,
    meta: { presence: 'req', type: 'object', pattern: { tag: /a/ } },
    note: { type: 'string' },
  }),
  (value) =>
    expectType<[number, string | null | undefined, string, string | null | undefined]>([
      value.id,
      value.host,
      value.meta.tag,
      value.note,
    ]),
]);
