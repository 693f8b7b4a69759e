/** The names of a template's holes. `Holes<'/{a}/{{b}}'>` is `'a'`. */
export type Holes<Source extends string, Found = never> =
  string extends Source ? string
  : Source extends `${string}{${infer After}` ?
    After extends `{${infer Escaped}` ? Holes<Escaped, Found>
    : After extends `${infer Name}}${infer Others}` ? Holes<Others, Found | Name>
    : Found
  : Found;
