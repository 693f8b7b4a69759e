import { describe } from '../engine/describe.js';
import { notesOf } from '../engine/notes.js';
import type { Notes } from '../engine/shape.js';

const DEEPEST = 8;

/**
 * The `message` or `translate` of patterns that refused a value unseen: because its key is missing, or
 * because it is of no type that they take. Alternatives have one only if they agree on it.
 */
export function noteOfUnseen<Name extends 'message' | 'translate'>(
  name: Name,
  patterns: readonly unknown[],
  depth = 0,
): Notes[Name] {
  let shared: Notes[Name] | undefined;
  for (const pattern of patterns) {
    if (pattern === undefined || pattern === null) continue;
    const note = innermost(name, pattern, depth);
    if (note === undefined || (shared !== undefined && note !== shared)) return undefined;
    shared = note;
  }
  return shared;
}

function innermost<Name extends 'message' | 'translate'>(
  name: Name,
  pattern: unknown,
  depth: number,
): Notes[Name] {
  if (typeof pattern !== 'function' || depth > DEEPEST) return undefined;
  const shape = describe(pattern);
  const inner = (part: unknown): Notes[Name] => innermost(name, part, depth + 1);
  let found: Notes[Name] | undefined;
  if (shape.kind === 'anyOf') found = noteOfUnseen(name, shape.patterns, depth + 1);
  else if (shape.kind === 'allOf') for (const part of shape.patterns) found ??= inner(part);
  else if (shape.kind === 'bind') found = inner(shape.pattern);
  else if (shape.kind === 'check') found = inner(shape.base);
  else if (shape.kind === 'lazy') found = inner(shape.resolve());
  else if (shape.kind === 'convert')
    found = inner(shape.syntax && shape.syntax !== 'json' ? shape.to : shape.from);
  return found ?? notesOf(pattern)?.[name];
}
