/**
 * Keeps the expression after it out of coverage reports, where the user is to see one branch for each
 * case. V8's reporter and Istanbul both read it, and minifiers drop it.
 */
export const UNCOUNTED = '/* istanbul ignore next */ ';

/** The brackets keep the hint from applying to a larger expression that starts at the same place. */
export const uncounted = (code: string): string => `(${UNCOUNTED}${code})`;
