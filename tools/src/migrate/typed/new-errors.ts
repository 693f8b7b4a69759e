/** The errors that a change has brought. Each of the `old` keys accounts for one error that has it. */
export function newErrors<Found>(
  errors: readonly Found[],
  old: readonly string[],
  keyOf: (error: Found) => string,
): Found[] {
  const unclaimed = [...old];
  return errors.filter((error) => {
    const at = unclaimed.indexOf(keyOf(error));
    if (at >= 0) unclaimed.splice(at, 1);
    return at < 0;
  });
}
