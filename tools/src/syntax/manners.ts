// How new code is fitted into a user's file.

export const lineBreakOf = (code: string): string => /\r?\n/.exec(code)?.[0] ?? '\n';

/** The name to import an export under, where its own is taken. */
export const aliasOf = (prefix: string, name: string): string =>
  name === '_' ? 'wildcard' : `${prefix}${name.charAt(0).toUpperCase()}${name.slice(1)}`;
