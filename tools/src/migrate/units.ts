import { getOrCreate } from '../../../src/engine/get-or-create.js';

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A use of ts-pattern, which is converted whole or not at all. */
export interface Unit extends Span {
  /** A `match` is a chain or an `isMatching`. A `pattern` is one that is written outside of those. An `export` passes ts-pattern on. */
  readonly kind: 'match' | 'pattern' | 'type' | 'export' | 'other';
  /** Where the patterns in it are written. */
  readonly patterns: readonly Span[];
  /** Why it stays as it is, if it does. */
  readonly left?: string | undefined;
  /** Why it is checked less than it was, if it is. */
  readonly weakened?: string | undefined;
  /** Whether it has a form that the compiler checks less. */
  readonly isStrict?: boolean | undefined;
  /** Set where it uses a pattern that is written elsewhere. */
  readonly borrows?: boolean | undefined;
}

export const idOf = ({ start, end }: Span): string => `${start}-${end}`;

export const covers = ({ start, end }: Span, at: number): boolean => start <= at && at < end;

export const encloses = (outer: Span, inner: Span): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

/** A place where a pattern is named or written. The strings stand for declarations and statements. */
export interface Tie {
  readonly at: number;
  /** What declares the name. */
  readonly to: readonly string[];
  /** Where the pattern goes from here, unless that is straight into a unit. */
  readonly around: readonly string[];
  /** Why it cannot be followed from here, unless it goes straight into a unit. */
  readonly escape?: string | undefined;
  /** Why it must stay a pattern of ts-pattern in any case. */
  readonly anchor?: string | undefined;
}

export interface Tied {
  readonly units: readonly Unit[];
  readonly ties: readonly Tie[];
  /** A place in the file, as the user is told it. */
  where(at: number): string;
}

/** Disjoint sets. */
class Groups {
  readonly #parents = new Map<unknown, unknown>();

  rootOf(member: unknown): unknown {
    let root = member;
    while (this.#parents.has(root)) root = this.#parents.get(root);
    if (root !== member) this.#parents.set(member, root);
    return root;
  }

  join(member: unknown, others: readonly unknown[]): void {
    for (const other of others) {
      const [left, right] = [this.rootOf(member), this.rootOf(other)];
      if (left !== right) this.#parents.set(left, right);
    }
  }
}

/**
 * The two libraries' patterns are never mixed: all the units that a pattern passes through are converted
 * together. This gives the units that must be left for the sake of another, each with the reason.
 */
export function leftTogether(files: readonly Tied[]): Map<Unit, string> {
  const groups = new Groups();
  const blocked: [member: unknown, reason: string][] = [];
  for (const file of files) {
    for (const tie of file.ties) {
      const inside = file.units.filter((unit) => covers(unit, tie.at));
      const takers = inside.filter((unit) => unit.patterns.some((span) => covers(span, tie.at)));
      const isSpent = takers.some(({ kind }) => kind === 'match');
      groups.join(tie, [...tie.to, ...takers, ...(isSpent ? [] : tie.around)]);
      const isOwn = takers.some(({ start }) => start < tie.at);
      const reason = tie.anchor ?? (isSpent || isOwn ? undefined : tie.escape);
      if (reason) blocked.push([tie, `${reason}, at ${file.where(tie.at)}`]);
    }
  }
  const members = new Map<unknown, Unit[]>();
  for (const file of files) {
    for (const unit of file.units) {
      getOrCreate(members, groups.rootOf(unit), () => []).push(unit);
      if (unit.left)
        blocked.push([unit, `it shares a pattern with ${file.where(unit.start)}, which is left`]);
    }
  }
  for (const [root, units] of members) {
    if (units.every(({ kind }) => kind === 'match') && units.some(({ borrows }) => borrows))
      blocked.push([root, 'it uses a pattern whose source was not found']);
  }
  const reasons = new Map<Unit, string>();
  for (const [member, reason] of blocked) {
    for (const unit of members.get(groups.rootOf(member)) ?? [])
      if (!unit.left && !reasons.has(unit)) reasons.set(unit, reason);
  }
  return reasons;
}
