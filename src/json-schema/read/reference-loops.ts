/** A vertex on a cycle of a graph, if there is one. It keeps its own stack, so any depth will do. */
export function findLoop<Vertex extends { readonly beside: readonly Vertex[] }>(
  vertices: readonly Vertex[],
): Vertex | undefined {
  const open = new Set<Vertex>();
  const done = new Set<Vertex>();
  const stack = [...vertices];
  for (let vertex = stack.at(-1); vertex; vertex = stack.at(-1)) {
    if (open.delete(vertex) || done.has(vertex)) {
      done.add(vertex);
      stack.pop();
    } else {
      open.add(vertex);
      for (const next of vertex.beside) {
        if (open.has(next)) return next;
        stack.push(next);
      }
    }
  }
  return undefined;
}
