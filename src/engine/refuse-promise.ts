/** Passes on what a user's check returned, unless it is a promise: that would always be truthy. */
export const refusePromise = <Result>(result: Result): Result => {
  if (typeof (result as Partial<PromiseLike<unknown>> | undefined)?.then === 'function') {
    throw new TypeError('A pattern cannot be async');
  }
  return result;
};
