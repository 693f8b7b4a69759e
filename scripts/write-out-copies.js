/**
 * A Rollup plug-in that replaces `const name = copiesOf(count, fn)` by an array in which `fn` is written
 * `count` times. `src/plan/hot.ts` says why.
 */
export const writeOutCopies = () => ({
  name: 'write-out-copies',
  transform(code) {
    if (!code.includes('copiesOf(')) return null;
    const declarations = this.parse(code)
      .body.flatMap((statement) => statement.declarations ?? [])
      .filter(({ init }) => init?.callee?.name === 'copiesOf');
    if (!declarations.length) this.error('`copiesOf` must be the value of a top-level constant');
    // From the end, so that the positions of the others still hold.
    return declarations.reduceRight((soFar, { id, init }) => {
      const [count, fn] = init.arguments;
      const copies = `    ${code.slice(fn.start, fn.end)},\n`.repeat(count.value);
      return `${soFar.slice(0, id.end)} = [\n${copies}]${soFar.slice(init.end)}`;
    }, code);
  },
});
