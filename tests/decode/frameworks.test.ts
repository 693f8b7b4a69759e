import { sValidator } from '@hono/standard-validator';
import { FieldApi, FormApi } from '@tanstack/form-core';
import { initTRPC } from '@trpc/server';
import { email, every, gte, integer, allOf, text, when, withMessage } from 'casewise';
import { compile } from 'casewise/compile';
import { decoder, fromText, withDefault } from 'casewise/decode';
import { withJsonSchema } from 'casewise/json-schema';
import { Hono } from 'hono';
import { describe, expect, test } from 'vitest';

const search = decoder(fromText({ page: withDefault(integer, 1), tags: every(String) }));

describe.each([
  ['a decoder', search],
  ['a compiled one', compile(search)],
  ['a described one', compile(withJsonSchema(search))],
])('%s', (_name, input) => {
  test('decodes a query in Hono', async () => {
    const app = new Hono().get('/', sValidator('query', input), (c) =>
      c.json(c.req.valid('query')),
    );
    const response = await app.request('/?page=2&tags=a&admin=1');
    expect(await response.json()).toEqual({ page: 2, tags: ['a'] });
    expect((await app.request('/?page=x&tags=a')).status).toBe(400);
  });

  test('decodes an input in tRPC', async () => {
    const t = initTRPC.create();
    const router = t.router({ find: t.procedure.input(input).query(({ input }) => input) });
    expect(await router.createCaller({}).find({ tags: 'a' })).toEqual({ page: 1, tags: ['a'] });
  });
});

test('a whole form in French, in TanStack Form', async () => {
  const french = ({ code, limit }) =>
    ({
      missing: 'Ce champ est obligatoire',
      email: 'Adresse invalide',
      short: `Au moins ${limit} caractères`,
      min: `Au moins ${limit}`,
    })[code];
  const fields = {
    name: withMessage(text(1), 'Votre nom ?'),
    city: text(1),
    email,
    age: allOf(integer, gte(18)),
    password: text(8),
    again: String,
  };
  const rule = { message: 'Les mots de passe diffèrent', path: ['again'] };
  const signUp = decoder(fromText(when(fields, (form) => form.password === form.again, rule)), {
    message: french,
  });
  const errorsFor = async (defaultValues) => {
    const form = new FormApi({ defaultValues, validators: { onSubmit: signUp } });
    form.mount();
    const inputs = Object.keys(fields).map((name) => new FieldApi({ form, name }));
    for (const input of inputs) input.mount();
    await form.handleSubmit();
    return inputs.map((input) => input.getMeta().errors[0]?.message ?? '');
  };
  expect(
    await errorsFor({ name: '', city: '', email: 'x', age: '17', password: 'abc', again: '' }),
  ).toEqual([
    'Votre nom ?',
    'Ce champ est obligatoire',
    'Adresse invalide',
    'Au moins 18',
    'Au moins 8 caractères',
    '',
  ]);
  const valid = { name: 'A', city: 'B', email: 'a@b.fr', age: '18', password: '12345678' };
  expect((await errorsFor({ ...valid, again: '1' })).at(-1)).toBe(rule.message);
  expect((await errorsFor({ ...valid, again: valid.password })).join('')).toBe('');
});
