import { inspect } from 'node:util';
import * as casewise from 'casewise';
import * as runtime from 'casewise/runtime';
import { transform } from 'casewise-tools';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { settingsFor } from '../../../tests/support/property.js';
import { CASE_FORMS, IMPORTS, PRELUDE, samples } from '../support/programs.js';

/** For each value: what the call gave or threw, and everything that ran on the way, in order. */
function trace(code) {
  const script = code.replace(
    /import \{(.*?)\} from ['"](?:casewise\/)?(\w+)['"];/g,
    (_all, names, from) => `const {${names.replaceAll(' as ', ': ')}} = ${from};`,
  );
  const { call, values, log } = new Function(
    'casewise',
    'runtime',
    `'use strict'; let result; ${script}\n;return result;`,
  )(casewise, runtime);
  return values.map((value) => {
    let outcome;
    try {
      outcome = call(value);
    } catch (error) {
      outcome = `${error.name}: ${error.message}`;
    }
    return inspect([outcome, log.splice(0)], { depth: 9 });
  });
}

function expectSame(call, values) {
  const code = `import { ${IMPORTS} } from 'casewise';${PRELUDE}
result = { log, values: [${values}], call: (value) => ${call} };`;
  const { code: compiled, skipped } = transform(code, 'program.js');
  const expected = trace(code);
  expect(trace(compiled), call).toEqual(expected);
  return { expected, skipped };
}

test('a compiled match chooses, captures, throws and runs code as the library does', () => {
  const settings = settingsFor(1500);
  let matched = 0;
  fc.assert(
    fc.property(
      fc.array(fc.tuple(samples(), fc.constantFrom(...CASE_FORMS)), { minLength: 1, maxLength: 5 }),
      fc.boolean(),
      (entries, hasFallback) => {
        const cases = entries.map(([{ pattern }, write], n) => write(pattern, n));
        if (hasFallback) cases.push(`otherwise((v, c) => ['otherwise', c])`);
        const values = entries.flatMap(([{ values }]) => values.slice(0, 5));
        const { expected, skipped } = expectSame(`match(noted('value', value))(${cases})`, values);
        expect(skipped).toEqual([]);
        matched += expected.filter((line) => /^\[\s+\[\s+\d/.test(line)).length;
      },
    ),
    settings,
  );
  expect(matched).toBeGreaterThan(2 * settings.numRuns);
});

test('and so does a compiled matches', () => {
  fc.assert(
    fc.property(samples(), samples(), ({ pattern, values }, other) => {
      expectSame(`matches(${pattern}, noted('value', value))`, [...values, ...other.values]);
    }),
    settingsFor(1000),
  );
});

test('and a match on members of an enum, whatever they turn out to be', () => {
  const member = fc.constantFrom(
    ...['A', 'A', 'One', 'One', 'None', 'Nan', 'Named', 'Picked', 'Maybe'].map(
      (name) => `Kind.${name}`,
    ),
    'flipping',
  );
  const members = fc
    .array(member, { minLength: 1, maxLength: 2 })
    .map((list) => (list.length > 1 ? `anyOf(${list})` : list[0]));
  const cases = fc.array(fc.tuple(members, fc.constantFrom(...CASE_FORMS.slice(0, 4))), {
    minLength: 2,
    maxLength: 4,
  });
  const tags = ["'a'", "'b'", '0', '1', '2', '-1', 'NaN', 'undefined', 'true'];
  const values = [...tags, '{}', ...tags.map((tag) => `{ a: ${tag} }`)];
  fc.assert(
    fc.property(cases, fc.boolean(), fc.boolean(), (list, isField, hasFallback) => {
      const written = list.map(([pattern, form], n) =>
        form(isField ? `{ a: ${pattern} }` : pattern, n),
      );
      if (hasFallback) written.push('[_, (v) => v]');
      expect(expectSame(`match(value)(${written})`, values).skipped).toEqual([]);
    }),
    settingsFor(500),
  );
});

test('and a compiled matchTag', () => {
  const key = fc.constantFrom(
    'a',
    '1',
    "'NaN'",
    'toString',
    '[Kind.A]',
    '[Kind.One]',
    '[Kind.None]',
    "[noted('key', ['a'])]",
  );
  const handler = fc.constantFrom(
    '(v) => #',
    "noted('handler', () => #)",
    'function () { return [#, this, arguments.length]; }',
    '#',
  );
  const fallback = fc.constantFrom(
    '',
    ', (v) => v',
    ', undefined',
    ", noted('fallback', () => 0)",
    ', 0',
  );
  const tags = ["'a'", '1', "'1'", 'NaN', 'undefined', "'undefined'", "'toString'", "['a']"].map(
    (tag) => `{ t: ${tag} }`,
  );
  const values = [
    ...tags,
    'null',
    "'a'",
    '{}',
    "Object.assign([], { t: 'a' })",
    "Object.create({ t: 'a' })",
  ];
  fc.assert(
    fc.property(fc.array(fc.tuple(key, handler), { maxLength: 4 }), fallback, (entries, last) => {
      const table = entries.map(([name, code], n) => `${name}: ${code.replace('#', String(n))}`);
      expect(
        expectSame(`matchTag(noted('value', value), 't')({ ${table} }${last})`, values).skipped,
      ).toEqual([]);
    }),
    settingsFor(500),
  );
});
