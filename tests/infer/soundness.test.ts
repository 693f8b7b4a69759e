import * as casewise from 'casewise';
import { describe, expect, test } from 'vitest';
import { open } from '../support/compiler.js';
import { Generator, typeSource, valuesOf } from '../support/finite-types.js';
import { isFull } from '../support/property.js';

const PROGRAMS = Number(process.env.PROGRAMS ?? (isFull ? 200 : 50));
const SEED = Number(process.env.SEED ?? 1);

const PRELUDE = `import { match, _, allOf, anyOf, bind, exact, integer, not, nullable, optional, some, type, when } from 'casewise';
declare const coin: (value: unknown) => boolean, wideText: string, oneOrTwo: 1 | 2;
declare const oneOf: <const Item>(...items: Item[]) => (value: unknown) => value is Item;`;

const scope = {
  ...casewise,
  coin: (value) => String(JSON.stringify(value)).length % 2 === 0,
  wideText: 'a',
  oneOrTwo: 1,
  oneOf:
    (...items) =>
    (value) =>
      items.includes(value),
};
const evaluate = (source) =>
  new Function(...Object.keys(scope), `return (${source})`)(...Object.values(scope));
const show = (value) =>
  JSON.stringify(value, (_key, part) => (part === undefined ? '@' : part)).replaceAll(
    '"@"',
    'undefined',
  );

/** What the engine does with a value: the case that takes it and its captures, if one does. */
function outcome(patterns, value) {
  const cases = patterns.map((pattern, index) => [
    pattern,
    (_value, captures) => ({ index, captures }),
  ]);
  return casewise.match(value)(...cases, [casewise._, () => undefined]);
}

/** Makes a type and a list of cases, each of which takes a value that those before it left. */
function generate(generator, exactOptional) {
  let type, values;
  do {
    type = generator.type(1 + generator.below(2));
    values = valuesOf(type, exactOptional);
  } while (values.length > 120);
  generator.provable = true;
  generator.loose = generator.chance(40);
  const sources = [];
  let left = values;
  for (let tries = 0; left.length && sources.length < 12 && tries < 60; tries++) {
    const source = generator.pattern(generator.pick(left), values, true);
    const pattern = evaluate(source);
    const still = left.filter((value) => !casewise.matches(pattern, evaluate(value.source)));
    if (still.length < left.length) sources.push(source);
    left = still;
  }
  return { type: typeSource(type), values, sources, provable: generator.provable };
}

/** An incomplete match stays so on a generic input, and beside a variable of a generic type. */
function genericClaims(type, list) {
  const cases = (wrap) => list.map((p) => `[${wrap(p)}, (v) => 0]`).join(', ');
  const forms = [
    `match.exhaustive(x)(${cases((p) => p)})`,
    `match.exhaustive(x)([y, () => 0], ${cases((p) => p)})`,
    `match.exhaustive(x)(${cases((p) => p)}, [anyOf(y), () => 0], [not(y), () => 0])`,
    `match.exhaustive({ x })([{ x: y }, () => 0], ${cases((p) => `{ x: ${p} }`)})`,
  ];
  const code = `<T extends ${type}>(x: T, y: T) => ${forms[(type.length + list.length) % forms.length]};`;
  return [{ must: 'be refused', code }];
}

describe.each([false, true])('with exactOptionalPropertyTypes %s', (exactOptional) => {
  test('the compiler and the engine agree on generated matches', () => {
    const generator = new Generator(SEED + Number(exactOptional) * 7919);
    const claims = [];
    for (let count = 0; count < PROGRAMS; count++) {
      const { type, values, sources, provable } = generate(generator, exactOptional);
      const run = (list) => {
        const patterns = list.map(evaluate);
        return values.map(({ source }) => ({ source, ...outcome(patterns, evaluate(source)) }));
      };
      const results = run(sources);
      const handlers = sources.map((pattern, index) => {
        const fits = results
          .filter((result) => result.index === index)
          .map(({ source, captures }) => `[${source}, ${show(captures)}]`);
        const handler = `(v, c) => { const input: typeof x = v, fits: [typeof v, typeof c][] = [${fits.join(', ')}]; }`;
        return `[${pattern}, ${handler}]`;
      });
      claims.push({ must: 'fit', code: `(x: ${type}) => match(x)(${handlers.join(', ')});` });

      const dropped = generator.below(sources.length);
      for (const list of [sources, sources.filter((_source, index) => index !== dropped)]) {
        if (!list.length) continue;
        const complete = run(list).every((result) => 'index' in result);
        const code = `(x: ${type}) => match.exhaustive(x)(${list.map((p) => `[${p}, (v) => 0]`).join(', ')});`;
        if (!complete) claims.push({ must: 'be refused', code }, ...genericClaims(type, list));
        else if (provable) claims.push({ must: 'be accepted', code });
      }
    }

    const text = [PRELUDE.replaceAll('\n', ' '), ...claims.map(({ code }) => code)].join('\n');
    const problems = open(
      { 'generated.ts': text },
      { exactOptionalPropertyTypes: exactOptional },
    ).problems();
    const broken = claims.flatMap(({ must, code }, index) => {
      const messages = problems
        .filter(({ line }) => line === index + 2)
        .map(({ at, message }) => `${at.slice(0, 80)}: ${message}`);
      const kept =
        must === 'be refused'
          ? messages.some((message) => /MissingCases|UnreachableCase/.test(message))
          : !messages.length;
      return kept ? [] : [`must ${must}: ${code}\n${messages[0] ?? ''}`];
    });

    expect(problems.filter(({ line }) => line === 1)).toEqual([]);
    expect(
      broken.sort((a, b) => a.length - b.length).slice(0, 5),
      `${broken.length} broken`,
    ).toEqual([]);
    for (const must of ['fit', 'be accepted', 'be refused']) {
      expect(claims.filter((claim) => claim.must === must).length).toBeGreaterThan(PROGRAMS / 3);
    }
  });
});
