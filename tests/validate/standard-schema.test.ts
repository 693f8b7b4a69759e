import { sValidator } from '@hono/standard-validator';
import { initTRPC } from '@trpc/server';
import { type as ark } from 'arktype';
import { email, every, match, optional, schema, validate } from 'casewise';
import { compile } from 'casewise/compile';
import { Hono } from 'hono';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { answers } from '../support/paths.js';

const user = schema({ email, tags: optional(every(String)) });

describe.each([
  ['schema', user],
  ['a compiled schema', compile(user)],
])('%s', (_name, input) => {
  test('is a Standard Schema', () => {
    const value = { email: 'a@b.co' };
    expect(input['~standard']).toMatchObject({ version: 1, vendor: 'casewise' });
    expect(input['~standard'].validate(value).value).toBe(value);
  });

  test('validates requests in Hono', async () => {
    const app = new Hono().post('/', sValidator('json', input), (c) =>
      c.text(c.req.valid('json').email),
    );
    const post = (body) =>
      app.request('/', {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(body),
      });
    expect(await (await post({ email: 'a@b.co' })).text()).toBe('a@b.co');
    const refused = await post({ email: 'a@b.co', tags: [1] });
    expect(refused.status).toBe(400);
    expect((await refused.json()).error).toMatchObject([
      { path: ['tags', 0], message: 'expected a string, received a number' },
    ]);
  });

  test('validates inputs in tRPC', async () => {
    const t = initTRPC.create();
    const caller = t
      .router({ echo: t.procedure.input(input).query(({ input }) => input) })
      .createCaller({});
    await expect(caller.echo({ email: 'a@b.co' })).resolves.toEqual({ email: 'a@b.co' });
    await expect(caller.echo({ email: 'nope' })).rejects.toMatchObject({
      code: 'BAD_REQUEST',
      message: 'expected an email address, received a string',
    });
  });
});

describe.each([
  ['zod', z.object({ ids: z.array(z.number()) }), z.string().transform(Number)],
  ['valibot', v.object({ ids: v.array(v.number()) }), v.pipe(v.string(), v.transform(Number))],
  ['arktype', ark({ ids: 'number[]' }), ark('string').pipe(Number)],
])('a schema from %s', (name, foreign, transforming) => {
  test('is a pattern', () => {
    expect(answers({ body: foreign }, { body: { ids: [1] } })).toEqual([true]);
    expect(answers({ body: optional(foreign) }, { body: { ids: ['1'] } })).toEqual([false]);
  });

  test('reports under the full path', () => {
    const { issues } = validate({ body: [foreign] }, { body: [{ ids: [1, 'hunter2'] }] });
    expect(issues).toMatchObject([
      {
        path: ['body', 0, 'ids', 1],
        received: 'hunter2',
        expected: `a value that the ${name} schema accepts`,
      },
    ]);
    expect(issues[0].message).toContain('number');
    expect(issues[0].message).not.toContain('hunter2');
  });

  test('passes the value on unchanged', () =>
    expect(match('1')([transforming, (value) => value])).toBe('1'));
});

test.each([
  [ark("'a' | 'b'"), 'hunter2'],
  [ark('string.email'), 'hunter2'],
  [v.picklist(['a']), 'hun"ter2'],
  [v.pipe(v.string(), v.email()), 'hunter2'],
  [ark({ a: '1' }).or({ b: '2' }).or('null'), ['hunter2']],
])("a foreign message does not repeat a string's content (%#)", (foreign, value) =>
  expect(validate(foreign, value).issues[0].message).not.toContain('ter2'),
);

test('a foreign issue in a Map or Set gets a path that can be followed', () => {
  expect(validate(v.map(v.string(), v.number()), new Map([['a', true]])).issues).toMatchObject([
    { path: ['a'], received: true },
  ]);
  expect(validate(v.set(v.number()), new Set([true])).issues).toMatchObject([{ path: [] }]);
});

test.each([
  [z.string().refine(async () => true)],
  [
    v.pipeAsync(
      v.string(),
      v.checkAsync(async () => true),
    ),
  ],
])('an async schema is a TypeError (%#)', (foreign) => {
  expect(answers(foreign, 'a')).toEqual([expect.stringMatching(/^TypeError: .*async/)]);
});
