import { afterAll, describe, expect, test, vi } from 'vitest';

const HOT = '../../src/plan/hot.js';

/** The library afresh, with all of its spares. */
async function fresh() {
  vi.resetModules();
  return { ...(await import('casewise')), ...(await import('casewise/decode')) };
}

const { schema, optional, decoder, withDefault, lazy, every } = await fresh();

/** The distinct results of enough runs for a pattern to turn hot. */
const results = (run) => [
  ...new Set(Array.from({ length: 1100 }, () => JSON.stringify(run(), (_key, v) => v ?? null))),
];

test('a pattern reads the same keys, and answers alike, before and after it turns hot', () => {
  const { validate } = decoder({
    id: Number,
    note: optional(String),
    at: { kind: 'page', page: withDefault(Number, 1) },
    type: 'user',
  })['~standard'];
  const guard = schema({ id: Number, note: optional(String), type: 'user' });
  const watched = (run) => () => {
    const reads = [];
    const value = { type: 'user', id: 1, at: { kind: 'page' }, isAdmin: true };
    return [run(new Proxy(value, { get: (_value, key) => (reads.push(key), value[key]) })), reads];
  };
  expect(results(watched(guard))).toEqual(['[true,["type","id","note"]]']);
  const decoded = results(watched(validate));
  expect(decoded).toHaveLength(1);
  expect(JSON.parse(decoded[0])[0].value).toEqual({
    id: 1,
    at: { kind: 'page', page: 1 },
    type: 'user',
  });
});

test('a hot pattern does not take a key from a polluted prototype', () => {
  const admin = decoder({ user: { isAdmin: Boolean } });
  const run = () => [admin({ user: {} }), !admin['~standard'].validate({ user: {} }).issues];
  expect(results(run)).toEqual(['[false,false]']);
  Object.prototype.isAdmin = true;
  try {
    expect(run()).toEqual([false, false]);
  } finally {
    delete Object.prototype.isAdmin;
  }
});

test('a hot, wide pattern is still decoded 512 levels deep', () => {
  const keys = Array.from({ length: 40 }, (_item, index) => `key${index}`);
  const filled = (value) => Object.fromEntries(keys.map((key) => [key, value]));
  const node = { ...filled(Number), below: every(lazy(() => node)) };
  const { validate } = decoder(node)['~standard'];
  const tree = (levels) => ({ ...filled(1), below: levels > 1 ? [tree(levels - 1)] : [] });
  expect(results(() => !validate(tree(1)).issues)).toEqual(['true']);
  expect(validate(tree(512)).issues).toBeUndefined();
});

test('patterns go on working when the spares are used up', () => {
  for (let index = 0; index < 150; index++) {
    const key = `key${index}`;
    const one = decoder({ [key]: Number });
    const run = () => [one({ [key]: 1 }), one({}), one['~standard'].validate({ [key]: 1, b: 2 })];
    expect(results(run)).toEqual([`[true,false,{"value":{"${key}":1}}]`]);
  }
});

describe('with every pattern hot from its first run, and spares without end', async () => {
  vi.doMock(HOT, async (original) => {
    const real = await original();
    return {
      ...real,
      copiesOf: (_count, fn) => ({ length: Infinity, pop: () => fn }),
      whenHot: (make) => {
        const hot = real.whenHot(make);
        return () => hot(true);
      },
    };
  });
  vi.resetModules();
  // The suites have their full runs on their own.
  vi.stubEnv('RUNS', process.env.RUNS ?? '300');
  await import('./agreement.test.js');
  await import('../decode/decode.test.js');
  await import('../decode/text.test.js');
  vi.doUnmock(HOT);
  afterAll(() => {
    vi.unstubAllEnvs();
    vi.resetModules();
  });
});
