/** A pattern and a value as source text, what the handler gets first, and its captures if it has any. */
export const ONCE = [
  ['select()', '1', 1],
  ['{ a: { b: select(not(isNil)) } }', '{ a: { b: 0 } }', 0],
  ["{ a: select(), b: bind('b') }", '{ a: 1, b: 2 }', 1, { b: 2 }],
  ["{ a: select(), b: bind('__proto__') }", '{ a: 1, b: 2 }', 1, { ['__proto__']: 2 }],
  ["select({ a: bind('a') })", '{ a: 1 }', { a: 1 }, { a: 1 }],
  ['{ a: optional(select()) }', '{}', undefined],
  ['{ a: select(optional(1)) }', '{}', undefined],
  ['anyOf({ a: select(), b: 1 }, { c: select() })', '{ a: 1, c: 3 }', 3],
  ['anyOf({ a: select(), b: String }, { c: 3 })', '{ a: 1, c: 3 }', undefined],
  ['every({ id: select() })', '[{ id: 1 }, { id: 2 }]', [1, 2]],
  ['every({ id: select() })', '[]', []],
  ['some(select(String))', "[1, 'a', 'b']", 'a'],
  ['[_, ...select()]', '[1, 2, 3]', [2, 3]],
  ['[..._, 0, ...select()]', '[1, 0, 2]', [2]],
  ['{ a: _, ...select() }', '{ a: 1, b: 2 }', { b: 2 }],
  ['record(String, select())', '{ a: 1 }', [1]],
  ['exact({ a: select() })', '{ a: 1 }', 1],
  ['{ a: not(select(2)), b: select() }', '{ a: 1, b: 2 }', 2],
  ["((value) => ({ tag: 'Some', value }))(select())", "{ tag: 'Some', value: 1 }", 1],
  ['{ a: [select()][0], b: 2 }', '{ a: 1, b: 2 }', 1],
];

/** Patterns in which two selections can both be hit, with a value that they match. */
export const TWICE = [
  ['{ a: select(), b: select() }', '{ a: 1, b: 2 }'],
  ['{ a: optional(select()), b: optional(select()) }', '{}'],
  ['select({ a: select() })', '{ a: 1 }'],
  ['[select(), ...select()]', '[1]'],
  ['allOf(select(), select())', '1'],
  ['every([select(), select()])', '[]'],
  ['{ a: [select()][0], b: select() }', '{ a: 1, b: 2 }'],
];
