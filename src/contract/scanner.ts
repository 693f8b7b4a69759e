import { quote } from '../validate/issue.js';

/** A name may have hyphens, but stops short of an arrow. */
const WORD = /[\p{L}_$](?:[\p{L}\p{N}_$']|-(?!>))*/uy;
const SPACE = /\s*/y;

/** Reads a signature from left to right, skipping white space. */
export class Scanner {
  #at = 0;
  readonly #source: string;

  constructor(source: unknown) {
    if (typeof source !== 'string') throw new TypeError('The signature must be a string');
    this.#source = source;
  }

  /** The index of the next token. */
  get at(): number {
    SPACE.lastIndex = this.#at;
    SPACE.test(this.#source);
    return SPACE.lastIndex;
  }

  get done(): boolean {
    return this.at === this.#source.length;
  }

  /** Takes `token` if it comes next. */
  take(token: string): boolean {
    const found = this.#source.startsWith(token, this.at);
    if (found) this.#at = this.at + token.length;
    return found;
  }

  need(token: string): void {
    if (!this.take(token)) throw this.error(`expected "${token}"`);
  }

  word(what: string): string {
    WORD.lastIndex = this.at;
    const word = WORD.exec(this.#source)?.[0];
    if (!word) throw this.error(`expected ${what}`);
    this.#at = WORD.lastIndex;
    return word;
  }

  where(at: number): string {
    return `at column ${at + 1} of ${quote(this.#source)}`;
  }

  error(problem: string, at = this.at): SyntaxError {
    return new SyntaxError(`Malformed signature: ${problem} ${this.where(at)}`);
  }
}
