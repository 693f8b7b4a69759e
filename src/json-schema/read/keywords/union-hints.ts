import { anything } from '../../../engine/anything.js';
import { linked } from '../../../engine/composite-check.js';
import { hasKey, isObject, readKey, type Dictionary } from '../../../engine/inspect-value.js';
import type { Parts } from '../../../engine/shape.js';
import { test } from '../../../engine/test.js';
import { union } from '../../../patterns/logic.js';
import { refine } from '../../../patterns/when.js';
import { quote } from '../../../validate/issue.js';
import { either } from '../../../validate/wording.js';
import { isNames, type Reader } from '../keyword-reader.js';

// These change no verdict. They choose which failure of an `anyOf` or `oneOf` is reported.

/** `pattern`, but where an object fails it, `blame` may give a pattern that says better why. */
function explainedBy(pattern: unknown, blame: (value: Dictionary) => unknown): unknown {
  const parts: Parts<unknown> = (value, visit) => {
    if (test(pattern, value)) return true;
    const better = isObject(value) ? blame(value) : undefined;
    return visit(better === undefined || test(better, value) ? pattern : better, value);
  };
  return linked(anything, (read) => read(pattern), {
    parts,
    keywords: ({ write }) => write(pattern),
  });
}

/** The values of OpenAPI's discriminating key that name an alternative: those mapped to it, or its own name. */
function namesOfAlternative(alternative: unknown, mapping: unknown): string[] {
  const reference = isObject(alternative) ? alternative.$ref : undefined;
  if (typeof reference !== 'string') return [];
  const own = reference.slice(reference.lastIndexOf('/') + 1);
  const mapped = Object.entries(isObject(mapping) ? mapping : {}).filter(
    ([, target]) => target === reference || target === own,
  );
  return mapped.length ? mapped.map(([name]) => name) : [own];
}

function discriminated(
  pattern: unknown,
  options: readonly unknown[],
  written: readonly unknown[],
  { propertyName, mapping }: Dictionary,
): unknown {
  if (typeof propertyName !== 'string') return pattern;
  const names = written.map((alternative) => namesOfAlternative(alternative, mapping));
  const byName = new Map<unknown, unknown>(
    names.flatMap((each, index) => each.map((name) => [name, options[index]])),
  );
  // An alternative that is written in place has no name, and its own tags must tell it apart.
  const unknownName = names.every((each) => each.length)
    ? { [propertyName]: union([...byName.keys()]) }
    : undefined;
  return explainedBy(pattern, (value) => byName.get(readKey(value, propertyName)) ?? unknownName);
}

/** The keys that an alternative needs, if it is told from the others by nothing else that is known here. */
function neededKeys(alternative: unknown): string[] {
  if (!isObject(alternative) || !isNames(alternative.required)) return [];
  const properties = Object.values(isObject(alternative.properties) ? alternative.properties : {});
  const isTagged = properties.some(
    (each) => isObject(each) && ('const' in each || 'enum' in each || '$ref' in each),
  );
  return isTagged ? [] : alternative.required;
}

/** Where each alternative lacks another key, the issue names them all. */
function eitherKey(pattern: unknown, needed: readonly string[][]): unknown {
  return explainedBy(pattern, (value) => {
    const lacking = needed.map((keys) =>
      keys
        .filter((key) => !hasKey(value, key))
        .map(quote)
        .join(' and '),
    );
    if (lacking.includes('') || new Set(lacking).size === 1) return undefined;
    return refine(anything, () => false, {
      expected: `an object with the key ${either(lacking)}`,
      code: 'missing',
    });
  });
}

/** The pattern of a union's keyword, given those of its `options`, with what helps to explain it. */
export function withHints(
  reader: Reader,
  keyword: string,
  options: readonly unknown[],
  pattern: unknown,
): unknown {
  const written = reader.schema[keyword] as unknown[];
  const { discriminator } = reader.schema;
  if (isObject(discriminator)) return discriminated(pattern, options, written, discriminator);
  const isKeyed =
    written.length > 1 && written.every((alternative) => neededKeys(alternative).length);
  return isKeyed ? eitherKey(pattern, written.map(neededKeys)) : pattern;
}
