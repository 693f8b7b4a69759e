import type { Untyped } from '../../engine/build.js';
import type { Check, Keywords } from '../../engine/shape.js';
import { refine } from '../when.js';

/** A refinement is only data: a base type, a test, its wording, and its JSON Schema keywords. */
export const refinement = (
  base: unknown,
  accepts: Check['accepts'],
  expected: string,
  keywords?: Keywords,
  code?: Check['code'],
): Untyped => refine(base, accepts, { expected, keywords, code, pure: true });
