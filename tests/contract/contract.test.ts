import { _, every, gt, integer, optional, rest } from 'casewise';
import { contract, ContractError, fnTyper, notary, resolves, sign } from 'casewise/contract';
import { expects, rules } from 'casewise/rules';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const failure = (run) => {
  try {
    run();
  } catch (error) {
    expect(error).toBeInstanceOf(ContractError);
    expect(error).toBeInstanceOf(TypeError);
    return error.message;
  }
};

describe.each([
  ['contract', (fn) => contract([Number], Number, fn)],
  ['sign', (fn) => sign('a -> a', fn)],
  ['fnTyper', (fn) => fnTyper('n -> n', fn)],
])('a wrapper from %s', (_name, wrap) => {
  test('keeps this, name and length', () => {
    const counter = {
      step: 2,
      add: wrap(function add(n) {
        return n + this.step;
      }),
    };
    expect([counter.add(1), counter.add.name, counter.add.length]).toEqual([3, 'add', 1]);
  });

  test('is safe to re-enter', () => {
    const factorial = wrap((n) => (n < 2 ? 1 : n * factorial(n - 1)));
    expect(factorial(5)).toBe(120);
  });

  test("lets the function's own error through", () => {
    const error = new RangeError('mine');
    expect(() =>
      wrap(() => {
        throw error;
      })(1),
    ).toThrow(expect.toSatisfy((thrown) => thrown === error));
  });

  test('needs a function', () =>
    expect(() => wrap(1)).toThrow(new TypeError('Expected a function to wrap')));
});

describe('contract', () => {
  const total = contract(
    [every({ price: Number }), optional(integer), ...rest(String)],
    gt(0),
    function total(items, count = 1) {
      return items.reduce((sum, { price }) => sum + price, 0) * count;
    },
  );

  test('passes good calls', () =>
    expect([total([{ price: 2 }]), total([{ price: 2 }], 3, 'a', 'b')]).toEqual([2, 6]));

  test.each([
    [[], 'total: expected at least 1 argument, received 0'],
    [[[{ price: '2' }]], 'total: argument 1, at [0].price: expected a number, received a string'],
    [
      [[], 1.5, 1],
      'total: argument 2: expected an integer, received a number\ntotal: argument 3: expected a string, received a number',
    ],
    [[[]], 'total: result: expected a number greater than 0, received a number'],
  ])('names what is wrong (%#)', (args, message) =>
    expect(failure(() => total(...args))).toBe(message),
  );

  test('counts arguments, and does not run the function on bad ones', () => {
    let ran = false;
    expect(failure(() => contract([_, optional(_)], _, () => (ran = true))(1, 2, 3))).toBe(
      'anonymous: expected 1 to 2 arguments, received 3',
    );
    expect(ran).toBe(false);
  });

  test('lists issues by side', () => {
    expect(() => total([1])).toThrow(
      expect.objectContaining({
        issues: [expect.objectContaining({ path: ['arguments', 0, 0], received: 1 })],
      }),
    );
  });

  test('resolves checks the awaited value', async () => {
    const load = contract([_], resolves(String), async function load(value) {
      return value;
    });
    await expect(load('a')).resolves.toBe('a');
    await expect(load(1)).rejects.toThrow('load: result: expected a string, received a number');
  });

  test('takes rules and presets', () => {
    const listen = contract(
      [expects.requiredPort, rules(['string', { longerThan: 1 }])],
      undefined,
      () => {},
    );
    expect([failure(() => listen(80, 'ab')), failure(() => listen(80, 'a'))]).toEqual([
      undefined,
      'anonymous: argument 2: expected a length over 1, received a string',
    ]);
  });

  test('needs an array of patterns', () =>
    expect(() => contract(Number, _, () => {})).toThrow(/array of argument patterns/));
});

describe('sign', () => {
  const signer = notary({
    int: (n) => typeof n === 'number' && n % 1 === 0,
    positive: gt(0),
    'has-map': { map: 'any text' },
  });

  test.each([
    ['number -> number -> number', [0.5, 0.5], 1, true],
    ['number -> number -> number', ['one', 1], 1, false],
    ['number -> number', [1, 2], 1, false],
    ['number -> number', [undefined], 1, false],
    ['() -> ()', [], undefined, true],
    ['() -> ()', [], null, false],
    ['()->string', [1], 'a', false],
    [' boolean\n->symbol ->\tfunction ', [true, Symbol()], Date, true],
    ['[ [string] ] -> [number]', [[['a'], []]], [], true],
    ['[[string]] -> ()', [['a']], undefined, false],
    ['object -> object', [new Date()], [1, 'mixed'], true],
    ['object -> ()', [null], undefined, false],
    ['object -> ()', [[1, 2]], undefined, false],
    ['a -> a -> a', [1, 2], 3, true],
    ['a -> a -> ()', [1, '2'], undefined, false],
    ['a -> a', [1], '1', false],
    ['a -> a', [null], {}, false],
    ['a -> b -> b', [1, '2'], '3', true],
    ['a -> b', [1], undefined, true],
    ['a -> a', [[1]], [2, 3], true],
    ['a -> a', [[1]], [[1]], false],
    ['[a] -> a', [[[1]]], [2], true],
    ['[a] -> a', [[[1]]], 2, false],
    ['[a] -> a', [[]], 'anything', true],
    ['[a] -> ()', [[1, 'a']], undefined, false],
    ['[a] -> ()', [1], undefined, false],
    ['a -> a -> a', [[], ['x']], [], true],
    ['a -> a -> ()', [[], 1], undefined, false],
    ['() -> [a]', [], [1, 'a'], false],
    ['int i => i -> i -> i', [1, 4], 5, true],
    ['int i => i -> i -> i', [1.5, 4.5], 6, false],
    ['int i => i -> i', [1], 0.5, false],
    ['int i, positive i => [i] -> ()', [[1, 2]], undefined, true],
    ['int i, positive i => [i] -> ()', [[1, -2]], undefined, false],
    ['has-map f => function -> f -> f', [String, [1]], [2], true],
    ['has-map f => f -> ()', [{}], undefined, false],
    ['has-map f => f -> ()', [null], undefined, false],
  ])('%j on %j giving %j: %s', (signature, args, result, passes) => {
    expect(failure(() => signer(signature, () => result)(...args)) === undefined).toBe(passes);
  });

  test('binds variables afresh on each call, nested ones too', () => {
    const same = sign('a -> a', (value) => (value === 1 ? same('inner').length : value));
    expect([same(1), same('a'), same([true])]).toEqual([5, 'a', [true]]);
  });

  test('binds by the arguments as they came', () => {
    expect(failure(() => sign('[a] -> a', (list) => String(list.pop()))([1]))).toBe(
      'anonymous: result: expected a number, received a string',
    );
  });

  test('names a class, and the depth limit', () => {
    const cycle = [];
    cycle.push(cycle);
    expect(failure(() => signer('int i => i -> ()', () => {})(0.5))).toBe(
      'anonymous: argument 1: expected a value of the class int, received a number',
    );
    expect(failure(() => sign('a -> ()', () => {})(cycle))).toContain('depth limit');
  });

  test.each([
    ['number', 'expected "->" at column 7'],
    ['number -> ', 'expected a type at column 11'],
    ['[number -> a', 'expected "]" at column 9'],
    ['a b -> c', 'expected "->" at column 3'],
    ['a -> () -> a', '"()" cannot be one of several arguments at column 6'],
    ['nope => a -> a', 'expected a variable at column 6'],
    ['int b => a -> a', '"b" is no variable of the signature at column 5'],
    ['nope a => a ->', 'expected a type at column 15'],
  ])('%j is a SyntaxError', (signature, problem) => {
    expect(() => signer(signature, () => {})).toThrow(
      new SyntaxError(`Malformed signature: ${problem} of ${JSON.stringify(signature)}`),
    );
  });

  test('an unknown class is a ReferenceError, and a bad one a TypeError', () => {
    expect(() => sign('toString a => a -> a', () => {})).toThrow(
      new ReferenceError('Unknown class "toString" at column 1 of "toString a => a -> a"'),
    );
    expect(() => notary({ int: 1 })).toThrow(TypeError);
    expect(() => notary(1)).toThrow(TypeError);
    expect(() => sign(1, () => {})).toThrow(new TypeError('The signature must be a string'));
  });
});

describe('fnTyper', () => {
  test.each([
    ['a', [[]], [{}]],
    ['b', [false], [0]],
    ['d', [new Date()], [0]],
    ['e', [new RangeError()], [{}]],
    ['f', [async () => {}, Date], [{}]],
    ['i', [1], [1.5]],
    ['n', [1.5, NaN], ['1']],
    ['o', [{}, new (class {})()], [[], new Date(), null, new Map()]],
    ['p', [Promise.resolve()], [{ then() {} }]],
    ['r', [/a/], ['a']],
    ['s', [''], [Object('')]],
    ['*', [0, ''], [null, undefined]],
    ['any?', [0, null, undefined], []],
    ['number/string?', [1, 'a', null, undefined], [true]],
    ['null/undefined/bigint/symbol', [null, undefined, 1n, Symbol()], [0]],
    [
      'map / uint8array/url',
      [new Map(), new Uint8Array(), new URL('http://a')],
      [new Set(), new Int8Array()],
    ],
  ])('the type %s', (name, good, bad) => {
    const through = [fnTyper(`${name} ->`, () => {}), fnTyper(`-> ${name}`, (value) => value)];
    const passes = (value) => through.map((fn) => failure(() => fn(value)) === undefined);
    expect([...good, ...bad].map(passes)).toEqual([
      ...good.map(() => [true, true]),
      ...bad.map(() => [false, false]),
    ]);
  });

  const lookUp = fnTyper('n, s?, o? -> s?', function lookUp(id) {
    return id || undefined;
  });

  test.each([
    [[0], undefined],
    [[0, null, {}, 'extra'], undefined],
    [[], 'fnTyper(lookUp): there are 1 required arguments but only 0 arguments provided'],
    [['1'], "fnTyper(lookUp): argument 1 requires type 'number' but has type 'string'"],
    [[0, false], "fnTyper(lookUp): argument 2 requires type 'string?' but has type 'boolean'"],
    [
      [0, '', new Date()],
      "fnTyper(lookUp): argument 3 requires type 'object?' but has type 'date'",
    ],
    [[1], "fnTyper(lookUp): return value requires type 'string?' but has type 'number'"],
  ])('the call %j', (args, message) => expect(failure(() => lookUp(...args))).toBe(message));

  test('a last type with dots takes the remaining arguments', () => {
    const join = fnTyper('n, string?... ->', (...args) => args.join());
    expect([join(1), join(1, 'a', null)]).toEqual(['1', '1,a,']);
    expect(failure(() => join(1, 'a', []))).toBe(
      "fnTyper(anonymous): argument 3 requires type 'string?' but has type 'array'",
    );
  });

  test.each([
    ['n', 'expected "->" at column 2'],
    ['n, -> n', 'expected a type at column 4'],
    ['strng -> n', 'unknown type "strng" at column 1'],
    ['-> typeerror', 'unknown type "typeerror" at column 4'],
    ['constructor ->', 'unknown type "constructor" at column 1'],
    ['s..., n ->', 'expected "->" at column 5'],
    ['-> n, n', 'expected the end at column 5'],
  ])('%j is a SyntaxError', (signature, problem) => {
    expect(() => fnTyper(signature, () => {})).toThrow(
      new SyntaxError(`Malformed signature: ${problem} of ${JSON.stringify(signature)}`),
    );
  });
});

test.each([
  [
    'sign',
    notary({ c: integer }),
    ['->', '->', ' -> a', '=>', 'c a', ',', '[', ']', '()', 'a', 'number', ' '],
  ],
  ['fnTyper', fnTyper, ['->', '->', ',', '/', '?', '...', '*', 'n', 'map', ' ']],
])('any string gives %s a working wrapper or a documented error', (_name, wrap, tokens) => {
  let wrappers = 0;
  const text = fc.oneof(fc.string({ unit: 'binary' }), {
    weight: 5,
    arbitrary: fc
      .array(fc.constantFrom(...tokens), { maxLength: 7 })
      .map((parts) => parts.join('')),
  });
  const check = (signature, args) => {
    let wrapper;
    try {
      wrapper = wrap(signature, () => 1);
    } catch (error) {
      expect(`${error.name}: ${error.message}`).toMatch(
        /^(SyntaxError|ReferenceError): .* at column \d+ of /,
      );
      return;
    }
    wrappers++;
    failure(() => expect(wrapper(...args)).toBe(1));
  };
  fc.assert(fc.property(text, fc.array(fc.jsonValue({ maxDepth: 2 }), { maxLength: 2 }), check), {
    seed: 1,
    numRuns: 5000,
  });
  for (const token of tokens) check(token.repeat(20_000), []);
  expect(wrappers).toBeGreaterThan(30);
});
