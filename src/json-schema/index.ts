export { fromJsonSchema } from './read/from-json-schema.js';
export { protoface, type ProtofaceErrors } from './protoface/protoface.js';
export { toJsonSchema, withJsonSchema, type JsonSchemaPattern } from './write/to-json-schema.js';
