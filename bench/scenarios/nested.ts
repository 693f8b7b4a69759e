import { _, bind, match, otherwise } from 'casewise';
import { match as tsMatch, P } from 'ts-pattern';
import { isRecord, shuffled, type Run, type Scenario } from '../scenario.js';

/** This trusts its input: it throws on `null`, and takes an array or a function for an object. */
const byHand: Run = (reply) => {
  if (reply.status === 200) {
    const { user, items } = reply.body ?? {};
    if (typeof user?.name === 'string' && typeof user.age === 'number')
      return user.name.length + user.age;
    if (Array.isArray(items) && typeof items[0]?.id === 'number') return items[0].id;
  }
  if (reply.status === 500 && typeof reply.error?.code === 'number') return -reply.error.code;
  return 0;
};

/** This gives the patterns' answer for those too. */
const withChecks: Run = (reply) => {
  if (!isRecord(reply)) return 0;
  if (reply.status === 200 && isRecord(reply.body)) {
    const { user, items } = reply.body;
    if (isRecord(user) && typeof user.name === 'string' && typeof user.age === 'number')
      return user.name.length + user.age;
    if (Array.isArray(items) && isRecord(items[0]) && typeof items[0].id === 'number')
      return items[0].id;
  }
  if (reply.status === 500 && isRecord(reply.error) && typeof reply.error.code === 'number')
    return -reply.error.code;
  return 0;
};

export const nested: Scenario = {
  name: 'nested patterns with captures',
  inputs: () =>
    shuffled(
      4096,
      (random, n) =>
        [
          { status: 200, body: { user: { name: 'Ada', age: n } } },
          { status: 200, body: { items: [{ id: n }, { id: 0 }] } },
          { status: 500, error: { code: n + 1 } },
          { status: 404 },
        ][random % 4],
    ),
  answer: byHand,
  baseline: 'by hand',
  compiled: ['casewise match'],
  contenders: {
    'by hand': () => byHand,
    'by hand, checking each object': () => withChecks,
    'casewise match': () => (reply: unknown) =>
      match(reply)(
        [
          { status: 200, body: { user: { name: bind('name', String), age: bind('age', Number) } } },
          (_reply, { name, age }) => name.length + age,
        ],
        [
          { status: 200, body: { items: [{ id: bind('id', Number) }, ..._] } },
          (_reply, { id }) => id,
        ],
        [{ status: 500, error: { code: bind('code', Number) } }, (_reply, { code }) => -code],
        otherwise(() => 0),
      ),
    'ts-pattern': () => (reply: unknown) =>
      tsMatch(reply)
        .with(
          {
            status: 200,
            body: { user: { name: P.string.select('name'), age: P.number.select('age') } },
          },
          ({ name, age }) => name.length + age,
        )
        .with(
          { status: 200, body: { items: [{ id: P.number.select('id') }, ...P.array()] } },
          ({ id }) => id,
        )
        .with({ status: 500, error: { code: P.number.select('code') } }, ({ code }) => -code)
        .otherwise(() => 0),
  },
};
