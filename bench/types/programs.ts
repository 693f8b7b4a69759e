/** The programs whose type-checking is measured, each written for casewise and for ts-pattern. */

export type Library = 'casewise' | 'ts-pattern';

const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

/** Every union has its own tags and keys, so that no match profits from another's cached work. */
const union = (id: number, size: number): string =>
  range(size)
    .map((n) => `{ type: 't${id}_${n}'; value${n}: number; label: string }`)
    .join(' | ');

function exhaustive(library: Library, cases: [pattern: string, handler: string][]): string {
  return library === 'casewise'
    ? `match.exhaustive(input)(${cases.map(([p, h]) => `[${p}, ${h}]`).join(', ')})`
    : `match(input)${cases.map(([p, h]) => `.with(${p}, ${h})`).join('')}.exhaustive()`;
}

const tagged = (library: Library, id: number, size: number): string =>
  `type U${id} = ${union(id, size)};\nexport const f${id} = (input: U${id}): number => ${exhaustive(
    library,
    range(size).map((n) => [`{ type: 't${id}_${n}' }`, `(v) => v.value${n}`]),
  )};`;

const matches = (library: Library, count: number, size: number): string =>
  [
    `import { match } from '${library}';`,
    ...range(count).map((id) => tagged(library, id, size)),
  ].join('\n');

function sixFields(library: Library): string {
  const wildcard = library === 'casewise' ? '_' : 'P._';
  const cases = [
    ...range(10).map((n) => `{ a: ${n}, b: ${n}, c: ${n}, d: ${n}, e: ${n}, f: ${n} }`),
    ...range(10).map((n) => `{ a: ${wildcard}, f: ${n} }`),
  ];
  return `import { match, ${wildcard.charAt(0)} } from '${library}';
type D = ${range(10).join(' | ')};
export const f = (input: { a: D; b: D; c: D; d: D; e: D; f: D }): number => ${exhaustive(
    library,
    cases.map((pattern) => [pattern, '(v) => v.f']),
  )};`;
}

/** Each case asks about three flags of its own, so what is left would triple with each. */
function flags(library: Library, count: number): string {
  const cases = range(count).map((n) => [
    `{ a${n}: true, b${n}: false, c${n}: true }`,
    `() => ${n}`,
  ]);
  const call =
    library === 'casewise'
      ? `match(input)(${cases.map(([p, h]) => `[${p}, ${h}]`).join(', ')}, [_, () => -1])`
      : `match(input)${cases.map(([p, h]) => `.with(${p}, ${h})`).join('')}.otherwise(() => -1)`;
  return `import { match${library === 'casewise' ? ', _' : ''} } from '${library}';
type Flags = Record<\`\${'a' | 'b' | 'c'}\${${range(count).join(' | ')}}\`, boolean>;
export const f = (input: Flags): number => ${call};`;
}

type Cases = [pattern: string, handler: string][];

const withFallback = (library: Library, cases: Cases): string =>
  library === 'casewise'
    ? `match(input)(${cases.map(([p, h]) => `[${p}, ${h}]`).join(', ')}, otherwise(() => 'other'))`
    : `match(input)${cases.map(([p, h]) => `.with(${p}, ${h})`).join('')}.otherwise(() => 'other')`;

/** Five matches of 30 to 62 cases on string literals: of a wide `string`, or of a union of `size`. */
function literals(library: Library, size?: number): string {
  const functions = range(5).map((id) => {
    const type = size
      ? range(size)
          .map((n) => `'c${id}_${n}'`)
          .join(' | ')
      : 'string';
    const cases: Cases = range(30 + 8 * id).map((n) => [`'c${id}_${n}'`, `() => 'label${n}'`]);
    return `export const f${id} = (input: ${type}): string => ${withFallback(library, cases)};`;
  });
  return [
    `import { match${library === 'casewise' ? ', otherwise' : ''} } from '${library}';`,
    ...functions,
  ].join('\n');
}

/** Twenty small matches, each on a type as a GraphQL generator writes it: wide, deep, nullable and tagged. */
function queries(library: Library): string {
  const [selected, nil] =
    library === 'casewise'
      ? ['select(not(isNil))', 'isNil']
      : ['P.select(P.nonNullable)', 'P.nullish'];
  const functions = range(20).map((id) => {
    const fields = (name: string): string =>
      range(25)
        .map((n) => `${name}${id}_${n}?: ${n % 2 ? 'string' : 'number'} | null`)
        .join('; ');
    const node = range(12)
      .map(
        (n) =>
          `{ __typename: 'Node${n}'; ${fields(`n${n}`)}; status: { __typename: 'Open' } | { __typename: 'Closed'; at: string } }`,
      )
      .join(' | ');
    const cases: Cases = [
      [`{ account: ${nil} }`, `() => 'none'`],
      [
        `{ account: { node: { __typename: 'Node3', status: { __typename: 'Closed' } } } }`,
        '({ account }) => account.node.status.at',
      ],
      [`{ account: { holder: { name: ${selected} } } }`, '(name) => name'],
    ];
    return `type Q${id} = { __typename: 'Query'; account: { __typename: 'Account'; ${fields('a')}; holder: { ${fields('h')}; name: string | null } | null; node: ${node} | null } | null };
export const f${id} = (input: Q${id}): string => ${withFallback(library, cases)};`;
  });
  const names = library === 'casewise' ? 'isNil, not, otherwise, select' : 'P';
  return [`import { match, ${names} } from '${library}';`, ...functions].join('\n');
}

export interface Program {
  readonly name: string;
  /** The most instantiations that casewise may take. `npm test` holds it to this. */
  readonly budget: number;
  readonly source: (library: Library) => string;
}

export const programs: readonly Program[] = [
  {
    name: '50 matches over 4-member unions',
    budget: 85_000,
    source: (library) => matches(library, 50, 4),
  },
  {
    name: '50 matches over 20-member unions',
    budget: 570_000,
    source: (library) => matches(library, 50, 20),
  },
  { name: '20 cases over six fields of ten values', budget: 400_000, source: sixFields },
  {
    name: '`matchTag` over 300 members',
    budget: 66_500,
    source: (library) =>
      library === 'ts-pattern'
        ? matches(library, 1, 300)
        : `import { matchTag } from 'casewise';
type U = ${union(0, 300)};
export const f = (input: U): number => matchTag(input, 'type')({ ${range(300)
            .map((n) => `t0_${n}: (v) => v.value${n}`)
            .join(', ')} });`,
  },
  {
    name: '30 to 62 literal cases on `string`',
    budget: 75_000,
    source: (library) => literals(library),
  },
  {
    name: '30 to 62 literal cases on unions of 300',
    budget: 100_000,
    source: (library) => literals(library, 300),
  },
  { name: '20 small matches on GraphQL types', budget: 120_000, source: queries },
  { name: '8 cases on independent flags', budget: 50_000, source: (library) => flags(library, 8) },
  {
    name: '16 cases on independent flags',
    budget: 128_000,
    source: (library) => flags(library, 16),
  },
];
