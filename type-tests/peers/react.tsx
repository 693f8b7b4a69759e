import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { anyOf, isNil, match, not, otherwise } from 'casewise';
import { useReducer, type ReactNode } from 'react';
import { expectType } from 'tsd';

export function Loaded<Data>({
  query,
  show,
}: {
  query: UseQueryResult<Data>;
  show: (data: Data) => ReactNode;
}) {
  return match.exhaustive(query)(
    [{ status: 'pending' }, () => <progress />],
    [{ status: 'error' }, ({ error }) => <p role="alert">{error.message}</p>],
    [{ status: 'success' }, ({ data }) => show(data)],
  );
}

export function Stale<Data>({
  query,
  show,
}: {
  query: UseQueryResult<Data>;
  show: (data: Data) => ReactNode;
}) {
  return match(query)(
    [{ data: not(isNil) }, ({ data }) => show(data)],
    otherwise(({ isError }) => (isError ? 'failed' : null)),
  );
}

type Shape = { kind: 'circle'; radius: number } | { kind: 'square'; side: number };
declare const fetchShapes: () => Promise<Shape[]>, fetchShape: () => Promise<Shape>;

export function Shapes() {
  const all = useQuery({ queryKey: ['shapes'], queryFn: fetchShapes });
  const one = useQuery({ queryKey: ['shape'], queryFn: fetchShape });
  const size = match.exhaustive(one)(
    [{ data: { kind: 'circle' } }, ({ data }) => data.radius],
    [{ data: { kind: 'square' } }, ({ data }) => data.side],
    [{ data: undefined }, () => 0],
  );
  expectType<number>(size);
  return match(all)(
    [{ isPending: true }, () => <progress />],
    [{ data: [] }, () => <p>None</p>],
    [{ isSuccess: true }, ({ data }) => <p>{data.map(({ kind }) => kind).join()}</p>],
    otherwise(() => <Loaded query={one} show={({ kind }) => kind} />),
  );
}

export function Misspelt({ query }: { query: UseQueryResult<string> }) {
  return match(query)(
    // @ts-expect-error -- no such status
    [{ status: 'loading' }, () => <progress />],
    otherwise(() => null),
  );
}

type State = { status: 'idle' } | { status: 'loading' } | { status: 'ready'; items: string[] };
type Action = { type: 'load' } | { type: 'done'; items: string[] } | { type: 'clear' };

export function List() {
  const [state, dispatch] = useReducer(
    (state: State, action: Action) =>
      match.returns<State>()([state, action])(
        [[{ status: anyOf('idle', 'ready') }, { type: 'load' }], () => ({ status: 'loading' })],
        [
          [{ status: 'loading' }, { type: 'done' }],
          ([, { items }]) => ({ status: 'ready', items }),
        ],
        [[{ status: 'ready' }, { type: 'clear' }], () => ({ status: 'ready', items: [] })],
        otherwise(() => state),
      ),
    { status: 'idle' },
  );
  expectType<State>(state);
  return <button onClick={() => dispatch({ type: 'load' })}>{state.status}</button>;
}
