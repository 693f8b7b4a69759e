// Uses each entry point of the built package, with nothing that is particular to one runtime.

function check(actual, expected) {
  const [got, wanted] = [actual, expected].map((value) => JSON.stringify(value));
  if (got !== wanted) throw new Error(`Expected ${wanted}, got ${got}`);
}

export async function main() {
  const {
    _,
    bind,
    every,
    lazy,
    match,
    matcher,
    MatchError,
    matchTag,
    schema,
    template,
    url,
    validate,
  } = await import('casewise');
  check(match([1, 2, 3])([[1, ...bind('others')], (_list, captures) => captures]), {
    others: [2, 3],
  });
  check(match('/a/7')([template('/a/{id}'), (_path, { id }) => id]), '7');
  check(
    matcher()([{ t: 1 }, () => 'one'], [{ t: 2 }, () => 'two'], [_, () => 'other'])({ t: 2 }),
    'two',
  );
  check(matchTag({ t: 'a' }, 't')({ a: () => 1 }), 1);
  check(['https://bücher.example', 'no'].map(schema(url)), [true, false]);
  check(validate({ ids: every(Number) }, { ids: ['1'] }).issues[0].path, ['ids', 0]);
  check(new MatchError([1n]).message, 'No match found for [1n]');
  const nested = lazy(() => every(nested));
  const nest = (levels) => JSON.parse('['.repeat(levels) + ']'.repeat(levels));
  check(
    [
      validate(nested, nest(512)).ok,
      /depth limit/.test(validate(nested, nest(513)).issues[0].message),
    ],
    [true, true],
  );
  return 'ok';
}

export async function others() {
  const { _, anyOf, bind, lazy, matcher, optional } = await import('casewise');
  const { compile } = await import('casewise/compile');
  const { contract, fnTyper, sign } = await import('casewise/contract');
  const { expects, the } = await import('casewise/rules');
  const { fromJsonSchema, protoface, toJsonSchema } = await import('casewise/json-schema');
  const { decode, decoder, fromText } = await import('casewise/decode');
  const { File, FormData, Headers, URL, URLSearchParams } = globalThis;
  const form = new FormData();
  for (const [key, value] of Object.entries({ N: '1', file: new File([], '') }))
    form.append(key, value);
  const fields = fromText({ N: Number, file: optional(File) });
  for (const input of [form, new URLSearchParams('N=1'), new Headers({ n: '1' })]) {
    check(
      [decode(fields, input), compile(decoder(fields))['~standard'].validate(input).value],
      [{ N: 1 }, { N: 1 }],
    );
  }
  check(decode(fromText([Date, URL, Boolean]), ['2024-01-31 01:00+01', 'a:b', 'On']), [
    '2024-01-31T00:00:00.000Z',
    'a:b',
    true,
  ]);
  const list = lazy(() => anyOf(null, { next: list }));
  check([{ a: { next: null } }, { a: 1 }, {}].map(compile({ a: optional(list) })), [
    true,
    false,
    true,
  ]);
  check(compile({ a: 1 })['~standard'].validate({}).issues.length, 1);
  check(compile(matcher()([{ a: bind('a') }, (_value, { a }) => a], [_, () => 0]))({ a: 5 }), 5);
  check(
    [
      contract([Number], Number, Math.abs)(-1),
      sign('a -> a', Math.abs)(-1),
      fnTyper('n, url? -> n', Math.abs)(-1),
    ],
    [1, 1, 1],
  );
  check(
    [the(1).is(['integer', { gt: 0 }]), expects.verify({ a: 80 }, { a: expects.requiredPort })],
    [true, true],
  );
  const withRef = fromJsonSchema({
    $id: 'urn:a:b',
    items: { $ref: '#/$defs/n' },
    $defs: { n: toJsonSchema(Number) },
  });
  check([withRef([1]), withRef(['1'])], [true, false]);
  check(
    protoface({ arguments: ['other'] }, (name) => name),
    { validation: { arguments: true } },
  );
  return 'ok';
}
