type Edges<Node> = (node: Node) => Iterable<Node>

/** The starts, and all that can be reached from them. */
export const reachable = <Node>(starts: Iterable<Node>, edges: Edges<Node>): Set<Node> => {
  const found = new Set(starts)
  for (const node of found) for (const next of edges(node)) found.add(next)
  return found
}

/** The edges of a graph, each turned round. */
export const reversed = <Node>(nodes: Iterable<Node>, edges: Edges<Node>): Edges<Node> => {
  const sources = new Map<Node, Node[]>()
  for (const node of nodes)
    for (const next of edges(node)) (sources.get(next) ?? sources.set(next, []).get(next))?.push(node)
  return (node) => sources.get(node) ?? []
}

/** A depth-first search with a stack of its own, since a chain of definitions may be of any length. */
const inFinishingOrder = <Node>(nodes: Iterable<Node>, edges: Edges<Node>): Node[] => {
  const finished: Node[] = []
  const seen = new Set<Node>()
  const stack: { node?: Node; rest: Iterator<Node> }[] = [{ rest: nodes[Symbol.iterator]() }]
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const step = top.rest.next()
    if (step.done) {
      stack.pop()
      if (top.node !== undefined) finished.push(top.node)
    } else if (!seen.has(step.value)) {
      seen.add(step.value)
      stack.push({ node: step.value, rest: edges(step.value)[Symbol.iterator]() })
    }
  }
  return finished
}

/** For each node that lies on a cycle, the nodes that share a cycle with it. This is Kosaraju's algorithm. */
export const cycles = <Node>(nodes: readonly Node[], edges: Edges<Node>): Map<Node, ReadonlySet<Node>> => {
  const sources = reversed(nodes, edges)
  const placed = new Set<Node>()
  const groups = new Map<Node, ReadonlySet<Node>>()
  for (const root of inFinishingOrder(nodes, edges).reverse()) {
    if (placed.has(root)) continue
    const group = reachable([root], (node) => [...sources(node)].filter((each) => !placed.has(each)))
    const isCycle = group.size > 1 || [...edges(root)].includes(root)
    for (const node of group) {
      placed.add(node)
      if (isCycle) groups.set(node, group)
    }
  }
  return groups
}
