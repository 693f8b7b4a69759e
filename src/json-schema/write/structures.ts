import { describe, isNothing, isWildcard } from '../../engine/describe.js';
import { notesOf } from '../../engine/notes.js';
import type { Keywords, Shape } from '../../engine/shape.js';
import { acceptsMissing } from '../../engine/test.js';
import { layoutOf } from '../../plan/array-layout.js';
import type { Path } from '../../plan/find-tags.js';
import { STAYS_OPEN, TO_CLOSE } from './closing.js';
import { inexpressible } from './inexpressible.js';
import type { Writing } from './settings.js';

export function writeObject(
  writing: Writing,
  { fields, rest }: Extract<Shape, { kind: 'object' }>,
  path: Path,
): Keywords {
  const listed = fields.filter(([key]) => typeof key === 'string' || !writing.settings.loose);
  const properties = listed.map(([key, field]) => {
    if (typeof key === 'symbol') throw inexpressible('a symbol key', [...path, key]);
    return [key, writing.writePlace(field, [...path, key])] as const;
  });
  const required = listed.filter(([, field]) => isRequired(writing, field)).map(([key]) => key);
  const closes = writing.settings.closed && writing.mode !== 'condition';
  const others = rest && describe(rest.guard);
  return {
    type: 'object',
    ...(properties.length && { properties: Object.fromEntries(properties) }),
    ...(required.length && { required }),
    ...(closes && { [rest ? STAYS_OPEN : TO_CLOSE]: true }),
    ...(others &&
      !isWildcard(others) && {
        additionalProperties: !isNothing(others) && writing.writePlace(rest.guard, path),
      }),
  };
}

function isRequired(writing: Writing, field: unknown): boolean {
  const shape = describe(field);
  if (writing.side === 'input') return !acceptsMissing(field);
  const { fallback, rescues } = notesOf(field) ?? {};
  if (rescues && shape.kind === 'anyOf') {
    return isRequired(writing, shape.patterns[0]) && fallback?.[0] !== undefined;
  }
  if (fallback) return true;
  if (shape.kind === 'convert' && shape.syntax === 'text') return isRequired(writing, shape.to);
  return !acceptsMissing(field);
}

export function writeArray(writing: Writing, items: readonly unknown[], path: Path): Keywords {
  const { min, max, head, spread, tail, ambiguous } = layoutOf(items);
  if (ambiguous || tail.length) throw inexpressible('items after a spread', path);
  const [first, others] = writing.modern ? ['prefixItems', 'items'] : ['items', 'additionalItems'];
  return {
    type: 'array',
    ...(head.length && {
      [first]: head.map((item, index) => writing.writePlace(item, [...path, index])),
    }),
    ...(spread && {
      [head.length ? others : 'items']: writing.writePlace(spread.guard, [...path, head.length]),
    }),
    ...(min && { minItems: min }),
    ...(!spread && { maxItems: max }),
  };
}
