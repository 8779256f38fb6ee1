/**
 * Gives a function that calls `settle` once for a node, after it has done so for all that the node `needs`. It uses no
 * recursion, so a chain of conditions may be of any length. In a cycle, one node is settled before what it needs.
 */
export function createSettler<Node>(
  needs: (node: Node) => Iterable<Node | undefined>,
  settle: (node: Node) => void,
): (node: Node) => void {
  const entered = new Set<Node>();
  return (root) => {
    const path: [Node, Iterator<Node | undefined>][] = [];
    const enter = (node: Node | undefined) => {
      if (node === undefined || entered.has(node)) return;
      entered.add(node);
      path.push([node, needs(node)[Symbol.iterator]()]);
    };
    for (enter(root); path.length > 0;) {
      const next = path.at(-1)![1].next();
      if (next.done) settle(path.pop()![0]);
      else enter(next.value);
    }
  };
}
