// Engines word a syntax error in their own ways, quote the text, and often give no place. So it is found here.

const SPACE = /[ \t\n\r]*/y;
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
// eslint-disable-next-line no-control-regex -- JSON allows none of these in a string
const STRING_PART = /[^"\\\0-\x1f]+|\\(?:["\\/bfnrt]|u[0-9a-fA-F]{4})/y;

/** The index at which text that is no JSON stops being the start of some. */
function breakingPoint(text: string): number {
  let at = 0;
  const skip = (token: RegExp): boolean => {
    token.lastIndex = at;
    if (!token.test(text)) return false;
    at = token.lastIndex;
    return true;
  };
  const take = (character: string): boolean => {
    skip(SPACE);
    if (text[at] !== character) return false;
    at++;
    return true;
  };
  const restOfString = (): boolean => {
    while (skip(STRING_PART));
    return text[at] === '"' && take('"');
  };
  const closers: string[] = [];
  for (;;) {
    if (closers.at(-1) === '}' && !(take('"') && restOfString() && take(':'))) return at;
    const closer = take('{') ? '}' : take('[') ? ']' : undefined;
    if (closer && !take(closer)) {
      closers.push(closer);
      continue;
    }
    if (!closer && !(take('"') ? restOfString() : skip(SCALAR))) return at;
    while (closers.length && take(closers.at(-1) as string)) closers.pop();
    skip(SPACE);
    if (!closers.length || !take(',')) return at;
  }
}

/** Says where JSON breaks, and quotes none of it. */
export function whereJsonBreaks(text: string): string {
  if (!text.trim()) return 'blank text';
  const at = breakingPoint(text);
  const lines = text.slice(0, at).split(/\r\n?|\n/);
  const place = `line ${lines.length}, column ${(lines.at(-1) as string).length + 1}`;
  return `text that ${at < text.length ? 'breaks' : 'ends too soon,'} at ${place}`;
}
