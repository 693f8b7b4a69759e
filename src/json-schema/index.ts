export { fromJsonSchema } from './from.js';
export { protoface, type ProtofaceErrors } from './protoface.js';
export { toJsonSchema, withJsonSchema, type JsonSchemaPattern } from './to.js';
