import { validate } from 'casewise';
import { compile } from 'casewise/compile';
import { decoder, tryDecode } from 'casewise/decode';
import { expect } from 'vitest';
import { answers } from './paths.js';

/** What a value decodes to, or its messages, once every way to decode and to match has agreed. */
export function decoded(pattern, value) {
  const result = tryDecode(pattern, value);
  expect(answers(pattern, value)).toEqual([result.ok]);
  const messagesOf = ({ issues }) =>
    issues?.map(({ path, message }) => (path.length ? `${path.join('.')}: ${message}` : message));
  expect(messagesOf(validate(pattern, value))).toEqual(messagesOf(result));
  for (const each of [decoder(pattern), compile(decoder(pattern))]) {
    const standard = each['~standard'].validate(value);
    expect([standard.value, messagesOf(standard)]).toStrictEqual([
      result.value,
      messagesOf(result),
    ]);
  }
  return result.ok ? result.value : { refused: messagesOf(result) };
}
