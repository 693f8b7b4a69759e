import { type as ark } from 'arktype';
import { every, matches, schema, validate } from 'casewise';
import { compile } from 'casewise/compile';
import { decoder } from 'casewise/decode';
import { isMatching, P } from 'ts-pattern';
import * as v from 'valibot';
import * as z from 'zod';
import { isRecord, shuffled, type Run, type Scenario } from '../scenario.js';

export const record = (id: number) => ({
  id,
  name: `user ${id}`,
  active: id % 2 === 0,
  tags: ['a', 'b', 'c'],
  address: { city: 'Lyon', zip: '69001' },
  position: { x: id / 3, y: -id },
});

export const ours = () => ({
  id: Number,
  name: String,
  active: Boolean,
  tags: every(String),
  address: { city: String, zip: String },
  position: { x: Number, y: Number },
});

export const inValibot = () =>
  v.object({
    id: v.number(),
    name: v.string(),
    active: v.boolean(),
    tags: v.array(v.string()),
    address: v.object({ city: v.string(), zip: v.string() }),
    position: v.object({ x: v.number(), y: v.number() }),
  });

export const inZod = () =>
  z.object({
    id: z.number(),
    name: z.string(),
    active: z.boolean(),
    tags: z.array(z.string()),
    address: z.object({ city: z.string(), zip: z.string() }),
    position: z.object({ x: z.number(), y: z.number() }),
  });

/** As zod runs where code may not be generated. The setting is global, but so is each contender's process. */
export const inZodJitless = () => {
  z.config({ jitless: true });
  return inZod();
};

export const inArktype = (extra = {}) =>
  ark({
    id: 'number',
    name: 'string',
    active: 'boolean',
    tags: 'string[]',
    address: { city: 'string', zip: 'string' },
    position: { x: 'number', y: 'number' },
    ...extra,
  });

const byHand: Run = (r) =>
  isRecord(r) &&
  typeof r.id === 'number' &&
  typeof r.name === 'string' &&
  typeof r.active === 'boolean' &&
  Array.isArray(r.tags) &&
  r.tags.every((tag: unknown) => typeof tag === 'string') &&
  isRecord(r.address) &&
  typeof r.address.city === 'string' &&
  typeof r.address.zip === 'string' &&
  isRecord(r.position) &&
  typeof r.position.x === 'number' &&
  typeof r.position.y === 'number';

/** Builds a checker once, and returns the function that applies it. */
const using =
  <Checker>(build: () => Checker, check: (checker: Checker, value: unknown) => unknown) =>
  (): Run => {
    const checker = build();
    return (value) => check(checker, value);
  };

/** Runs other patterns until they have taken the spare functions that a hot one would get. */
export function useUpSpares(): void {
  for (let index = 0; index < 200; index++) {
    const pattern = { [`key${index}`]: Number };
    const [test, decode] = [schema(pattern), decoder(pattern)['~standard'].validate];
    const value = { [`key${index}`]: index };
    for (let run = 0; run < 1000; run++) if (test(value)) decode(value);
  }
}

export const valid: Scenario = {
  name: 'valid nested record',
  inputs: () => shuffled(1024, (_random, id) => record(id)),
  answer: () => true,
  baseline: 'by hand',
  compiled: ['casewise matches, inline'],
  contenders: {
    'by hand': () => byHand,
    'casewise compile(pattern)': () => compile(ours()),
    'casewise schema': () => schema(ours()),
    'casewise schema, no spares left': () => {
      useUpSpares();
      return schema(ours());
    },
    'casewise matches': using(ours, (pattern, value) => matches(pattern, value)),
    'casewise matches, inline': () => (value) =>
      matches(
        {
          id: Number,
          name: String,
          active: Boolean,
          tags: every(String),
          address: { city: String, zip: String },
          position: { x: Number, y: Number },
        },
        value,
      ),
    'arktype allows': () => inArktype().allows,
    'zod validate, compiled': using(() => z.compile(inZod()), z.validate),
    'zod validate': using(inZod, z.validate),
    'zod validate, jitless': using(inZodJitless, z.validate),
    'valibot is': using(inValibot, v.is),
    'ts-pattern isMatching': () =>
      isMatching({
        id: P.number,
        name: P.string,
        active: P.boolean,
        tags: P.array(P.string),
        address: { city: P.string, zip: P.string },
        position: { x: P.number, y: P.number },
      }),
    'ts-pattern isMatching, inline': () => (value) =>
      isMatching(
        {
          id: P.number,
          name: P.string,
          active: P.boolean,
          tags: P.array(P.string),
          address: { city: P.string, zip: P.string },
          position: { x: P.number, y: P.number },
        },
        value,
      ),
  },
};

/** Some libraries word an issue only when it is read, so every message is. */
const worded = (issues: Iterable<{ message: string }> = []): number =>
  [...issues].filter(({ message }) => message.length).length;

export const failing: Scenario = {
  name: 'record with 2 issues',
  inputs: () =>
    shuffled(256, (_random, id) => ({ ...record(id), name: id, address: { city: 'Lyon' } })),
  answer: () => 2,
  baseline: 'zod safeParse',
  contenders: {
    'casewise validate': using(
      () => schema(ours()),
      (checker, value) => {
        const result = validate(checker, value);
        return result.ok ? 0 : worded(result.issues);
      },
    ),
    arktype: using(inArktype, (checker, value) => {
      const result = checker(value);
      return result instanceof ark.errors ? worded(result) : 0;
    }),
    'zod safeParse': using(inZod, (checker, value) =>
      worded(checker.safeParse(value).error?.issues),
    ),
    'valibot safeParse': using(inValibot, (checker, value) =>
      worded(v.safeParse(checker, value).issues),
    ),
  },
};

let serial = 0;

export const building: Scenario = {
  name: 'building that schema and checking once',
  inputs: () => shuffled(16, (_random, id) => record(id)),
  answer: () => true,
  baseline: 'valibot',
  contenders: {
    'casewise schema': () => (value) => schema(ours())(value),
    'casewise compile(pattern)': () => (value) => compile(ours())(value),
    // arktype keeps every type that it has seen, so each gets an optional key of its own.
    arktype: () => (value) => inArktype({ [`key${serial++}?`]: 'string' }).allows(value),
    'zod, compiled': () => (value) => z.validate(z.compile(inZod()), value),
    zod: () => (value) => z.validate(inZod(), value),
    valibot: () => (value) => v.is(inValibot(), value),
  },
};
