import {
  _,
  match,
  matcher,
  matchTag,
  optional,
  parse,
  record,
  schema,
  startsWith,
  type Infer,
} from 'casewise';
import { expectType } from 'tsd';
import * as z from 'zod';

export const text = (value: string | Buffer) =>
  match.exhaustive(value)([Buffer, (bytes) => bytes.toString()], [String, (text) => text]);

expectType<string | undefined>(parse({ PORT: optional(String) }, process.env).PORT);
expectType<Record<number, string>>(parse(record(Number, String), JSON.parse('{}')));

// A key may be missing if its schema takes `undefined`. An item may not.
export const note = schema({
  note: z.string().optional(),
  id: z.string(),
  list: [z.string().optional()],
});
export const sample: Infer<typeof note> = { id: '', list: [undefined] };
// @ts-expect-error -- the item is missing
export const short: Infer<typeof note> = { id: '', list: [] };

// Each of these can be exported without an annotation.
export const onText = matcher<string>();
export const onShape = matchTag({ kind: 'dot' } as const, 'kind');
export const counting = match.returns<number>();
export const aliases = [match, matcher, startsWith('a')] as const;
export const present = <Type>(value: Type | null) =>
  match(value)([null, () => 0], [_, (there) => there]);
