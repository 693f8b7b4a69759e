import { getOrCreate } from '../engine/get-or-create.js';
import { isPrimitive } from '../engine/inspect-value.js';
import { isRecursing, remembered, testOnce } from '../engine/recursion.js';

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

/** What `make` gives. Inside a recursion it is the same object each time, by which later steps know it again. */
export const stable = <Made>(key: unknown, value: unknown, make: () => Made): Made =>
  isRecursing() ? (getOrCreate(remembered(key), value, make) as Made) : make();
