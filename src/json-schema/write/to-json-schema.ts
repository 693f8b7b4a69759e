import type { Keywords } from '../../engine/shape.js';
import { META_SCHEMAS } from '../drafts.js';
import { close } from './closing.js';
import { Exporter } from './exporter.js';
import { Inexpressible } from './inexpressible.js';
import type { Freedom, Settings } from './settings.js';
import { strictDocument, type StrictDocument } from './strict.js';

type Target = Settings['target'];

export function targetOf(options: { readonly target?: string | undefined } | undefined): Target {
  const target = options?.target ?? 'draft-2020-12';
  if (target === 'draft-2020-12' || target === 'draft-07') return target;
  throw new TypeError(`JSON Schema: cannot write "${target}"; use draft-2020-12 or draft-07`);
}

/**
 * Writes a pattern as a JSON Schema. Where JSON Schema cannot say what the pattern does, it throws a
 * `TypeError` with the path of that part, unless it is to be `loose`.
 *
 * @example
 * toJsonSchema({ id: integer }).properties; // => { id: { type: 'integer' } }
 */
export function toJsonSchema(
  pattern: unknown,
  options?: Freedom & { readonly target?: Target | undefined },
): Record<string, unknown> {
  const { closed, loose, strict } = options ?? {};
  return writeDocument(pattern, {
    target: targetOf(options),
    side: 'input',
    closed,
    loose,
    strict,
  });
}

function exported(pattern: unknown, settings: Settings): [Exporter, Keywords] {
  // Most patterns need no leave, and asking whether each condition in them does is slow.
  if (settings.loose) {
    try {
      return exported(pattern, { ...settings, loose: false });
    } catch (error) {
      if (!(error instanceof Inexpressible)) throw error;
    }
  }
  const exporter = new Exporter(settings);
  return [exporter, exporter.writeAll(pattern)];
}

export function writeDocument(pattern: unknown, settings: Settings): Record<string, unknown> {
  if (!settings.strict) return writeAsItIs(pattern, settings);
  // A model writes the input. The output has the keys that were left out, and its defaults.
  if (settings.side === 'output')
    return writeAsItIs(pattern, { ...settings, closed: true, strict: false });
  const { root } = writeStrict(pattern, settings);
  return JSON.parse(
    JSON.stringify({ $schema: META_SCHEMAS[settings.target], ...root }),
  ) as Keywords;
}

export const writeStrict = (pattern: unknown, settings: Settings): StrictDocument =>
  strictDocument(writeAsItIs(pattern, { ...settings, closed: true }), settings.loose);

function writeAsItIs(pattern: unknown, settings: Settings): Keywords {
  const { target } = settings;
  const [{ definitions, modern }, schema] = exported(pattern, settings);
  if (settings.closed) close([schema, definitions]);
  const document = {
    $schema: META_SCHEMAS[target],
    ...('$ref' in schema && !modern ? { allOf: [schema] } : schema),
    ...(Object.keys(definitions).length && { [modern ? '$defs' : 'definitions']: definitions }),
  };
  // The caller gets a copy that shares nothing, within itself or with the pattern.
  return JSON.parse(JSON.stringify(document)) as Record<string, unknown>;
}
