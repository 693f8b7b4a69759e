import { isArray, isObject } from '../../engine/inspect-value.js';
import { notesOf } from '../../engine/notes.js';
import type { Built } from '../../infer/pattern/built.js';
import type { AnyPattern, Hinted, Placed } from '../../infer/pattern/hint.js';
import { remarked } from '../../patterns/noted.js';

type Annotations = {
  readonly title?: string | undefined;
  readonly description?: string | undefined;
  readonly examples?: readonly unknown[] | undefined;
  readonly deprecated?: boolean | undefined;
};

/** The annotations, each with a test of its value. */
const ANNOTATIONS: Record<string, (value: unknown) => boolean> = {
  title: (value) => typeof value === 'string',
  description: (value) => typeof value === 'string',
  examples: (value) => isArray(value),
  deprecated: (value) => typeof value === 'boolean',
};

export const isAnnotation = ([name, value]: [string, unknown]): boolean =>
  Object.hasOwn(ANNOTATIONS, name) && !!ANNOTATIONS[name]?.(value);

/**
 * `pattern` in every way, with annotations that `toJsonSchema` writes out.
 *
 * @example
 * toJsonSchema(annotate(String, { description: 'A city' })).description; // => 'A city'
 */
export function annotate<const P extends AnyPattern = never, Value = unknown>(
  pattern: Hinted<Value, P>,
  annotations: Annotations,
): Built<{ same: P }> & Placed<Value, P>;
export function annotate(pattern: unknown, annotations: unknown): unknown {
  const given = Object.entries(isObject(annotations) ? annotations : {}).filter(
    ([, value]) => value !== undefined,
  );
  if (!isObject(annotations) || !given.every(isAnnotation)) {
    throw new TypeError(
      'annotate: expected { title?: string, description?: string, examples?: array, deprecated?: boolean }',
    );
  }
  const all = { ...notesOf(pattern)?.annotations, ...Object.fromEntries(given) };
  return remarked(pattern, { annotations: all });
}
