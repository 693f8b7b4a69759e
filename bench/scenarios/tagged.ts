import { match as arkMatch } from 'arktype';
import { match, matcher, matchTag } from 'casewise';
import { compile } from 'casewise/compile';
import { Match } from 'effect';
import { match as tsMatch } from 'ts-pattern';
import { shuffled, type Scenario } from '../scenario.js';

type Action =
  | { type: 'add'; amount: number }
  | { type: 'remove'; id: number }
  | { type: 'rename'; length: number }
  | { type: 'move'; to: number }
  | { type: 'resize'; width: number }
  | { type: 'select'; index: number }
  | { type: 'undo'; steps: number }
  | { type: 'save'; version: number };

const FIELDS = Object.entries({
  add: 'amount',
  remove: 'id',
  rename: 'length',
  move: 'to',
  resize: 'width',
  select: 'index',
  undo: 'steps',
  save: 'version',
});

function bySwitch(action: Action): number {
  switch (action.type) {
    case 'add':
      return action.amount + 1;
    case 'remove':
      return action.id + 2;
    case 'rename':
      return action.length + 3;
    case 'move':
      return action.to + 4;
    case 'resize':
      return action.width + 5;
    case 'select':
      return action.index + 6;
    case 'undo':
      return action.steps + 7;
    case 'save':
      return action.version + 8;
  }
}

const byMatcher = () =>
  matcher.exhaustive<Action>()(
    [{ type: 'add' }, (a) => a.amount + 1],
    [{ type: 'remove' }, (a) => a.id + 2],
    [{ type: 'rename' }, (a) => a.length + 3],
    [{ type: 'move' }, (a) => a.to + 4],
    [{ type: 'resize' }, (a) => a.width + 5],
    [{ type: 'select' }, (a) => a.index + 6],
    [{ type: 'undo' }, (a) => a.steps + 7],
    [{ type: 'save' }, (a) => a.version + 8],
  );

export const tagged: Scenario = {
  name: '8-way tagged union',
  inputs: () =>
    shuffled(4096, (random, index) => {
      const [type, field] = FIELDS[random % 8];
      return { type, [field]: index };
    }),
  answer: bySwitch,
  baseline: 'switch',
  compiled: ['casewise match', 'casewise matchTag'],
  contenders: {
    switch: () => bySwitch,
    'casewise compile(matcher)': () => compile(byMatcher()),
    'casewise matcher': byMatcher,
    'casewise matchTag': () => (action: Action) =>
      matchTag(
        action,
        'type',
      )({
        add: (a) => a.amount + 1,
        remove: (a) => a.id + 2,
        rename: (a) => a.length + 3,
        move: (a) => a.to + 4,
        resize: (a) => a.width + 5,
        select: (a) => a.index + 6,
        undo: (a) => a.steps + 7,
        save: (a) => a.version + 8,
      }),
    'casewise match': () => (action: Action) =>
      match.exhaustive(action)(
        [{ type: 'add' }, (a) => a.amount + 1],
        [{ type: 'remove' }, (a) => a.id + 2],
        [{ type: 'rename' }, (a) => a.length + 3],
        [{ type: 'move' }, (a) => a.to + 4],
        [{ type: 'resize' }, (a) => a.width + 5],
        [{ type: 'select' }, (a) => a.index + 6],
        [{ type: 'undo' }, (a) => a.steps + 7],
        [{ type: 'save' }, (a) => a.version + 8],
      ),
    'arktype match': () =>
      arkMatch
        .in<Action>()
        .at('type')
        .match({
          "'add'": (a) => a.amount + 1,
          "'remove'": (a) => a.id + 2,
          "'rename'": (a) => a.length + 3,
          "'move'": (a) => a.to + 4,
          "'resize'": (a) => a.width + 5,
          "'select'": (a) => a.index + 6,
          "'undo'": (a) => a.steps + 7,
          "'save'": (a) => a.version + 8,
          default: 'assert',
        }),
    'Effect Match': () =>
      Match.type<Action>().pipe(
        Match.discriminatorsExhaustive('type')({
          add: (a) => a.amount + 1,
          remove: (a) => a.id + 2,
          rename: (a) => a.length + 3,
          move: (a) => a.to + 4,
          resize: (a) => a.width + 5,
          select: (a) => a.index + 6,
          undo: (a) => a.steps + 7,
          save: (a) => a.version + 8,
        }),
      ),
    'ts-pattern': () => (action: Action) =>
      tsMatch(action)
        .with({ type: 'add' }, (a) => a.amount + 1)
        .with({ type: 'remove' }, (a) => a.id + 2)
        .with({ type: 'rename' }, (a) => a.length + 3)
        .with({ type: 'move' }, (a) => a.to + 4)
        .with({ type: 'resize' }, (a) => a.width + 5)
        .with({ type: 'select' }, (a) => a.index + 6)
        .with({ type: 'undo' }, (a) => a.steps + 7)
        .with({ type: 'save' }, (a) => a.version + 8)
        .exhaustive(),
  },
};
