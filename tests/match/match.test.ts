import {
  _,
  allOf,
  anyOf,
  bind,
  is,
  match,
  matcher,
  MatchError,
  matchTag,
  otherwise,
} from 'casewise';
import { compile } from 'casewise/compile';
import { describe, expect, test } from 'vitest';

const thrownBy = (run) => {
  try {
    run();
  } catch (error) {
    return error;
  }
};

describe.each([
  ['match', (value, ...cases) => match(value)(...cases)],
  ['match.exhaustive', (value, ...cases) => match.exhaustive(value)(...cases)],
  ['matcher', (value, ...cases) => matcher()(...cases)(value)],
  ['matcher.exhaustive', (value, ...cases) => matcher.exhaustive()(...cases)(value)],
  ['compile', (value, ...cases) => compile(matcher()(...cases))(value)],
])('%s', (_name, run) => {
  test('runs the first case that matches, with the value and the captures', () => {
    const value = { n: 1 };
    const args = run(
      value,
      [{ n: 2 }, () => 'no'],
      is({ n: bind('n') }, (...given) => given),
      [_, () => 'late'],
    );
    expect(args).toEqual([value, { n: 1 }]);
    expect(args[0]).toBe(value);
  });

  test('a condition gets the same, and a case that fails it leaves no captures', () => {
    const cases = [
      is(
        bind('big'),
        (_n, { big }) => big > 5,
        () => 'big',
      ),
      [_, (_n, captures) => captures],
    ];
    expect([run(9, ...cases), run(1, ...cases)]).toStrictEqual(['big', {}]);
  });

  test('a handler is called with no this', () => {
    function self() {
      return this;
    }
    expect(run({ t: 1 }, [{ t: 1 }, self], [{ t: 2 }, self])).toBeUndefined();
  });

  test('a handler may be async, but a condition may not', async () => {
    await expect(run(1, [1, async () => 'later'])).resolves.toBe('later');
    expect(() =>
      run(
        1,
        is(
          1,
          async () => true,
          () => 0,
        ),
      ),
    ).toThrow(TypeError);
  });

  test('what a handler, predicate or condition throws passes through', () => {
    const error = { any: 'thing' };
    const fail = () => {
      throw error;
    };
    for (const entry of [[_, fail], [fail, () => 0], is(_, fail, () => 0)]) {
      expect(thrownBy(() => run(1, entry, [_, () => 0]))).toBe(error);
    }
  });

  test('no match is a MatchError that holds the value', () => {
    const value = { t: 3 };
    const error = thrownBy(() => run(value, [{ t: 1 }, () => 0], [{ t: 2 }, () => 0]));
    expect(error).toBeInstanceOf(MatchError);
    expect([error.name, error.message]).toEqual(['MatchError', 'No match found for {t: 3}']);
    expect(error.value).toBe(value);
    expect(() => run(1)).toThrow(MatchError);
  });

  test.each([
    [null, 'Case 2: expected [pattern, handler]'],
    [[1], 'Case 2: expected [pattern, handler]'],
    [[1, () => true, () => 0], 'Case 2: expected [pattern, handler]'],
    [[1, 'text'], 'Case 2: the handler must be a function'],
    [is(1), 'Case 2: the handler must be a function'],
    [is(1, undefined, () => 0), 'Case 2: the condition must be a function'],
  ])('a malformed case is a TypeError even after one that matches (%#)', (entry, message) => {
    expect(() => run(1, [1, () => 0], entry)).toThrow(new TypeError(message));
  });

  test.each([3, 12, 40, 300, 1200])(
    '%i tags keep their order with other cases in between',
    (count) => {
      const cases = Array.from({ length: count }, (_item, tag) => [
        { meta: { tag: anyOf(tag, `${tag}`) } },
        () => tag,
      ]);
      cases.splice(1, 0, [{ urgent: true }, () => 'urgent']);
      const results = [
        { meta: { tag: 0 }, urgent: true },
        { meta: { tag: 2 }, urgent: true },
        { meta: { tag: `${count - 1}` } },
        { meta: [] },
      ].map((value) => run(value, ...cases, [_, () => 'other']));
      expect(results).toEqual([0, 'urgent', count - 1, 'other']);
    },
  );

  test('many tags lead to their handlers, with or without more to check', () => {
    const cases = Array.from({ length: 40 }, (_item, t) => [
      t % 2 ? { t } : { t, n: bind('n') },
      (_value, captures) => [t, captures],
    ]);
    expect([run({ t: 7 }, ...cases), run({ t: 8, n: 1 }, ...cases)]).toEqual([
      [7, {}],
      [8, { n: 1 }],
    ]);
    expect(() => run({ t: 8 }, ...cases)).toThrow(MatchError);
  });

  test('a tag that was not indexed is still compared', () => {
    const cases = [
      [allOf(() => true, { t: 3 }), () => 3],
      [allOf({ t: 1 }, { t: 2 }), () => 0],
      [{ t: 1 }, () => 1],
      [{ t: 2 }, () => 2],
    ];
    expect([1, 2, 3].map((t) => run({ t }, ...cases))).toEqual([1, 2, 3]);
  });

  test('NaN and -0 work as tags', () => {
    const cases = [
      [NaN, () => 'nan'],
      [0, () => 'zero'],
      [1, () => 'one'],
    ];
    expect([run(NaN, ...cases), run(-0, ...cases)]).toEqual(['nan', 'zero']);
  });

  test('a predicate that comes before a tag still runs', () => {
    const fail = () => {
      throw new RangeError('ran');
    };
    expect(() =>
      run({ a: 1, m: { t: 2 } }, [{ a: fail, m: { t: 1 } }, () => 0], [{ m: { t: 2 } }, () => 0]),
    ).toThrow('ran');
  });
});

test('a matcher reads a tag a fixed number of times, however many cases there are', () => {
  const reads = (count) => {
    let total = 0;
    const cases = Array.from({ length: count }, (_item, n) => [
      { a: n % 10, b: Math.floor(n / 10), c: String },
      () => n,
    ]);
    const value = new Proxy(
      { a: 9, b: count / 10 - 1, c: '' },
      { get: (target, key) => (total++, target[key]) },
    );
    expect(matcher()(...cases)(value)).toBe(count - 1);
    return total;
  };
  expect(reads(1000)).toBe(reads(100));
});

test('keys that are added to Object.prototype later are not matched', () => {
  const cases = [
    [{ role: 'admin' }, () => 'admin'],
    [{ role: 'guest' }, () => 'guest'],
    [{ role: String }, () => 'some'],
    [_, () => 'none'],
  ];
  const runs = [
    (value) => match(value)(...cases),
    matcher()(...cases),
    compile(matcher()(...cases)),
    compile({ role: String }),
  ];
  Object.prototype.role = 'admin';
  let results;
  try {
    results = runs.map((run) => [run({}), run({ role: 'admin' })]);
  } finally {
    delete Object.prototype.role;
  }
  expect(results).toEqual([...Array(3).fill(['none', 'admin']), [false, true]]);
});

describe('matchTag', () => {
  const table = { a: (value) => value.n, 1: () => 'one' };

  test('looks up strings and numbers', () => {
    expect([matchTag({ t: 'a', n: 5 }, 't')(table), matchTag([1], 0)(table)]).toEqual([5, 'one']);
  });

  test.each([
    [{ t: 'b' }],
    [{ t: 'toString' }],
    [{ t: '__proto__' }],
    [{ t: ['a'] }],
    [{}],
    [null],
  ])('falls back for %j', (value) => {
    expect(matchTag(value, 't')(table, (given) => given)).toBe(value);
    expect(() => matchTag(value, 't')(table)).toThrow(MatchError);
  });

  test('refuses a malformed table or fallback', () => {
    const start = matchTag({ t: 'a' }, 't');
    expect(() => start(null)).toThrow(new TypeError('matchTag: expected an object of handlers'));
    expect(() => start({ a: 1 })).toThrow(
      new TypeError('Case "a": the handler must be a function'),
    );
    expect(() => start(table, 1)).toThrow(
      new TypeError('matchTag: the fallback must be a function'),
    );
  });
});

describe('MatchError', () => {
  const preview = (value) => new MatchError(value).message.replace('No match found for ', '');

  test.each([
    [undefined, 'undefined'],
    ['a"\n', '"a\\"\\n"'],
    [[1n, Symbol('s'), NaN, null], '[1n, Symbol(s), NaN, null]'],
    [{ a: { b: [] } }, '{a: {b: []}}'],
    [
      new (class Point {
        x = 1;
      })(),
      'Point {x: 1}',
    ],
    [new Date(NaN), 'Invalid Date'],
    [
      {
        a: 1,
        get b() {
          throw new Error();
        },
      },
      '{a: 1, b: …',
    ],
  ])('previews a value (%#)', (value, expected) => expect(preview(value)).toBe(expected));

  test('stays within 300 characters, whatever the value', () => {
    const cycle = [];
    cycle.push({ cycle });
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const values = [
      cycle,
      proxy,
      'x'.repeat(1e7),
      Array(1e6).fill('abc'),
      Array(2 ** 32 - 1),
      new Uint8Array(1e8),
      { ['k'.repeat(1e6)]: 1 },
      10n ** 1000n,
      Object.create(null),
    ];
    for (const value of values) {
      expect(new MatchError(value).message).toMatch(/^No match found for .{1,281}$/);
    }
  });

  test('lists the keys of a huge cyclic object once, and does not print a huge bigint', () => {
    let listings = 0;
    const fields = {
      self: null,
      ...Object.fromEntries(Array.from({ length: 100_000 }, (_item, n) => [`k${n}`, n])),
    };
    fields.self = new Proxy(fields, { ownKeys: (target) => (listings++, Reflect.ownKeys(target)) });
    expect([preview(fields.self).slice(0, 16), listings]).toEqual(['{self: …, k0: 0,', 1]);
    expect([preview(1n << 10_000_000n), preview(0n), preview({ length: 400 })]).toEqual([
      '…n',
      '0n',
      '{length: 400}',
    ]);
  });

  test('reads only what it shows', () => {
    let reads = 0;
    const endless = () => ({
      get next() {
        return (reads++, endless());
      },
    });
    preview(endless());
    expect(reads).toBeLessThan(300);
  });

  test('a subclass recognises only its own instances', () => {
    class Mine extends MatchError {}
    expect([new Mine(1) instanceof MatchError, new Mine(1) instanceof Mine]).toEqual([true, true]);
    expect([new MatchError(1) instanceof Mine, null instanceof MatchError]).toEqual([false, false]);
  });
});

test('otherwise takes what is left, and match.returns is match', () => {
  const cases = [[1, () => 'one'], otherwise((value, captures) => [value, captures])];
  for (const run of [
    (value) => match.returns().exhaustive(value)(...cases),
    matcher()(...cases),
    compile(matcher()(...cases)),
  ]) {
    expect([run(1), run(2)]).toEqual(['one', [2, {}]]);
  }
  expect(() => match(1)([1, () => 0], otherwise(2))).toThrow(
    'Case 2: the handler must be a function',
  );
});
