/** A token of JavaScript source, and how many brackets are open around it. */
export interface Token {
  readonly text: string;
  readonly depth: number;
}

const SKIPPED = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;
const WORD = /(?:[\p{ID_Continue}$#\u200c\u200d]|\\u[0-9a-fA-F]{4}|\\u\{[0-9a-fA-F]+\})+/uy;
const STRING = /"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'/y;
const REGEX = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\]|\\.)*\])+\/[a-z]*/y;
/** From a backtick, or from the brace that ends a substitution, to the next of either. */
const TEMPLATE = /[`}](?:[^`\\$]|\\[^]|\$(?!\{))*(?:`|\$\{)/y;
const PUNCTUATOR = /=>|\.\.\.|\+\+|--|[^]/y;

const BEFORE_OPERAND =
  /^(?:await|case|delete|do|else|in|instanceof|new|of|return|throw|typeof|void|yield)$/;
const BEFORE_BLOCK = /^(?:[);{}]|=>|do|else|finally|try)$/;
const BEFORE_CONDITION = /^(?:if|for|while|with)$/;

export const isWord = (text: string): boolean => /^[\p{ID_Continue}$#\\]/u.test(text);

/** Splits source into tokens. It knows just enough grammar to tell a regex from a division. */
export function* tokensOf(source: string): Generator<Token> {
  /** For each open bracket: whether it is a substitution, and whether an operand may follow its end. */
  const open: { template: boolean; operandNext: boolean }[] = [];
  let at = 0;
  let previous = '';
  let operandNext = true;
  const take = (regex: RegExp): string | undefined => {
    regex.lastIndex = at;
    const found = regex.exec(source)?.[0];
    at += found?.length ?? 0;
    return found;
  };

  for (take(SKIPPED); at < source.length; take(SKIPPED)) {
    const resumes = source[at] === '}' && open.at(-1)?.template === true;
    const template = source[at] === '`' || resumes ? take(TEMPLATE) : undefined;
    const literal: string | undefined =
      template ?? take(STRING) ?? (operandNext ? take(REGEX) : undefined);
    const text: string = literal ?? take(WORD) ?? (take(PUNCTUATOR) as string);
    const closed = resumes || /^[)\]}]$/.test(text) ? open.pop() : undefined;
    yield { text, depth: open.length };

    if (template?.endsWith('{') || /^[([{]$/.test(text)) {
      const statement = (text === '{' ? BEFORE_BLOCK : BEFORE_CONDITION).test(previous);
      open.push({ template: !!template, operandNext: statement });
      operandNext = true;
    } else if (literal) operandNext = false;
    else if (closed) operandNext = closed.operandNext;
    else if (isWord(text)) operandNext = previous !== '.' && BEFORE_OPERAND.test(text);
    else if (text !== '++' && text !== '--') operandNext = true;
    previous = text;
  }
}
