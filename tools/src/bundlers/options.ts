type Filter = string | RegExp | (string | RegExp)[];

export interface Options {
  /** The files to compile, as globs or regexes. By default, all JavaScript, TypeScript and components. */
  readonly include?: Filter | undefined;
  /** The files to leave. By default, those in `node_modules`. */
  readonly exclude?: Filter | undefined;
  /** Further modules that re-export casewise under its own names, as they are written in imports. */
  readonly from?: string | readonly string[] | undefined;
  /** The keys that a minifier renames, as a regex or the text of one. A call that has such a key is left as it is. */
  readonly mangleProps?: RegExp | string | undefined;
  /** Whether to warn of each call that is left as it is, with its place and the reason. */
  readonly report?: boolean | undefined;
}
