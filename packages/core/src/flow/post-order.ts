/** Lists every node reachable from `starts`, each after the nodes it points to. Never recurses. */
export function postOrder<T>(starts: Iterable<T>, edges: (node: T) => Iterable<T>, seen = new Set<T>()): T[] {
  const ordered: T[] = [];
  const stack: { node?: T; next: Iterator<T> }[] = [{ next: starts[Symbol.iterator]() }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const step = top.next.next();
    if (step.done) {
      stack.pop();
      if (top.node !== undefined) ordered.push(top.node);
    } else if (!seen.has(step.value)) {
      seen.add(step.value);
      stack.push({ node: step.value, next: edges(step.value)[Symbol.iterator]() });
    }
  }
  return ordered;
}
