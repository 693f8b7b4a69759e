import { execFileSync } from 'node:child_process';
import { _, anyOf, every, matches, nullable, optional, when } from 'casewise';
import { compile } from 'casewise/compile';
import { decode, decoder, fromText, tryDecode, withDefault } from 'casewise/decode';
import { expect, test } from 'vitest';
import { decoded } from '../support/decoding.js';

const key = Symbol('key');

test.each([
  ['a key is added', (p) => (p.more = Number)],
  ['a key is taken away', (p) => delete p.id],
  ['a key is renamed', (p) => delete Object.assign(p, { more: p.pair }).pair],
  ['a key gets another pattern', (p) => (p.id = String)],
  ['a nested object is changed', (p) => (p.at.city = Number)],
  ['a nested array is changed', (p) => p.pair.push(Number)],
  ['an object in an array is changed', (p) => (p.pair[1].x = String)],
  ['a symbol key is added', (p) => (p[key] = Number)],
  ['a spread is added', (p) => Object.assign(p, _)],
])('a plain pattern is read anew once %s', (_name, change) => {
  const make = () => ({ id: Number, at: { city: String }, pair: [Number, { x: Number }] });
  const value = { id: 1, at: { city: 'Oslo' }, pair: [1, { x: 2 }], more: 3, [key]: 4 };
  const pattern = make();
  const before = [1, 2, 3].map(() => decoded(pattern, value)).pop();
  const fresh = make();
  [pattern, fresh].forEach(change);
  expect(decoded(pattern, value)).toStrictEqual(decoded(fresh, value));
  expect(decoded(pattern, value)).not.toStrictEqual(before);
});

test('a wide part that `compile` shares is read anew once it is changed', () => {
  const wide = Object.fromEntries([...'abcdefghijklmn'].map((name) => [name, 1]));
  const value = { wide: { ...wide } };
  expect([1, 2, 3].map(() => compile({ wide })(value))).toEqual([true, true, true]);
  wide.a = 2;
  expect(compile({ wide })(value)).toBe(false);
});

test('a part that decoders share is read anew once it is changed, and they stay as they were', () => {
  const user = { id: Number, home: { city: String } };
  const value = { user: { id: 1, home: { city: 'Oslo', zip: '0150' } } };
  const before = [1, 2, 3].map(() => decoder({ user }));
  user.home.zip = String;
  expect(decode(decoder({ user }), value)).toEqual(value);
  for (const each of before) expect(decode(each, value).user.home).toEqual({ city: 'Oslo' });
});

test('a wide object keeps its order and leaves out what was left out, whichever keys come', () => {
  const names = [...'abcdefghijklmnopqrst'];
  const pattern = Object.fromEntries(
    names.map((name, at) => [name, at % 3 ? Number : optional(Number)]),
  );
  const { validate } = compile(decoder(pattern))['~standard'];
  for (let bits = 0; bits < 128; bits++) {
    const entries = names.flatMap((name, at) =>
      at % 3 || bits & (1 << (at / 3)) ? [[name, at === 3 ? undefined : at]] : [],
    );
    const value = Object.fromEntries([['extra', 1], ...[...entries].reverse()]);
    expect(Object.entries(validate(value).value)).toStrictEqual(entries);
  }
});

test('an alternative that comes first still gets a value that a later one takes whole', () => {
  expect(decoded({ a: anyOf(fromText(Number), String) }, { a: '7' })).toEqual({ a: 7 });
  expect(decoded({ a: nullable(anyOf(fromText(Number), String)) }, { a: '7' })).toEqual({ a: 7 });
  expect(decoded({ a: anyOf(withDefault(Number, 1), undefined) }, {})).toEqual({ a: 1 });
  const throwing = {
    a: anyOf(
      when(() => JSON.parse('')),
      String,
    ),
  };
  expect(() => matches(throwing, { a: 'x' })).toThrow(SyntaxError);
  expect(() => tryDecode(throwing, { a: 'x' })).toThrow(SyntaxError);
});

test('a compiled decoder is still a guard, and decodes the same when it is passed to `decode`', () => {
  const tags = compile(decoder({ tags: withDefault(every(String), []) }));
  expect([tags({}), tags({ tags: 1 }), decode(tags, {})]).toEqual([true, false, { tags: [] }]);
});

test('what is kept for a pattern goes when the pattern does', () => {
  const program = `
import { optional } from 'casewise';
import { compile } from 'casewise/compile';
import { decode, decoder } from 'casewise/decode';
const shared = { id: Number };
const refs = Array.from({ length: 20 }, (_item, index) => {
  const inner = { shared };
  const pattern = { a: optional(inner), b: inner };
  const value = { b: { shared: { id: index } } };
  for (let run = 0; run < 3; run++) decode(pattern, value), decode(compile(decoder(pattern)), value);
  return [new WeakRef(pattern), new WeakRef(inner)];
}).flat();
await new Promise(setImmediate);
gc();
console.log(refs.filter((ref) => ref.deref()).length, decode(shared, { id: 7 }).id);`;
  const args = ['--expose-gc', '--input-type=module', '--eval', program];
  expect(execFileSync(process.execPath, args, { encoding: 'utf8', env: { NO_COLOR: '1' } })).toBe(
    '0 7\n',
  );
});
