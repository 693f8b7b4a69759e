import { decodedQuery, decodedRecord } from './decoding.js';
import { enums } from './enums.js';
import { groups } from './groups.js';
import { literals, spreads, wide } from './matching.js';
import { nested } from './nested.js';
import { firstAnswer, laterAnswers, wrapped } from './notations.js';
import { building, failing, valid } from './records.js';
import { tagged } from './tagged.js';
import { webhooks } from './webhooks.js';

export const scenarios = [
  tagged,
  enums,
  groups,
  literals,
  wide,
  nested,
  spreads,
  webhooks,
  valid,
  failing,
  building,
  decodedRecord,
  decodedQuery,
  wrapped,
  firstAnswer,
  laterAnswers,
];
