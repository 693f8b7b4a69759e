/** Whether a result is a promise. If so it is about to be dropped, and must not end the process. */
export const dropIfPromise = (result: unknown): boolean => {
  if (typeof (result as Partial<PromiseLike<unknown>> | undefined)?.then !== 'function')
    return false;
  Promise.resolve(result).catch(() => {});
  return true;
};

/** Passes on what a user's check returned, unless it is a promise: that would always be truthy. */
export const refusePromise = <Result>(result: Result): Result => {
  if (dropIfPromise(result)) {
    throw new TypeError('A pattern gave a promise, as async checks and zod checks that throw do');
  }
  return result;
};
