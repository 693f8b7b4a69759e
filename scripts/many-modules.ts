/** A made-up application of thirty modules, with three small matches in each. */

const WORDS =
  `account basket cart coupon delivery device draft expense invoice invite ledger message note order page
  payment plan price profile quote refund report review search session ticket upload user wallet webhook`.split(
    /\s+/,
  );

const title = (word: string): string => word[0].toUpperCase() + word.slice(1);

/** With `enums`, the second match of each module is on the members of one. */
function moduleFor(word: string, index: number, enums: boolean): string {
  const [name, other] = [title(word), WORDS[(index * 7 + 3) % WORDS.length]];
  const member = (key: string): string => (enums ? `Action.${title(key)}` : `'${key}'`);
  return `import { anyOf, match, otherwise, select } from 'casewise';
import { Action } from './action.js';

export const label${name} = (${word}) =>
  match.exhaustive(${word})(
    [{ status: 'loading' }, () => 'Loading the ${word}'],
    [{ status: anyOf('failed', 'expired') }, ({ reason }) => reason],
    [{ status: 'ready' }, ({ ${other} }) => ${other}.name],
  );

export const reduce${name} = (state, action) =>
  match(action)(
    [{ type: ${member('add')} }, ({ ${word} }) => [...state, ${word}]],
    [{ type: ${member('remove')} }, ({ id }) => state.filter((each) => each.id !== id)],
    [{ type: ${member('clear')} }, () => []],
    otherwise(() => state),
  );

export const read${name} = (reply) =>
  match(reply)(
    [{ status: 200, body: { ${word}: select(Object) } }, (found) => found],
    [{ status: ${400 + index}, error: String }, ({ error }) => error],
    otherwise(() => null),
  );`;
}

/** The text of each module, by its path. */
export const manyModules = (enums: boolean): Record<string, string> => ({
  './index.js': WORDS.map((word) => `export * from './${word}.js';`).join('\n'),
  './action.js': `export const Action = { Add: 'add', Remove: 'remove', Clear: 'clear' };`,
  ...Object.fromEntries(
    WORDS.map((word, index) => [`./${word}.js`, moduleFor(word, index, enums)]),
  ),
});
