import type { Comment } from 'oxc-parser';
import { lastFrom } from '../syntax/offsets.js';

const COVERAGE_HINT = /^\s*(?:istanbul|[cv]8|node:coverage)\s+ignore\s+next\b/;

/** It is about the expression after it, and would be false of any other. */
const isAnnotation = ({ value }: Comment): boolean =>
  /[@#]__[A-Z_]+__/.test(value) || COVERAGE_HINT.test(value);

/** The line breaks in a text, and the indentation after the last. */
const breaksIn = (text: string): string =>
  text.replace(/[^\n]+/g, '') + (/\n([ \t]*)[^\n]*$/.exec(text)?.[1] ?? '');

/** What is kept of the stretches of a module that compiled code replaces. */
export class Leftovers {
  constructor(
    readonly code: string,
    readonly comments: readonly Comment[],
  ) {}

  /** The comments and line breaks of a stretch, so that they and what follows stay on their lines. */
  between(start: number, end: number): string {
    let kept = '';
    for (
      let last = this.#lastBefore(end);
      last && last.start >= start;
      last = this.#lastBefore(end)
    ) {
      const text = this.code.slice(last.start, last.end);
      // A space keeps a comment from joining a slash before it.
      kept =
        (isAnnotation(last) ? breaksIn(text) : ` ${text}`) +
        breaksIn(this.code.slice(last.end, end)) +
        kept;
      end = last.start;
    }
    return breaksIn(this.code.slice(start, end)) + kept;
  }

  /** The annotation, such as that of a pure call, that must go wherever the expression at `start` does. */
  annotationAt(start: number): string {
    const last = this.#lastBefore(start);
    const isAdjacent = last && isAnnotation(last) && !this.code.slice(last.end, start).trim();
    return isAdjacent ? `/*${last.value.replace(/\s+|\*\//g, ' ')}*/ ` : '';
  }

  /** The hint, if there is one, that keeps the expression at `start` out of coverage reports. */
  coverageHintAt(start: number): string {
    const annotation = this.annotationAt(start);
    return COVERAGE_HINT.test(annotation.slice(2)) ? annotation : '';
  }

  #lastBefore(end: number): Comment | undefined {
    return lastFrom(this.comments, end - 1);
  }
}
