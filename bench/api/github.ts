/** GitHub's webhook schemas and example payloads, as Octokit publishes them. */
import { createRequire } from 'node:module';
import type { Api, Model } from './model.js';

interface JsonSchema {
  $ref?: string;
  allOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  const?: unknown;
  enum?: unknown[];
  type?: string | string[];
  items?: JsonSchema;
  properties?: Record<string, JsonSchema>;
  required?: string[];
}

const nameOf = (key: string): string => `s_${key.replace(/\W/g, '_')}`;

const choiceOf = (values: unknown[]): Model =>
  values.includes(null)
    ? {
        kind: 'union',
        options: values.map((value) =>
          value === null ? { kind: 'null' } : { kind: 'choice', values: [value] },
        ),
      }
    : { kind: 'choice', values };

export function github(): Api {
  const require = createRequire(import.meta.url);
  const schemas: Record<string, JsonSchema> = require('@octokit/webhooks-schemas').definitions;
  const events: {
    name: string;
    examples: { action?: string }[];
  }[] = require('@octokit/webhooks-examples');
  const definitions = new Map<string, Model>();

  function define(key: string): string {
    const name = nameOf(key);
    if (!definitions.has(name)) definitions.set(name, modelOf(schemas[key]));
    return name;
  }

  /** Of an `allOf`, the first part is the object, and the others only narrow a key or two. */
  function modelOf(schema: JsonSchema): Model {
    const { $ref, allOf, oneOf, type, properties, required = [] } = schema;
    if ($ref) return { kind: 'named', name: define($ref.replace(/.*\//, '')) };
    if (allOf) return modelOf(allOf[0]);
    if (oneOf) return { kind: 'union', options: oneOf.map(modelOf) };
    if ('const' in schema || schema.enum) return choiceOf(schema.enum ?? [schema.const]);
    if (Array.isArray(type)) {
      return { kind: 'union', options: type.map((each) => modelOf({ ...schema, type: each })) };
    }
    if (type === 'array') return { kind: 'list', of: modelOf(schema.items ?? {}) };
    if (type === 'object' && properties) {
      const fields = Object.entries(properties).map(([key, field]): [string, Model] => [
        key,
        required.includes(key) ? modelOf(field) : { kind: 'optional', of: modelOf(field) },
      ]);
      return { kind: 'object', fields };
    }
    if (type === 'number' || type === 'integer') return { kind: 'number' };
    return { kind: type === 'string' || type === 'boolean' || type === 'null' ? type : 'any' };
  }

  const samples = events
    .flatMap(({ name, examples }) =>
      examples.map((value) => [`${name}$${value.action ?? 'event'}`, value] as const),
    )
    .filter(([key]) => schemas[key]?.properties)
    .map(([key, value]) => [define(key), value] as const);
  const roots = [...new Set(samples.map(([root]) => root))];
  return { name: 'GitHub', definitions, roots, samples };
}
