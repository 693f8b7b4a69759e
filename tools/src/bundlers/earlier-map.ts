import { readFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { AnyMap, encodedMap, type EncodedSourceMap } from '@jridgewell/trace-mapping';

const COMMENT = /^\s*\/[/*][#@] sourceMappingURL=([^\s*]+)/gm;

/** The source map that a file names, with its sources relative to the file. One that cannot be read counts as none. */
export async function earlierMapOf(
  source: string,
  path: string,
): Promise<EncodedSourceMap | undefined> {
  const address = [...source.matchAll(COMMENT)].at(-1)?.[1];
  if (!address) return undefined;
  try {
    const url = new URL(address, pathToFileURL(path));
    const isInline = url.protocol === 'data:';
    const text = isInline ? await (await fetch(url)).text() : await readFile(url, 'utf8');
    const map = new AnyMap(text, isInline ? undefined : address);
    return { ...encodedMap(map), sourceRoot: '', sources: map.resolvedSources };
  } catch {
    return undefined;
  }
}
