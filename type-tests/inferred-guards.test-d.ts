// TypeScript infers type guards from 5.5 on, so 5.4 skips this file.
import { isString, matcher } from 'casewise';

const done = () => 0;
class Cat {
  lives = 9;
}
declare const isCat: (value: unknown) => value is Cat;

// Type guards.
{
  type Value = string | number | Cat;
  matcher.exhaustive<Value>()(
    [isString, done],
    [(value) => typeof value === 'number', done],
    [isCat, done],
  );
  // @ts-expect-error -- without case 1
  matcher.exhaustive<Value>()([(value) => typeof value === 'number', done], [isCat, done]);
  // @ts-expect-error -- without case 2
  matcher.exhaustive<Value>()([isString, done], [isCat, done]);
  // @ts-expect-error -- without case 3
  matcher.exhaustive<Value>()([isString, done], [(value) => typeof value === 'number', done]);
}
