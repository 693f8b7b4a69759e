/** Whether this is `test:quick`, which leaves out the large real-world samples. */
export const isQuick = import.meta.env.MODE === 'quick';

/** Whether the slowest checks of the types run in full, as they do in CI. */
export const isFull = !!process.env.FULL;

/** Settings for a property test. `SEED` and `RUNS` vary them, and `test:quick` makes a fifth of the runs. */
export const settingsFor = (runs: number) => ({
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? (isQuick ? runs / 5 : runs)),
});
