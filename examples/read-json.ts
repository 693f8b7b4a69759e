import { readFileSync } from 'node:fs';

/** JSON starts with an ASCII character, so even with no byte-order mark a zero byte shows UTF-16. */
function encodingOf([first, second, third, fourth]: Uint8Array): string {
  const little = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  if ((little && third === 0 && fourth === 0) || (first === 0 && second === 0)) {
    throw new Error('it is UTF-32 or not text; save it as UTF-8');
  }
  if (little) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

function decode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error(`it is not valid ${encoding.toUpperCase()}; save it as UTF-8`);
  }
}

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** Reads a JSON file in UTF-8 or UTF-16. An error names the file and the cause. */
export function readJson(path: string): unknown {
  try {
    const text = decode(readFileSync(path));
    if (!text.trim()) throw new Error('it is empty');
    return JSON.parse(text);
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    const known = 'code' in error ? CAUSES[String(error.code)] : undefined;
    const cause =
      error instanceof SyntaxError
        ? `it is not JSON (${error.message.replace(/\s+/g, ' ')})`
        : error.message;
    throw new Error(`Cannot read ${path}: ${known ?? cause}`, { cause: error });
  }
}
