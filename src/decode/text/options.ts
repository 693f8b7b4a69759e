import { zoneNamed, type Zone } from './zones.js';

export type TextOptions = {
  /** The IANA zone of a time that is sent with none, as `datetime-local` sends it. */
  readonly timeZone?: string | undefined;
  /** With `'missing'`, blank text is a missing value even where a string is asked for. */
  readonly blank?: 'missing' | undefined;
};

export interface Settings {
  readonly zone?: Zone | undefined;
  readonly isBlankMissing?: boolean;
}

export const USUAL: Settings = {};

export function checkedOptions(options: TextOptions | undefined): Settings {
  const { timeZone, blank } = options ?? {};
  if (blank !== undefined && blank !== 'missing') {
    throw new TypeError(`fromText: blank must be 'missing'`);
  }
  if (timeZone === undefined && !blank) return USUAL;
  return {
    zone: timeZone === undefined ? undefined : zoneNamed(timeZone),
    isBlankMissing: !!blank,
  };
}
