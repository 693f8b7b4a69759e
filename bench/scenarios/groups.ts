import { anyOf, match } from 'casewise';
import { match as tsMatch } from 'ts-pattern';
import type { Run, Scenario } from '../scenario.js';
import { tagged } from './tagged.js';

const bySwitch: Run = (action) => {
  switch (action.type) {
    case 'add':
    case 'remove':
    case 'rename':
      return 'edit';
    case 'move':
    case 'resize':
    case 'select':
      return 'layout';
    case 'undo':
    case 'save':
      return 'history';
  }
};

export const groups: Scenario = {
  name: '8 tags in 3 groups',
  inputs: tagged.inputs,
  answer: bySwitch,
  baseline: 'switch',
  compiled: ['casewise match'],
  contenders: {
    switch: () => bySwitch,
    'casewise match': () => (action: { type: string }) =>
      match(action)(
        [{ type: anyOf('add', 'remove', 'rename') }, () => 'edit'],
        [{ type: anyOf('move', 'resize', 'select') }, () => 'layout'],
        [{ type: anyOf('undo', 'save') }, () => 'history'],
      ),
    'ts-pattern': () => (action) =>
      tsMatch(action)
        .with({ type: 'add' }, { type: 'remove' }, { type: 'rename' }, () => 'edit')
        .with({ type: 'move' }, { type: 'resize' }, { type: 'select' }, () => 'layout')
        .with({ type: 'undo' }, { type: 'save' }, () => 'history')
        .run(),
  },
};
