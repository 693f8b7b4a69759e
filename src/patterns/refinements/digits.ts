const ZERO = 48;

/** The number that the digits from `start` up to `end` spell, or `NaN`. It cuts out no string. */
export function numberAt(text: string, start: number, end: number): number {
  let number = 0;
  for (let at = start; at < end; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit < 0 || digit > 9) return NaN;
    number = number * 10 + digit;
  }
  return number;
}
