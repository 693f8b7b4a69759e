/** Seeded generation of small types, with all their values and patterns that fit them. */

export type Type =
  | { is: 'unit'; source: string }
  | { is: 'wide'; name: 'string' | 'number' | 'boolean' }
  | { is: 'union'; members: Type[] }
  | { is: 'object'; fields: { key: string; type: Type; optional: boolean }[]; readonly: boolean }
  | { is: 'tuple'; items: Type[]; lastOptional: boolean; readonly: boolean }
  | { is: 'array'; item: Type; readonly: boolean };

/** A value as source text, with the member of its type that it is, and its parts. */
export interface Value {
  source: string;
  type: Type;
  parts: (Value | undefined)[];
}

const UNITS = ["'a'", "'b'", "'c'", '1', '2', 'true', 'null', 'undefined'];
const SAMPLES = {
  string: ["'a'", "'b'", "'c'", "'z'"],
  number: ['1', '2', '9.5'],
  boolean: ['true', 'false'],
};
const CONSTRUCTORS = { string: 'String', number: 'Number', boolean: 'Boolean' };

export function typeSource(type: Type): string {
  const readonly = 'readonly' in type && type.readonly ? 'readonly ' : '';
  switch (type.is) {
    case 'unit':
      return type.source;
    case 'wide':
      return type.name;
    case 'union':
      return `(${type.members.map(typeSource).join(' | ')})`;
    case 'object':
      return `{ ${type.fields.map((f) => `${readonly}${f.key}${f.optional ? '?' : ''}: ${typeSource(f.type)}`).join('; ')} }`;
    case 'tuple':
      return `(${readonly}[${type.items.map(typeSource).join(', ')}${type.lastOptional ? '?' : ''}])`;
    case 'array':
      return `(${readonly}${typeSource(type.item)}[])`;
  }
}

const product = <Item>(choices: Item[][]): Item[][] =>
  choices.reduce<Item[][]>(
    (rows, options) => rows.flatMap((row) => options.map((o) => [...row, o])),
    [[]],
  );

const unit = (source: string): Type => ({ is: 'unit', source });

/** Every value of a type. A wide one has a value for each literal in play and one more. */
export function valuesOf(type: Type, exactOptional: boolean): Value[] {
  const all = (inner: Type) => valuesOf(inner, exactOptional);
  const orAbsent = (inner: Type, optional: boolean) =>
    optional
      ? [...all(inner), ...(exactOptional ? [] : all(unit('undefined'))), undefined]
      : all(inner);
  const list = (row: (Value | undefined)[]) => {
    const parts = row.filter((part) => part !== undefined);
    return { source: `[${parts.map(({ source }) => source).join(', ')}]`, type, parts };
  };
  switch (type.is) {
    case 'unit':
      return [{ source: type.source, type, parts: [] }];
    case 'wide':
      return SAMPLES[type.name].map((source) => ({ source, type, parts: [] }));
    case 'union':
      return type.members.flatMap(all);
    case 'object':
      return product(type.fields.map((field) => orAbsent(field.type, field.optional))).map(
        (parts) => ({
          source: `{ ${parts.flatMap((part, at) => (part ? `${type.fields[at].key}: ${part.source}` : [])).join(', ')} }`,
          type,
          parts,
        }),
      );
    case 'tuple':
      return product(
        type.items.map((item, at) =>
          orAbsent(item, type.lastOptional && at === type.items.length - 1),
        ),
      ).map(list);
    case 'array':
      return [0, 1, 2, 3].flatMap((length) =>
        product(Array(length).fill(all(type.item))).map((row) => list(row as Value[])),
      );
  }
}

export class Generator {
  /** Cleared when a pattern is made that the types need not be able to prove anything by. */
  provable = true;
  /** Whether such patterns may be made. */
  loose = false;
  #names = 0;
  #negations = 0;

  constructor(private state: number) {}

  below(count: number) {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return (this.state >>> 10) % count;
  }

  chance(percent: number) {
    return this.below(100) < percent;
  }

  pick<Item>(items: readonly Item[]) {
    return items[this.below(items.length)];
  }

  leaf(): Type {
    if (this.chance(30))
      return { is: 'wide', name: this.pick(['string', 'number', 'boolean', 'boolean'] as const) };
    return { is: 'union', members: [...new Set([0, 1, 2].map(() => this.pick(UNITS)))].map(unit) };
  }

  type(depth: number): Type {
    if (depth === 0) return this.leaf();
    const inner = () => this.type(this.below(depth));
    const readonly = this.chance(25);
    const field = (key: string) => ({ key, type: inner(), optional: this.chance(25) });
    const tagged = (tag: string, own: string[]): Type => ({
      is: 'object',
      fields: [{ key: 't', type: unit(tag), optional: false }, ...['x', ...own].map(field)],
      readonly,
    });
    return this.pick<() => Type>([
      () => ({ is: 'object', fields: ['x', 'y', 'z'].slice(this.below(3)).map(field), readonly }),
      () => ({
        is: 'union',
        members: [tagged("'a'", []), tagged("'b'", this.chance(50) ? ['own'] : [])],
      }),
      () => ({ is: 'tuple', items: [inner(), inner()], lastOptional: this.chance(25), readonly }),
      () => ({ is: 'array', item: this.leaf(), readonly }),
      () => ({ is: 'union', members: [this.type(depth), this.leaf()] }),
    ])();
  }

  /** A pattern that matches `value`. `others` are further values that can stand in its place. */
  pattern(value: Value, others: Value[], top = false): string {
    const roll = this.below(100);
    const other = this.pick(others);
    if (roll < 10 && !top) return '_';
    if (roll < 18) return `bind('n${this.#names++}', ${this.pattern(value, others, top)})`;
    if (roll < 28) return `anyOf(${this.shape(other, others)}, ${this.shape(value, others)})`;
    if (roll < 36 && other.source !== value.source) {
      this.#negations++;
      const shape = this.shape(other, others);
      this.#negations--;
      return `not(${shape})`;
    }
    if (roll < 40) return `allOf(${this.shape(value, others)}, ${this.shape(value, others)})`;
    if (roll < 44)
      return `${this.pick(['optional', 'nullable', 'type'])}(${this.shape(value, others)})`;
    if (roll >= 92 && value.type.is === 'unit' && value.source !== 'undefined')
      return `oneOf(${value.source})`;
    if (roll < 56 && this.loose) {
      this.provable = false;
      const shape = this.shape(value, others);
      return this.pick([
        `when(${shape}, coin)`,
        `exact(${shape})`,
        'integer',
        '/a/',
        'coin',
        'wideText',
        'oneOrTwo',
        'some(1)',
      ]);
    }
    return this.shape(value, others);
  }

  shape({ source, type, parts }: Value, others: Value[]): string {
    const peers = others.filter((other) => other.type === type);
    const at = (index: number) => peers.flatMap((peer) => peer.parts[index] ?? []);
    if (type.is === 'wide' && (source === "'z'" || source === '9.5' || this.chance(50)))
      return CONSTRUCTORS[type.name];
    // There is no type for "any string but 'a'", so `not('a')` cannot complete what `'a'` began.
    if (type.is === 'wide' && type.name !== 'boolean' && this.#negations) this.provable = false;
    if (type.is === 'object') {
      const tagless = this.chance(30);
      const fields = type.fields.flatMap(({ key, optional }, index) => {
        const part = parts[index];
        if (key === 't') return tagless ? [] : `t: ${part?.source}`;
        if (this.chance(30) || (key === 'own' && tagless && !this.loose)) return [];
        if (key === 'own' && tagless) this.provable = false;
        // `{ x?: T }` cannot say "missing, but not `undefined`", which is what `not` asks about here.
        if (optional && this.#negations) this.provable = false;
        // Without the tag, a nested pattern meets members that do not declare its keys.
        if (tagless && type.fields[0].key === 't' && part?.source.includes('{'))
          this.provable = false;
        if (part) return `${key}: ${this.pattern(part, at(index))}`;
        return `${key}: ${this.chance(50) ? 'undefined' : `optional(${this.shape(this.pick(at(index)), at(index))})`}`;
      });
      return `{ ${[...fields, ...(this.chance(10) ? ['..._'] : [])].join(', ')} }`;
    }
    if (type.is !== 'tuple' && type.is !== 'array') return source;
    const items = (parts as Value[]).map((part, index) => this.pattern(part, at(index)));
    if (this.loose && items.length && this.chance(50)) {
      this.provable = false;
      const spread = `...type(${this.pick(items)})`;
      return `[${this.pick([[spread], ['..._', items.at(-1)], [items[0], spread], ['..._', items[0], '..._'], [spread, `optional(${items.at(-1)})`]]).join(', ')}]`;
    }
    // Three items stand for every longer array too, so no pattern may tell them from four.
    const fixed =
      items.length === 3 ? 1 + this.below(2) : this.chance(25) ? this.below(items.length + 1) : -1;
    return `[${(fixed < 0 ? items : [...items.slice(0, fixed), '..._']).join(', ')}]`;
  }
}
