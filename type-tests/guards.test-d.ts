import {
  assert,
  every,
  has,
  integer,
  isArray,
  isFunction,
  isInstance,
  isNil,
  isNumber,
  isObject,
  isString,
  kind,
  literal,
  matches,
  minLength,
  not,
  optional,
  parse,
  schema,
  type,
  validate,
  type Issue,
  type Schema,
} from 'casewise';
import { expectAssignable, expectType } from 'tsd';

declare const input: unknown, loose: any, count: number, either: string | number;

expectType<string[]>(['a', 1].filter(optional(String)));
expectType<number[]>([1, null].filter(not(null)));
expectType<{ a: number }[]>([input].filter(type({ a: Number })));
if (type(String)(either)) expectType<string>(either);
else expectType<number>(either);

// A refinement does not narrow its `else` branch, however deep it is.
if (integer(count)) expectAssignable<number>(count);
else expectType<number>(count);
if (!minLength(1)(either)) expectType<string | number>(either);
if (integer(input)) expectType<number>(input);
declare const box: { n: number } | null;
if (!matches({ n: integer }, box)) expectType<{ n: number } | null>(box);
if (!matches({ n: Number }, box)) expectType<null>(box);

if (isString(input)) expectType<string>(input);
if (isNil(input)) expectType<null | undefined>(input);
if (isObject(input)) expectType<Record<string, unknown>>(input);
if (isArray<string>(input)) expectType<string[]>(input);
if (isFunction<(a: string) => boolean>(input)) expectType<boolean>(input(''));
if (isInstance(input, Date)) expectType<Date>(input);
if (literal(404)(count)) expectType<404>(count);
if (every(isNumber)([input]) && isArray(input) && every(isNumber)(input))
  expectType<number[]>(input);
if (!isNil(box)) expectType<{ n: number }>(box);

type Bird = { fly: () => void; kind: 'bird' };
type Cat = { run: () => void; purr: () => void; kind: 'cat' };
declare const pet: Bird | Cat;
if (has<Cat>('run', 'purr')(pet)) expectType<Cat>(pet);
else expectType<Bird>(pet);
if (has<Bird>('fly')(loose)) expectType<Bird>(loose);
if (has('fly')(pet)) expectType<Bird>(pet);
if (has('id')(input)) expectType<{ id: {} }>(input);
if (kind<Cat>('cat')(loose)) expectType<Cat>(loose);
if (kind('cat')(pet)) expectType<Cat>(pet);
else expectType<Bird>(pet);
if (kind(1, 'type')(input)) expectType<{ type: 1 }>(input);

expectType<{ id: number }>(parse({ id: Number }, loose));
const result = validate([String], input);
if (result.ok) expectType<[string]>(result.value);
else expectType<Issue[]>(result.issues);
export function asserted(value: unknown) {
  assert({ id: Number }, value);
  expectType<{ id: number }>(value);
}
// @ts-expect-error -- anything can reach this predicate
validate({ id: (id: number) => id > 1 }, input);

if (schema({ code: literal(200), records: isArray })(input))
  expectType<{ code: 200; records: unknown[] }>(input);

interface User {
  id: number;
  name?: string;
  role: 'a' | 'b';
  tags: string[];
  at: [number, number];
  born: Date;
}
const fields = {
  id: isNumber,
  name: optional(String),
  role: 'a',
  tags: every(String),
  at: [Number, integer],
  born: Date,
} as const;
if (every(schema<User>(fields))(input)) expectType<User[]>(input);
schema<User>({ ...fields, tags: [...isString] });
// @ts-expect-error -- the wrong type
schema<User>({ ...fields, id: String });
// @ts-expect-error -- wider than the type
schema<User>({ ...fields, role: String });
// @ts-expect-error -- a required key is optional
schema<User>({ ...fields, id: optional(Number) });
// @ts-expect-error -- the items are not checked
schema<User>({ ...fields, tags: Array });
// @ts-expect-error -- keys are left unchecked
schema<User>({ id: Number });

// Patterns can be built by generic code.
const paged = <const Item extends {}>(item: Item) => schema({ items: every(item), first: item });
const decode = <Type>(pattern: Schema<{ type: Type }>, value: unknown) => parse(pattern, value);
expectType<{ items: number[]; first: number }>(parse(paged(Number), input));
expectType<User>(decode(schema<User>(fields), input));
