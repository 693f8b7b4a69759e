import { typeNameOf } from '../engine/inspect-pattern.js';
import { nodeOf } from '../engine/node.js';
import { DEPTH_LIMIT } from '../engine/recursion.js';
import type { Code, Issue, Message, Translate } from '../engine/issue.js';
import { causeOfType, causeOfValue, type Cause } from './codes.js';
import { typeOf } from './explain/admits-type.js';
import { noteOfUnseen } from './own-notes.js';
import { either, expectation, kindOf, lengthExpected } from './wording.js';

/** Where a value is in the whole: a chain back to the root, so that going down copies nothing. */
export interface Place {
  readonly parent: Place | undefined;
  readonly key: PropertyKey;
  readonly depth: number;
}

export const placeOf = (parent: Place | undefined, key: PropertyKey): Place => ({
  parent,
  key,
  depth: (parent?.depth ?? 0) + 1,
});

export const samePlace = (left: Place | undefined, right: Place | undefined): boolean =>
  left === right || (left?.key === right?.key && samePlace(left?.parent, right?.parent));

/**
 * - `type`: the value is of the wrong type altogether; `value`: of the right type, but refused.
 * - `postponed`: the value fails, and a later walk is to say why. It never becomes an issue.
 * - `missing` and `unexpected` are about a key; `key` is a key of a record or Map that failed.
 */
export type Reason = 'type' | 'value' | 'missing' | 'unexpected' | 'key' | 'depth' | 'postponed';

/** A failure that has not been put into words. Most that a union's alternatives make never are. */
export interface Failure {
  readonly place: Place | undefined;
  readonly received: unknown;
  readonly reason: Reason;
  /** The patterns of which the value should have matched one. */
  readonly patterns: readonly unknown[];
  /** Used in place of the wording of `patterns`. */
  readonly expected?: readonly string[];
  /** Used in place of the kind of `received`. */
  readonly came?: string;
  /** Another library's message. */
  readonly message?: string | undefined;
  /** Given where `patterns` do not tell. */
  readonly cause?: Cause;
  /** The innermost `withMessage` around it, and the innermost schema's `message` option. */
  readonly wording?: Message | undefined;
  readonly translate?: Translate | undefined;
  /** For the reason `key`, the key. */
  readonly key?: unknown;
}

export function pathOf(place: Place | undefined): PropertyKey[] {
  const path = new Array<PropertyKey>(place?.depth ?? 0);
  for (; place; place = place.parent) path[place.depth - 1] = place.key;
  return path;
}

/** Each thing that would have done, in words. */
export const expectationsOf = ({ expected, patterns }: Failure): readonly string[] =>
  expected ?? patterns.map((pattern) => expectation(pattern));

/** The kind of what came. That of an array has its length, but that of a string must not.  */
function withLength(received: unknown, code: Code): string {
  const kind = kindOf(received);
  if (kind === 'a string' && (code === 'short' || code === 'long'))
    return `${kind} that is too ${code}`;
  return kind;
}

function wordsFor(failure: Failure, code: Code): [expected: string, message: string] {
  const { reason, received } = failure;
  if (reason === 'unexpected')
    return ['no such key', `unexpected key, which holds ${kindOf(received)}`];
  if (reason === 'depth') {
    const expected = `data within the depth limit of ${DEPTH_LIMIT} levels`;
    return [expected, `expected ${expected}, received data that is deeper or cyclic`];
  }
  const { patterns } = failure;
  const wanted =
    patterns.length === 1 && !failure.expected
      ? (reason === 'value' && lengthExpected(patterns[0], typeOf(received))) ||
        expectation(patterns[0])
      : either(expectationsOf(failure));
  const expected = reason === 'key' ? `a key that is ${wanted}` : wanted;
  const came = failure.came ?? withLength(reason === 'key' ? failure.key : received, code);
  const outcome = reason === 'missing' ? 'but it is missing' : `received ${came}`;
  return [expected, failure.message ?? `expected ${expected}, ${outcome}`];
}

function causeOf({ cause, reason, patterns, received }: Failure): Cause {
  if (cause) return cause;
  if (reason === 'type') return causeOfType(patterns);
  if (reason === 'value' || reason === 'postponed') return causeOfValue(patterns, received);
  return reason === 'depth' ? [reason, DEPTH_LIMIT] : [reason];
}

const mayHaveNotes = (pattern: unknown): boolean => !typeNameOf(pattern) && !!nodeOf(pattern);

/** A failure with the notes of the patterns around it, unless it has some from further in. */
export function withNotes(
  failure: Failure,
  message: Message | undefined,
  translate: Translate | undefined,
): Failure {
  const { reason, patterns } = failure;
  const isUnseen = reason === 'missing' || reason === 'type' || reason === 'key';
  const unseen = isUnseen && patterns.some(mayHaveNotes) ? patterns : undefined;
  const wording = failure.wording ?? (unseen && noteOfUnseen('message', unseen)) ?? message;
  translate = failure.translate ?? (unseen && noteOfUnseen('translate', unseen)) ?? translate;
  return wording === undefined && !translate ? failure : { ...failure, wording, translate };
}

/** `option` is the `message` option of the call. */
function toIssueWith(failure: Failure, option: Translate | undefined): Issue {
  const [code, limit] = causeOf(failure);
  const [expected, message] = wordsFor(failure, code);
  const { place, received } = failure;
  const issue: Issue & { code: Code; limit?: number } = {
    path: pathOf(place),
    expected,
    received,
    message,
    code,
  };
  if (limit !== undefined) issue.limit = limit;
  const { wording, translate } = withNotes(failure, undefined, undefined);
  const worded =
    (typeof wording === 'function' ? wording(issue) : wording) ??
    option?.(issue) ??
    translate?.(issue);
  return worded === undefined ? issue : { ...issue, message: worded };
}

export const toIssue = (failure: Failure): Issue => toIssueWith(failure, undefined);

export const toIssues = (failures: readonly Failure[], option?: Translate): Issue[] =>
  failures.map((failure) => toIssueWith(failure, option));
