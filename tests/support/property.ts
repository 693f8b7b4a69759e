/** Settings for a property test. `SEED` and `RUNS` vary them, and `test:quick` makes a fifth of the runs. */
export const settingsFor = (runs: number) => ({
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? (import.meta.env.MODE === 'quick' ? runs / 5 : runs)),
});
