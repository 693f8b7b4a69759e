import { isArray } from '../../engine/inspect-value.js';
import type { Check, Keywords } from '../../engine/shape.js';
import type { Path } from '../../plan/find-tags.js';
import { expectation } from '../../validate/wording.js';
import { inexpressible } from './inexpressible.js';
import { allOfSchemas } from './merge-schemas.js';
import { regexSource, templateSource } from './regex-source.js';
import type { Writing } from './settings.js';

export function writeCheck(writing: Writing, check: Check, pattern: unknown, path: Path): Keywords {
  // Read from text, a date is described as any string, of which nothing more can be said.
  const keywords =
    writing.mode === 'text' && check.code === 'date'
      ? {}
      : writing.unlessLoose({}, () => keywordsOf(writing, check, pattern, path));
  // The base of a `oneOf` is its own options, which it would only repeat.
  return 'oneOf' in keywords ? keywords : allOfSchemas([writing.write(check.base, path), keywords]);
}

function keywordsOf(writing: Writing, check: Check, pattern: unknown, path: Path): Keywords {
  const write = (inner: unknown): Keywords => writing.writeCondition(inner, path);
  const given =
    typeof check.keywords === 'function'
      ? check.keywords({ modern: writing.modern, write })
      : check.keywords;
  if (
    !given ||
    Object.values(given).some((value) => typeof value === 'number' && !Number.isFinite(value))
  ) {
    throw inexpressible(
      (check.pure ? '' : 'the code that checks for ') + expectation(pattern),
      path,
    );
  }
  const keywords = { ...given };
  if (given.pattern instanceof RegExp) keywords.pattern = regexSource(given.pattern, path);
  if (isArray(given.pattern)) keywords.pattern = templateSource(given.pattern as string[]);
  return keywords;
}
