import {
  _,
  anyOf,
  bind,
  every,
  groups,
  is,
  mapOf,
  match,
  not,
  optional,
  record,
  some,
  template,
} from 'casewise';
import { expectType } from 'tsd';

interface Item {
  name: string;
}
declare const reply: { status: 200; items: Item[] } | { status: 404; items: null }, input: unknown;

match(reply)(
  is({ status: 200, items: [bind('first'), ...bind('others')] }, (_reply, captures) =>
    expectType<{ first: Item; others: Item[] }>(captures),
  ),
  [{ status: 404, items: bind('items') }, (_reply, { items }) => expectType<null>(items)],
  [_, (_reply, captures) => expectType<{}>(captures)],
);

declare const point: { x: number; y: number; label?: string };
match(point)([
  { label: bind('label', optional(String)) },
  (_point, { label }) => expectType<string | undefined>(label),
]);
match(point)([
  { label: String, ...bind('others') },
  (_point, { others }) => expectType<{ x: number; y: number }>(others),
]);

match(input)(
  [
    anyOf(bind('text', String), bind('count', Number)),
    (_value, captures) =>
      expectType<{ text: string | undefined; count: number | undefined }>(captures),
  ],
  [
    anyOf({ a: bind('x', String) }, { b: bind('x', Number) }),
    (_value, { x }) => expectType<string | number>(x),
  ],
  [every(every({ id: bind('ids', Number) })), (_value, { ids }) => expectType<number[][]>(ids)],
  [
    every(optional(bind('texts', String))),
    (_value, { texts }) => expectType<(string | undefined)[]>(texts),
  ],
  [
    [..._, bind('hit', 1), ...bind('after', String)],
    (_value, captures) => expectType<{ hit: 1; after: string[] }>(captures),
  ],
  [some(bind('first', Date)), (_value, { first }) => expectType<Date>(first)],
  [
    record(bind('keys'), bind('values', Boolean)),
    (_value, captures) => expectType<{ keys: string[]; values: boolean[] }>(captures),
  ],
  [mapOf(bind('keys', Number), _), (_value, { keys }) => expectType<number[]>(keys)],
  [
    { id: Number, ...bind('others', String) },
    (_value, { others }) => expectType<Record<string, string>>(others),
  ],
  [
    template('/{user}/{{x}}/{post}'),
    (_value, captures) => expectType<{ user: string; post: string }>(captures),
  ],
  [groups(/(?<year>\d+)/, 'year'), (_value, { year }) => expectType<string | undefined>(year)],
  [not(bind('nothing', 1)), (_value, captures) => expectType<{}>(captures)],
);

// @ts-expect-error -- no such name
match(input)([bind('a'), (_value, { b }) => b]);
