import { type as ark } from 'arktype';
import { every, integer, optional, text } from 'casewise';
import { compile } from 'casewise/compile';
import { decoder, fromText, withDefault } from 'casewise/decode';
import * as v from 'valibot';
import * as z from 'zod';
import { shuffled, type Run, type Scenario } from '../scenario.js';
import { inArktype, inValibot, inZod, inZodJitless, ours, record, useUpSpares } from './records.js';

/** Each library is asked as a framework asks it: through Standard Schema. */
const standard =
  (
    build: () => { '~standard': { validate: (value: unknown) => unknown } },
    read = (input) => input,
  ) =>
  (): Run => {
    const schema = build()['~standard'];
    return (input) => {
      const { value } = schema.validate(read(input)) as { value: Record<string, unknown> };
      return value.extra === undefined && (value.id ?? value.page);
    };
  };

export const decodedRecord: Scenario = {
  name: 'decoding that record',
  inputs: () => shuffled(1024, (_random, id) => ({ ...record(id), extra: true })),
  answer: ({ id }) => id,
  baseline: 'zod',
  contenders: {
    'casewise decoder': standard(() => decoder(ours())),
    'casewise decoder, no spares left': standard(() => {
      useUpSpares();
      return decoder(ours());
    }),
    'casewise compile(decoder)': standard(() => compile(decoder(ours()))),
    arktype: standard(() => inArktype().onDeepUndeclaredKey('delete')),
    zod: standard(inZod),
    'zod, jitless': standard(inZodJitless),
    valibot: standard(inValibot),
  },
};

const search = () =>
  fromText({
    q: text(1, 80),
    page: withDefault(integer, 1),
    tags: every(String),
    since: optional(Date),
  });

/** The peers take no `URLSearchParams`, so their users write this. */
const entries = (query: URLSearchParams) => ({
  ...Object.fromEntries(query),
  tags: query.getAll('tags'),
});

export const decodedQuery: Scenario = {
  name: 'decoding a query string',
  inputs: () =>
    shuffled(256, (_random, id) => `q=tea&page=${id}&tags=a&tags=b&since=2024-01-31&extra=x`).map(
      (query) => new URLSearchParams(query as string),
    ),
  answer: (query) => Number(query.get('page')),
  baseline: 'zod',
  contenders: {
    'casewise decoder': standard(() => decoder(search())),
    'casewise compile(decoder)': standard(() => compile(decoder(search()))),
    arktype: standard(
      () =>
        ark({
          q: '1 <= string <= 80',
          page: 'string.integer.parse = "1"',
          tags: 'string[]',
          'since?': 'string.date.iso.parse',
          '+': 'delete',
        }),
      entries,
    ),
    zod: standard(
      () =>
        z.object({
          q: z.string().min(1).max(80),
          page: z.coerce.number().int().default(1),
          tags: z.array(z.string()),
          since: z.coerce.date().optional(),
        }),
      entries,
    ),
    valibot: standard(
      () =>
        v.object({
          q: v.pipe(v.string(), v.minLength(1), v.maxLength(80)),
          page: v.pipe(v.optional(v.string(), '1'), v.transform(Number), v.integer()),
          tags: v.array(v.string()),
          since: v.optional(
            v.pipe(
              v.string(),
              v.isoDate(),
              v.transform((day) => new Date(day)),
            ),
          ),
        }),
      entries,
    ),
  },
};
