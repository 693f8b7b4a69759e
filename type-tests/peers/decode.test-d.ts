import { sValidator } from '@hono/standard-validator';
import { initTRPC } from '@trpc/server';
import { every, integer, match, optional, schema, select, text, type Infer } from 'casewise';
import { compile } from 'casewise/compile';
import { convert, decode, decoder, fromText, withDefault } from 'casewise/decode';
import { withJsonSchema } from 'casewise/json-schema';
import { Hono } from 'hono';
import { expectAssignable, expectType } from 'tsd';
import * as z from 'zod';

declare const input: unknown;

const length = convert(String, (text) => text.length);
const search = fromText({
  q: text(1),
  page: withDefault(integer, 1),
  tags: every(String),
  since: optional(Date),
});
type Search = { q: string; page: number; tags: string[]; since?: Date | undefined };

expectAssignable<Infer<typeof search>>(new URLSearchParams());
match(new URLSearchParams())([
  fromText({ page: select(integer) }),
  (page) => expectType<number>(page),
]);

expectType<{ a: number }>(decode({ a: z.string().transform(Number) }, input));
expectType<number>(decode(schema(z.string().transform(Number)), input));

const query = compile(withJsonSchema(decoder(search)));
new Hono().get('/', sValidator('query', query), (c) => {
  expectType<Search>(c.req.valid('query'));
  return c.text('');
});

const t = initTRPC.create();
const router = t.router({ size: t.procedure.input(decoder(length)).query(({ input }) => input) });
expectType<Promise<number>>(router.createCaller({}).size('abc'));
