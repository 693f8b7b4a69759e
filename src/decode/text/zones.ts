/** The instants at which a zone's clocks show a time, which is given as if it were UTC: none, one or two. */
export type Zone = (clock: number) => number[];

const DAY_MS = 86_400_000;

export function zoneNamed(timeZone: string): Zone {
  // It throws a `RangeError` that names a zone which it does not know.
  const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  const offsetAt = (instant: number): number => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT(\D)(\d+):(\d+)(?::(\d+))?/.exec(format.format(instant)) ?? [];
    return (sign === '+' ? 1000 : -1000) * (+hours * 3600 + +minutes * 60 + +seconds);
  };
  return (clock) =>
    [...new Set([offsetAt(clock - DAY_MS), offsetAt(clock + DAY_MS)])]
      .filter((offset) => offsetAt(clock - offset) === offset)
      .map((offset) => clock - offset);
}
