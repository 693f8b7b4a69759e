import { match as arkMatch } from 'arktype';
import { _, anyOf, bind, match, matcher, type Case } from 'casewise';
import { compile } from 'casewise/compile';
import { Match } from 'effect';
import { match as tsMatch, P } from 'ts-pattern';
import { shuffled, type Run, type Scenario } from '../scenario.js';

function statusBySwitch(status: number): string {
  switch (status) {
    case 200:
      return 'ok';
    case 301:
    case 302:
      return 'moved';
    case 404:
      return 'missing';
    case 500:
      return 'broken';
    default:
      return 'other';
  }
}

const statusMatcher = () =>
  matcher<number>()(
    [200, () => 'ok'],
    [anyOf(301, 302), () => 'moved'],
    [404, () => 'missing'],
    [500, () => 'broken'],
    [_, () => 'other'],
  );

export const literals: Scenario = {
  name: 'literal cases',
  inputs: () => shuffled(4096, (random) => [200, 301, 302, 404, 500, 418][random % 6]),
  answer: statusBySwitch,
  baseline: 'switch',
  compiled: ['casewise match'],
  contenders: {
    switch: () => statusBySwitch,
    'casewise compile(matcher)': () => compile(statusMatcher()),
    'casewise matcher': statusMatcher,
    'casewise match': () => (status: number) =>
      match(status)(
        [200, () => 'ok'],
        [anyOf(301, 302), () => 'moved'],
        [404, () => 'missing'],
        [500, () => 'broken'],
        [_, () => 'other'],
      ),
    'arktype match': () =>
      arkMatch({
        '200': () => 'ok',
        '301 | 302': () => 'moved',
        '404': () => 'missing',
        '500': () => 'broken',
        default: () => 'other',
      }),
    'Effect Match': () =>
      Match.type<number>().pipe(
        Match.when(200, () => 'ok'),
        Match.whenOr(301, 302, () => 'moved'),
        Match.when(404, () => 'missing'),
        Match.when(500, () => 'broken'),
        Match.orElse(() => 'other'),
      ),
    'ts-pattern': () => (status: number) =>
      tsMatch(status)
        .with(200, () => 'ok')
        .with(301, 302, () => 'moved')
        .with(404, () => 'missing')
        .with(500, () => 'broken')
        .otherwise(() => 'other'),
  },
};

function commandByHand(words: unknown[]): number {
  const [first, ...others] = words;
  if (first === 'sum' && others.every((word) => typeof word === 'number')) return others.length;
  const target = words.at(-1);
  return first === 'copy' && others.length && typeof target === 'string'
    ? others.slice(0, -1).length + target.length
    : -1;
}

const commandMatcher = () =>
  matcher<unknown[]>()(
    [['sum', ...bind('terms', Number)], (_words, { terms }) => terms.length],
    [
      ['copy', ...bind('files'), bind('target', String)],
      (_words, { files, target }) => files.length + target.length,
    ],
    [_, () => -1],
  );

export const spreads: Scenario = {
  name: 'spreads with captures',
  inputs: () =>
    shuffled(
      1024,
      (random) => [['sum', 1, 2, 3, 4, 5, 6], ['copy', 'a', 'b', 'c', 'to/'], ['quit']][random % 3],
    ),
  answer: commandByHand,
  baseline: 'by hand',
  compiled: ['casewise match'],
  contenders: {
    'by hand': () => commandByHand,
    'casewise compile(matcher)': () => compile(commandMatcher()),
    'casewise matcher': commandMatcher,
    'casewise match': () => (words: unknown[]) =>
      match(words)(
        [['sum', ...bind('terms', Number)], (_words, { terms }) => terms.length],
        [
          ['copy', ...bind('files'), bind('target', String)],
          (_words, { files, target }) => files.length + target.length,
        ],
        [_, () => -1],
      ),
    'ts-pattern': () => (words: unknown[]) =>
      tsMatch(words)
        .with(['sum', ...P.array(P.number.select('terms'))], ({ terms }) => terms.length)
        .with(
          ['copy', ...P.array(P.select('files')), P.string.select('target')],
          ({ files, target }) => files.length + target.length,
        )
        .otherwise(() => -1),
  },
};

type Event = { type: string; value: number };

const HANDLERS = Array.from(
  { length: 200 },
  (_item, n) => [`event${n}`, ({ value }: Event) => value + n] as const,
);

const wideMatcher = () =>
  matcher<Event>()(...HANDLERS.map(([type, handler]): Case<Event> => [{ type }, handler]));

export const wide: Scenario = {
  name: '200 cases',
  inputs: () => shuffled(4096, (random, value) => ({ type: `event${random % 200}`, value })),
  answer: ({ type, value }: Event) => value + Number(type.slice(5)),
  baseline: 'Map of handlers',
  contenders: {
    'Map of handlers': () => {
      const table = new Map<string, Run>(HANDLERS);
      return (event: Event) => table.get(event.type)?.(event);
    },
    'casewise compile(matcher)': () => compile(wideMatcher()),
    'casewise matcher': wideMatcher,
    'arktype match': () =>
      arkMatch.at('type').match({
        ...Object.fromEntries(HANDLERS.map(([type, handler]) => [`'${type}'`, handler])),
        default: 'assert',
      } as never) as Run,
    'Effect Match': () =>
      Match.type<Event>().pipe(
        Match.discriminatorsExhaustive('type')(Object.fromEntries(HANDLERS)),
      ),
    'ts-pattern': () => (event: Event) =>
      HANDLERS.reduce(
        (chain, [type, handler]) => chain.with({ type }, handler) as never,
        tsMatch<Event, number>(event),
      ).run(),
  },
};
