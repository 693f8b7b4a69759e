/** The drafts with their metaschemas, oldest first. */
export const META_SCHEMAS = {
  'draft-04': 'http://json-schema.org/draft-04/schema#',
  'draft-06': 'http://json-schema.org/draft-06/schema#',
  'draft-07': 'http://json-schema.org/draft-07/schema#',
  'draft-2019-09': 'https://json-schema.org/draft/2019-09/schema',
  'draft-2020-12': 'https://json-schema.org/draft/2020-12/schema',
};

export type Draft = keyof typeof META_SCHEMAS;

/** The names sort as the drafts do. */
export const isBefore = (draft: Draft, other: Draft): boolean => draft < other;
