// Rewritten text holds control characters for what is settled only once the whole file is known.
import type { Span } from './units.js';

/** Stands for an export of casewise. */
export const use = (name: string): string => `\0${name}\0`;

export const USES = /\0(\w+)\0/g;

/** Stands for the name of an anonymous selection, and is the `select` that makes one until its handler is known. */
export const ANONYMOUS = '\u0001';

/** Stands for a use of ts-pattern that stays, and may have to give up its name. `before` and `after` go with a new name. */
export const theirs = (local: string, before = '', after = ''): string =>
  `\u0002${before}|${local}|${after}\u0002`;

// eslint-disable-next-line no-control-regex
export const THEIRS = /\u0002([^|]*)\|([^|]+)\|([^\u0002]*)\u0002/g;

/** Marks text as what became of a span of the source. */
export const traced = ({ start, end }: Span, text: string): string =>
  `\u0003${start}-${end}\u0004${text}\u0005`;

// eslint-disable-next-line no-control-regex
const TRACES = /\u0003(\d+)-(\d+)\u0004|\u0005/g;

// eslint-disable-next-line no-control-regex
export const hasMarks = (code: string): boolean => /[\0-\u0005]/.test(code);

/** A span of the new text, and the span of the source that it was. */
export interface Trace extends Span {
  readonly was: Span;
}

/** Text without its traces, and those from the innermost out. */
export function untraced(text: string): { code: string; traces: Trace[] } {
  const open: Omit<Trace, 'end'>[] = [];
  const traces: Trace[] = [];
  let removed = 0;
  const code = text.replace(TRACES, (mark, start: string | undefined, end: string, at: number) => {
    if (start) open.push({ start: at - removed, was: { start: Number(start), end: Number(end) } });
    else traces.push({ ...(open.pop() as Trace), end: at - removed });
    removed += mark.length;
    return '';
  });
  return { code, traces };
}
