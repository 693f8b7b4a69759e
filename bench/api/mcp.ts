/**
 * The Model Context Protocol's messages, read from the zod schemas that its SDK ships. Their structure,
 * defaults and whole numbers are kept; ranges, formats and the SDK's own functions are not. It ships no
 * messages, so the samples are made from the schemas.
 */
import * as sdk from '@modelcontextprotocol/sdk/types.js';
import type { Api, Model } from './model.js';
import { sampleOf } from './samples.js';

interface Zod {
  _zod: { def: Definition };
}

interface Definition {
  type: string;
  shape: Record<string, Zod>;
  catchall?: Zod;
  options: Zod[];
  values: unknown[];
  entries: Record<string, unknown>;
  checks?: { _zod: { def: { format?: string } } }[];
  defaultValue: unknown;
  innerType: Zod;
  element: Zod;
  valueType: Zod;
  left: Zod;
  out: Zod;
}

const SAMPLES_EACH = 3;

export function mcp(): Api {
  const exported = Object.entries(sdk as Record<string, unknown>).filter(
    (entry): entry is [string, Zod] => !!(entry[1] as Partial<Zod> | undefined)?._zod,
  );
  const names = new Map(exported.map(([name, schema]) => [schema, name]));
  const definitions = new Map<string, Model>();

  function modelOf(schema: Zod): Model {
    const name = names.get(schema);
    if (!name) return read(schema._zod.def);
    if (!definitions.has(name)) definitions.set(name, read(schema._zod.def));
    return { kind: 'named', name };
  }

  function read(definition: Definition): Model {
    const { type, checks = [], catchall } = definition;
    switch (type) {
      case 'string':
      case 'boolean':
      case 'null':
        return { kind: type };
      case 'number':
        return { kind: checks.some(({ _zod }) => _zod.def.format) ? 'integer' : 'number' };
      case 'literal':
        return { kind: 'choice', values: definition.values };
      case 'enum':
        return { kind: 'choice', values: Object.values(definition.entries) };
      case 'optional':
        return { kind: 'optional', of: modelOf(definition.innerType) };
      case 'default':
        return {
          kind: 'default',
          of: modelOf(definition.innerType),
          value: definition.defaultValue,
        };
      case 'array':
        return { kind: 'list', of: modelOf(definition.element) };
      case 'record':
        return { kind: 'record', of: modelOf(definition.valueType) };
      case 'union':
        return { kind: 'union', options: definition.options.map(modelOf) };
      case 'intersection':
        return modelOf(definition.left);
      case 'pipe':
        return modelOf(definition.out);
      case 'object':
        return {
          kind: 'object',
          fields: Object.entries(definition.shape).map(([key, field]) => [key, modelOf(field)]),
          open: !!catchall && catchall._zod.def.type !== 'never',
        };
      default:
        return { kind: 'any' };
    }
  }

  for (const schema of names.keys()) modelOf(schema);
  const roots = [...names.values()];
  const samples = roots.flatMap((root, at) =>
    Array.from({ length: SAMPLES_EACH }, (_item, index) => {
      const seed = at * SAMPLES_EACH + index;
      return [root, sampleOf({ kind: 'named', name: root }, definitions, seed)] as const;
    }),
  );
  return { name: 'MCP', definitions, roots, samples };
}
