import { anything } from '../engine/anything.js';
import type { LastCase, LastPlace, Leftover } from '../infer/call/case.js';
import type { Returning } from '../infer/call/results.js';
import type { Once } from '../infer/support/inference-control.js';

/**
 * A last case, for whatever is left. With one, a misspelt, impossible or shadowed case is a compile
 * error, as in `match.exhaustive`.
 *
 * @example
 * const job = { status: 'done', id: 7 } as { status: 'queued' } | { status: 'done'; id: number };
 * match(job)([{ status: 'queued' }, () => 0], otherwise((done) => done.id)); // => 7
 */
export function otherwise<Result = unknown, Value = unknown, Known = true, Untyped = false>(
  handler: (value: Leftover<Value, Untyped>[Once<Known>], captures: {}) => Returning<Result>,
): 0 extends Once<Known> ? LastPlace<Value, Result, Untyped> : LastCase<Value, Result>[Once<Known>];
export function otherwise(handler: unknown): unknown {
  return [anything, handler];
}
