import type { Tree, TreeNode } from "./model";

/**
 * Marks the nodes of each of two trees over one sentence that the other lacks. Two nodes are alike
 * if they and their children have the same names and tokens. So the marks stand where the trees
 * part, and not on the whole way down to there. Returns whether anything was marked.
 */
export function markDifference(first: Tree, second: Tree): boolean {
  markUnmatched(first, second);
  markUnmatched(second, first);
  return [first, second].some((tree) => tree.some((node) => node.mark));
}

/** Marks the token at which the other grammar cannot read on. */
export function markStuck(tree: Tree, position: number): void {
  const token = tree.find((node) => node.kind === "token" && node.from === position);
  if (token) {
    token.mark = "stuck";
  }
}

function markUnmatched(tree: Tree, other: Tree): void {
  const unused = new Map<string, number>();
  for (const key of other.map(signature)) {
    unused.set(key, (unused.get(key) ?? 0) + 1);
  }
  for (const node of tree) {
    const key = signature(node);
    const left = unused.get(key) ?? 0;
    if (left > 0) {
      unused.set(key, left - 1);
    } else {
      node.mark = "differs";
    }
  }
}

function signature(node: TreeNode): string {
  // Two grammars may spell the same token differently, so its place identifies it.
  return JSON.stringify(
    [node, ...node.children].map(({ kind, name, from, to }) =>
      kind === "token" ? from : [name, from, to],
    ),
  );
}
