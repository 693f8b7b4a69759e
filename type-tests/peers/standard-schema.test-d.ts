import { sValidator } from '@hono/standard-validator';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { initTRPC } from '@trpc/server';
import { type as ark } from 'arktype';
import { every, match, schema } from 'casewise';
import { withJsonSchema } from 'casewise/json-schema';
import { Hono } from 'hono';
import { expectAssignable, expectType } from 'tsd';
import * as v from 'valibot';
import * as z from 'zod';

type User = { name: string; tags: string[] };
const user = schema({ name: String, tags: every(String) });
expectAssignable<StandardSchemaV1<User, User>>(user);
expectAssignable<StandardSchemaV1<User> & StandardJSONSchemaV1<User>>(withJsonSchema(user));

new Hono().post(
  '/',
  sValidator('json', user),
  (c) => (expectType<User>(c.req.valid('json')), c.text('')),
);
initTRPC
  .create()
  .procedure.input(user)
  .query(({ input }) => expectType<User>(input));

// A foreign schema narrows to its input, and covers nothing.
declare const input: unknown;
match(input)([
  { a: z.string().transform(Number), b: v.array(v.number()), c: ark({ d: 'boolean' }), e: z.any() },
  (value) => expectType<{ a: string; b: number[]; c: { d: boolean }; e?: unknown }>(value),
]);
// @ts-expect-error -- it might ask more than its type shows
match.exhaustive(String(input))([z.string(), () => 0]);
// @ts-expect-error -- the same for one that is a function
match.exhaustive(String(input))([ark('string'), () => 0]);
