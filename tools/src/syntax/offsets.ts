export interface Position {
  /** Both are counted from 1. */
  readonly line: number;
  readonly column: number;
}

/** In a list that is sorted by `start`, the last item that starts at `offset` or before. */
export function lastFrom<Item extends { readonly start: number }>(
  items: readonly Item[],
  offset: number,
): Item | undefined {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((items[middle] as Item).start <= offset) low = middle + 1;
    else high = middle;
  }
  return low ? items[low - 1] : undefined;
}

interface Line {
  readonly line: number;
  readonly start: number;
}

/** Turns offsets in a text into positions. */
export function positionsIn(code: string): (offset: number) => Position {
  let lines: Line[] | undefined;
  return (offset) => {
    lines ??= Array.from(code.matchAll(/\r\n?|\n/g), (found, index) => ({
      line: index + 2,
      start: found.index + found[0].length,
    }));
    const { line = 1, start = 0 } = lastFrom(lines, offset) ?? {};
    return { line, column: offset - start + 1 };
  };
}
