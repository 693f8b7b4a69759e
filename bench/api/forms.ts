/** Every way in which the manual, or a peer's, asks a schema about a value. */
import type { Library } from './dialects.js';

export interface Form {
  readonly library: Library;
  /** What is built once from the schema `s`. */
  readonly build?: string;
  /** Whether `x` passes `s`. */
  readonly ask: string;
}

const STANDARD = `!s['~standard'].validate(x).issues`;

export const FORMS: Record<string, Form> = {
  zod: { library: 'zod', ask: 's.safeParse(x).success' },
  valibot: { library: 'valibot', ask: 'v.safeParse(s, x).success' },
  'valibot is': { library: 'valibot', ask: 'v.is(s, x)' },
  decode: { library: 'casewise', ask: '(d.decode(s, x), true)' },
  tryDecode: { library: 'casewise', ask: 'd.tryDecode(s, x).ok' },
  parse: { library: 'casewise', ask: '(c.parse(s, x), true)' },
  validate: { library: 'casewise', ask: 'c.validate(s, x).ok' },
  matches: { library: 'casewise', ask: 'c.matches(s, x)' },
  schema: { library: 'casewise', build: 'c.schema(s)', ask: STANDARD },
  'compile(schema)': { library: 'casewise', build: 'compile(c.schema(s))', ask: STANDARD },
  decoder: { library: 'casewise', build: 'd.decoder(s)', ask: STANDARD },
  'tryDecode(decoder)': { library: 'casewise', build: 'd.decoder(s)', ask: 'd.tryDecode(s, x).ok' },
  'compile(decoder)': { library: 'casewise', build: 'compile(d.decoder(s))', ask: STANDARD },
  'tryDecode(compile(decoder))': {
    library: 'casewise',
    build: 'compile(d.decoder(s))',
    ask: 'd.tryDecode(s, x).ok',
  },
};
