import { isPrimitive, type Dictionary } from '../../engine/inspect-value.js';
import type { ForeignIssue } from '../../engine/shape.js';
import { kindOf } from '../wording.js';

/** What zod, valibot and arktype add to an issue. */
interface Details extends ForeignIssue, Dictionary {
  /** valibot: the value after the schema's transforms, and how its message prints that. */
  readonly input?: unknown;
  readonly received?: unknown;
}

/** The members in which those libraries say what was wanted. They come from the schema, not the value. */
const WANTED =
  'code type origin format expected values options pattern requirement prefix suffix includes minimum maximum keys';

/** Words of stock messages. A value that happens to hold one is not quoted by them. */
const STOCK =
  'invalid expected received input value string number array object length address must have characters';

/** A shorter piece of text counts only as a whole value and a whole word: it may be there by chance. */
const SHORTEST = 4;

/** Enough of a value to find what a message could have printed. */
const MOST_PARTS = 200;

const QUOTED = /(?<![\p{L}\p{N}])(["'`])(.+?)\1(?![\p{L}\p{N}])/gu;

/** The strings and numbers in a value, nearest first, in lower case. */
function textsIn(root: unknown): string[] {
  const parts = [root];
  for (const part of parts) {
    if (parts.length >= MOST_PARTS) break;
    if (!isPrimitive(part)) parts.push(...Object.values(part as Dictionary).slice(0, MOST_PARTS));
  }
  return parts
    .filter(
      (part) => ['string', 'number', 'bigint'].includes(typeof part) || part instanceof RegExp,
    )
    .map((part) => String(part).trim().toLowerCase());
}

/** Puts the kind of what came wherever a library is known to print the value. */
function redact({ message, input, received: printed }: Details, received: unknown): string {
  const kind = kindOf(received);
  if (typeof printed === 'string' && printed.replace(/^"|"$/g, '') === printedForm(input)) {
    message = message.replaceAll(`eceived ${printed}`, `eceived ${kind}`);
  }
  if (typeof received === 'string' && received) {
    for (const quoted of [JSON.stringify(received), `"${received}"`, `'${received}'`]) {
      message = message.replaceAll(quoted, kind);
    }
  }
  return message
    .replace(/\(was ["[{].*\)/s, `(was ${kind})`)
    .replace(/\b(got|actual) ["[{].*/s, `$1 ${kind}`);
}

const printedForm = (input: unknown): string | undefined =>
  ['string', 'number', 'bigint'].includes(typeof input) ? String(input) : undefined;

const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}]+/gu) ?? [];

/** The pieces of a text that would give it away. Single words of prose would not. */
function tellingPieces(text: string): string[] {
  const words = wordsOf(text);
  const telling = /\s/.test(text) ? words.filter((word) => /\p{N}/u.test(word)) : words;
  return [text, ...telling.filter((word) => word.length >= SHORTEST)];
}

/**
 * Another library's message, on one line, with the kind of what came where it printed the value. The
 * result is `undefined` if content may still be in it: that is, if it repeats a piece of the value, or
 * quotes anything that the schema cannot be seen to have supplied.
 */
export function withoutContent(issue: ForeignIssue, received: unknown): string | undefined {
  const details = issue as Details;
  const message = redact(details, received).replace(/\s+/g, ' ');
  const text = message.toLowerCase();
  const wanted = WANTED.split(' ').flatMap((member) => textsIn(details[member]));
  const keys = (issue.path ?? []).flatMap((step) =>
    textsIn(typeof step === 'object' ? step.key : step),
  );
  const harmless = [STOCK, ...wanted, ...keys].join(' ');

  const quoted = [...text.matchAll(QUOTED)].map((found) => found[2] as string);
  const repeated = [received, details.input, details.data]
    .flatMap(textsIn)
    .flatMap(tellingPieces)
    .filter((piece) => (piece.length < SHORTEST ? wordsOf(text) : text).includes(piece));
  return [...quoted, ...repeated].every((piece) => harmless.includes(piece)) ? message : undefined;
}
