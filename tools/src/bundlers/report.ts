import { readFileSync } from 'node:fs';
import { transform, type Skipped } from '../plugin/transform.js';
import { scriptsIn } from '../syntax/scripts.js';
import type { Options } from './options.js';

/** The calls that are left alone in a file as the user wrote it. A virtual module has none. */
function skippedOnDisk(path: string, options: Options): Skipped[] {
  let text: string;
  try {
    text = readFileSync(path, 'utf8').replace(/^\ufeff/, '');
  } catch {
    return [];
  }
  return scriptsIn(path, text).flatMap(({ name, code, offset }) => {
    const margin = text.slice(0, offset).replace(/[^\r\n]/g, ' ');
    return transform(margin + code, name, options).skipped;
  });
}

/**
 * The lines for a bundler's log. Another tool may have changed the module already, with or without a
 * source map, so the places are taken from its file.
 */
export function reportOn(id: string, skipped: readonly Skipped[], options: Options): string[] {
  if (!options.report || !skipped.length) return [];
  const path = id.replace(/\?.*/s, '');
  const original = skippedOnDisk(path, options);
  return (original.length ? original : skipped).map(
    ({ line, column, reason }) =>
      `${path}:${line}:${column}: this call is not compiled, as ${reason}`,
  );
}
