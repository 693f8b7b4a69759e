import { inspect } from 'node:util';
import { sValidator } from '@hono/standard-validator';
import { type as ark } from 'arktype';
import { assert, match, minLength, parse, schema, validate, ValidationError } from 'casewise';
import { compile } from 'casewise/compile';
import { contract, fnTyper, sign } from 'casewise/contract';
import { fromJsonSchema, withJsonSchema } from 'casewise/json-schema';
import { expects } from 'casewise/rules';
import { Schema } from 'effect';
import { Hono } from 'hono';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';

const SECRET = 'hunter2';
const shown = (thing) => inspect(thing, { depth: 9 }) + JSON.stringify(thing);

function thrownBy(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown');
}

test.each([
  ['parse', () => parse({ password: minLength(12) }, { password: SECRET })],
  ['assert', () => assert(Number, SECRET)],
  ['expects', () => expects.verify({ port: SECRET }, { port: expects.requiredPort })],
  ['an argument', () => contract([Number], Number, Math.abs)(SECRET)],
  ['a result', () => contract([], Number, () => SECRET)()],
  ['sign', () => sign('number -> number', Math.abs)(SECRET)],
  ['fnTyper', () => fnTyper('n -> n', Math.abs)(SECRET)],
])('the error for %s holds the value without showing it', (_name, run) => {
  const error = thrownBy(run);
  expect(shown(error)).not.toContain(SECRET);
  expect(error.issues[0].received).toBe(SECRET);
});

test('validate lists the value, and an error made from its issues does not', () => {
  const { issues } = validate(Number, SECRET);
  expect(shown(new ValidationError(issues))).not.toContain(SECRET);
  expect(Object.keys(issues[0])).toEqual(['path', 'expected', 'received', 'message', 'code']);
});

test('a MatchError shows no more than its preview', () => {
  const value = { note: 'x'.repeat(300), password: SECRET };
  const error = thrownBy(() => match(value)([1, () => 0]));
  expect(shown(error)).not.toContain(SECRET);
  expect(error.value).toBe(value);
});

test.each([
  ['schema', schema(Number)],
  ['compile', compile(Number)],
  ['withJsonSchema', withJsonSchema(Number)],
  ['fromJsonSchema', fromJsonSchema({ type: 'number' })],
])('the Standard Schema result of %s holds the value without showing it', (_name, standard) => {
  const result = standard['~standard'].validate(SECRET);
  expect(shown(result)).not.toContain(SECRET);
  expect(result.issues[0].received).toBe(SECRET);
});

test('Hono does not send back a cookie', async () => {
  const app = new Hono().get('/', sValidator('header', schema({ cookie: minLength(99) })));
  const response = await app.request('/', { headers: { cookie: SECRET } });
  expect(response.status).toBe(400);
  expect(await response.text()).not.toContain(SECRET);
});

const saying = (word) => ({
  '~standard': {
    version: 1,
    vendor: 'other',
    validate: (value) => ({ issues: [{ message: word(value) }] }),
  },
});
const reversed = (text) => [...text].reverse().join('');
const taken = { error: ({ input }) => `${input} is taken` };
const messageOf = (foreign, value) => validate(foreign, value).issues[0].message;

describe("another library's message", () => {
  test.each([
    [v.pipe(v.string(), v.trim(), v.email()), ' hunter2 ', /hunter/],
    [v.pipe(v.string(), v.toUpperCase(), v.email()), SECRET, /HUNTER/],
    [v.pipe(v.string(), v.transform(reversed), v.email()), SECRET, /retnuh/],
    [v.pipe(v.string(), v.transform(Number), v.minValue(1000)), '731', /731/],
    [
      v.pipe(
        v.string(),
        v.trim(),
        v.check(
          () => false,
          ({ input }) => `no ${input}`,
        ),
      ),
      ' hunter2',
      /hunter/,
    ],
    [ark('string.trim').to('string.email'), ' hunter2 ', /hunter/],
    [ark('string.numeric.parse').to('number > 99999'), '7319', /7319/],
    [ark('string.numeric.parse').to('number > 99999'), '731', /731/],
    [
      z
        .string()
        .trim()
        .toLowerCase()
        .refine(() => false, taken),
      ' HUNTER2 ',
      /hunter/,
    ],
    [
      z.object({ name: z.string() }).refine(() => false, { error: ({ input }) => input.name }),
      { name: SECRET },
      /hunter/,
    ],
    [Schema.toStandardSchemaV1(Schema.Trim.check(Schema.isMinLength(12))), ' hunter2 ', /hunter/],
    [saying((text) => `too small (was ${Number(text)})`), '731', /731/],
    [saying((text) => `bad value '${btoa(text)}'`), SECRET, /aHVud/],
    [
      saying((text) => `cannot log in with ${new URL(text).password}`),
      'pg://app:hunter2@db',
      /hunter/,
    ],
  ])('quotes no content, even after a transform (%#)', (foreign, value, content) =>
    expect(messageOf(foreign, value)).not.toMatch(content),
  );

  test.each([
    [z.email(), 'invalid-email', 'Invalid email address'],
    [z.enum(['on', 'off']), SECRET, 'Invalid option: expected one of "on"|"off"'],
    [
      z.string().max(9),
      'I have expected too many characters',
      'Too big: expected string to have <=9 characters',
    ],
    [z.string().min(12, "That's too short, isn't it"), SECRET, "That's too short, isn't it"],
    [z.strictObject({}), { extra: SECRET }, 'Unrecognized key: "extra"'],
    [v.pipe(v.string(), v.trim(), v.email()), ' hunter2', 'Invalid email: Received a string'],
    [v.pipe(v.string(), v.minLength(12)), SECRET, 'Invalid length: Expected >=12 but received 7'],
    [ark("'on' | 'off'"), SECRET, 'must be "off" or "on"'],
    [ark('string >= 12'), SECRET, 'must be at least 12 characters'],
    [saying(() => 'Pick another'), SECRET, 'Pick another'],
  ])('is kept where it is safe (%#)', (foreign, value, message) =>
    expect(messageOf(foreign, value)).toBe(message),
  );

  test('is replaced where it is not', () =>
    expect(
      messageOf(
        saying((text) => `no ${text}`),
        SECRET,
      ),
    ).toBe('expected a value that the other schema accepts, received a string'));
});
