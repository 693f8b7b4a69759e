import { isPrimitive } from '../engine/inspect-value.js';
import { remembered, testOnce } from '../engine/recursion.js';

type Step = (value: unknown) => unknown;

/**
 * The step of a `lazy`, which is made on first use. Like its test, it keeps to the depth limit and runs
 * once for each object, however many alternatives lead there.
 */
export function recursively(make: () => Step): Step {
  let step: Step | undefined;
  const run: Step = (value) => {
    let result: [unknown] | undefined;
    testOnce(
      run,
      () => {
        result = [(step ??= make())(value)];
        if (!isPrimitive(value)) remembered(make).set(value, result[0]);
        return true;
      },
      value,
    );
    return result ? result[0] : remembered(make).get(value);
  };
  return run;
}
