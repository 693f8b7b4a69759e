export { protoface, type ProtofaceErrors } from './protoface/protoface.js';
export { fromJsonSchema } from './read/from-json-schema.js';
export { annotate } from './write/annotate.js';
export { toJsonSchema } from './write/to-json-schema.js';
export { withJsonSchema, type JsonSchemaPattern } from './write/with-json-schema.js';
