/** Writes an API's schemas as a person would in each library. */
import type { Api, Model } from './model.js';

export type Library = 'casewise' | 'zod' | 'valibot';

type Dialect = Record<'string' | 'number' | 'integer' | 'boolean' | 'null' | 'any', string> &
  Record<
    'literal' | 'choice' | 'optional' | 'list' | 'record' | 'union',
    (inner: string) => string
  > & {
    imports: string;
    default: (inner: string, value: string) => string;
    object: (fields: string[], open?: boolean) => string;
  };

const DIALECTS: Record<Library, Dialect> = {
  casewise: {
    imports: `import * as c from 'casewise';\nimport * as d from 'casewise/decode';`,
    string: 'String',
    number: 'Number',
    integer: 'c.integer',
    boolean: 'Boolean',
    null: 'null',
    any: 'c.optional(c._)',
    literal: (value) => value,
    choice: (values) => `c.anyOf(${values})`,
    optional: (inner) => `c.optional(${inner})`,
    default: (inner, value) => `d.withDefault(${inner}, ${value})`,
    list: (inner) => `c.every(${inner})`,
    record: (inner) => `c.record(String, ${inner})`,
    union: (options) => `c.anyOf(${options})`,
    object: (fields, open) => `{${open ? [...fields, '...c._'] : fields}}`,
  },
  zod: {
    imports: `import * as z from 'zod';`,
    string: 'z.string()',
    number: 'z.number()',
    integer: 'z.int()',
    boolean: 'z.boolean()',
    null: 'z.null()',
    any: 'z.unknown()',
    literal: (value) => `z.literal(${value})`,
    choice: (values) => `z.literal([${values}])`,
    optional: (inner) => `${inner}.optional()`,
    default: (inner, value) => `${inner}.default(${value})`,
    list: (inner) => `z.array(${inner})`,
    record: (inner) => `z.record(z.string(), ${inner})`,
    union: (options) => `z.union([${options}])`,
    object: (fields, open) => `z.${open ? 'looseObject' : 'object'}({${fields}})`,
  },
  valibot: {
    imports: `import * as v from 'valibot';`,
    string: 'v.string()',
    number: 'v.number()',
    integer: 'v.pipe(v.number(), v.integer())',
    boolean: 'v.boolean()',
    null: 'v.null_()',
    any: 'v.unknown()',
    literal: (value) => `v.literal(${value})`,
    choice: (values) => `v.picklist([${values}])`,
    optional: (inner) => `v.optional(${inner})`,
    default: (inner, value) => `v.optional(${inner}, ${value})`,
    list: (inner) => `v.array(${inner})`,
    record: (inner) => `v.record(v.string(), ${inner})`,
    union: (options) => `v.union([${options}])`,
    object: (fields, open) => `v.${open ? 'looseObject' : 'object'}({${fields}})`,
  },
};

function write(model: Model, dialect: Dialect): string {
  const inner = (part: Model): string => write(part, dialect);
  switch (model.kind) {
    case 'choice': {
      const values = model.values.map((value) => JSON.stringify(value));
      return dialect[values.length > 1 ? 'choice' : 'literal'](values.join());
    }
    case 'optional':
    case 'list':
    case 'record':
      return dialect[model.kind](inner(model.of));
    case 'default':
      return dialect.default(inner(model.of), JSON.stringify(model.value));
    case 'union':
      return dialect.union(model.options.map(inner).join());
    case 'object':
      return dialect.object(
        model.fields.map(([key, field]) => `${JSON.stringify(key)}:${inner(field)}`),
        model.open,
      );
    case 'named':
      return model.name;
    default:
      return dialect[model.kind];
  }
}

/** A TypeScript module that exports every schema. */
export function sourceOf({ definitions }: Api, library: Library): string {
  const dialect = DIALECTS[library];
  const lines = [...definitions].map(([name, model]) => {
    const text = write(model, dialect);
    return `export const ${name} = ${text}${text.startsWith('{') ? ' as const' : ''};`;
  });
  return [dialect.imports, ...lines].join('\n');
}
