import { match } from 'casewise';
import { match as tsMatch } from 'ts-pattern';
import type { Run, Scenario } from '../scenario.js';
import { tagged } from './tagged.js';

/** An enum as it is when another module has it: an object, whose members no bundler has written in. */
const Kind = Object.fromEntries(
  ['Add', 'Remove', 'Rename', 'Move', 'Resize', 'Select', 'Undo', 'Save'].map((name) => [
    name,
    name.toLowerCase(),
  ]),
);

const bySwitch: Run = (action) => {
  switch (action.type) {
    case Kind.Add:
      return action.amount + 1;
    case Kind.Remove:
      return action.id + 2;
    case Kind.Rename:
      return action.length + 3;
    case Kind.Move:
      return action.to + 4;
    case Kind.Resize:
      return action.width + 5;
    case Kind.Select:
      return action.index + 6;
    case Kind.Undo:
      return action.steps + 7;
    case Kind.Save:
      return action.version + 8;
  }
};

export const enums: Scenario = {
  name: '8 enum members',
  inputs: tagged.inputs,
  answer: tagged.answer,
  baseline: 'switch',
  compiled: ['casewise match'],
  contenders: {
    switch: () => bySwitch,
    'casewise match': () => (action: Record<string, number>) =>
      match(action)(
        [{ type: Kind.Add }, (a) => a.amount + 1],
        [{ type: Kind.Remove }, (a) => a.id + 2],
        [{ type: Kind.Rename }, (a) => a.length + 3],
        [{ type: Kind.Move }, (a) => a.to + 4],
        [{ type: Kind.Resize }, (a) => a.width + 5],
        [{ type: Kind.Select }, (a) => a.index + 6],
        [{ type: Kind.Undo }, (a) => a.steps + 7],
        [{ type: Kind.Save }, (a) => a.version + 8],
      ),
    'ts-pattern': () => (action) =>
      tsMatch(action)
        .with({ type: Kind.Add }, (a) => a.amount + 1)
        .with({ type: Kind.Remove }, (a) => a.id + 2)
        .with({ type: Kind.Rename }, (a) => a.length + 3)
        .with({ type: Kind.Move }, (a) => a.to + 4)
        .with({ type: Kind.Resize }, (a) => a.width + 5)
        .with({ type: Kind.Select }, (a) => a.index + 6)
        .with({ type: Kind.Undo }, (a) => a.steps + 7)
        .with({ type: Kind.Save }, (a) => a.version + 8)
        .run(),
  },
};
