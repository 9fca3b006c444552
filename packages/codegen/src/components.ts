/** Numbers the nodes of a graph so that two have one number when each leads to the other. Tarjan's, without recursion. */
export function componentsOf<Node>(nodes: Iterable<Node>, next: (node: Node) => readonly Node[]): Map<Node, number> {
  const components = new Map<Node, number>();
  const numbers = new Map<Node, number>();
  const open: Node[] = [];
  const path: { node: Node; number: number; low: number; rest: Node[] }[] = [];
  const enter = (node: Node): void => {
    path.push({ node, number: numbers.size, low: numbers.size, rest: [...next(node)] });
    numbers.set(node, numbers.size);
    open.push(node);
  };
  for (const start of nodes) {
    if (!numbers.has(start)) enter(start);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const other = top.rest.pop();
      if (other !== undefined) {
        const number = numbers.get(other);
        if (number === undefined) enter(other);
        else if (!components.has(other)) top.low = Math.min(top.low, number);
        continue;
      }
      path.pop();
      const below = path.at(-1);
      if (top.low === top.number)
        for (const node of open.splice(open.lastIndexOf(top.node))) components.set(node, top.number);
      else if (below) below.low = Math.min(below.low, top.low);
    }
  }
  return components;
}
