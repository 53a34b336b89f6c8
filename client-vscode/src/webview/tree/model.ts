import type { ParseTree, SyntaxTree } from "../../panel/results";

/** A node of a tree. Trees can be very deep, so nothing that reads them recurses. */
export interface TreeNode {
  name: string;
  kind: "rule" | "token" | "forest";
  /** What the input has for a token, if that is known. */
  text?: string | undefined;
  /** The node covers the tokens `[from, to)`. */
  from: number;
  to: number;
  parent: TreeNode | undefined;
  children: TreeNode[];
  mark?: "differs" | "stuck";
}

/** The nodes, each before its children. The first is the root. */
export type Tree = TreeNode[];

export function fromParseTree({ nodes }: ParseTree, texts: (string | null)[] = []): Tree {
  const path: TreeNode[] = [];
  return nodes.map(({ depth, rule, token, from, to }) => {
    const parent = path[depth - 1];
    const node: TreeNode = {
      name: rule ?? token ?? "",
      kind: rule ? "rule" : "token",
      text: rule || from === to ? undefined : (texts[from] ?? undefined),
      from,
      to,
      parent,
      children: [],
    };
    parent?.children.push(node);
    path[depth] = node;
    return node;
  });
}

/** A syntax tree is a forest, which gets a root unless it has just one tree. */
export function fromSyntaxTree({ nodes }: SyntaxTree, texts: (string | null)[] = []): Tree {
  const needsRoot = nodes.filter((node) => node.depth === 0).length !== 1;
  const root = {
    depth: -1,
    rule: nodes.length > 0 ? "(forest)" : "(empty)",
    token: null,
    index: null,
  };
  const spanned = (needsRoot ? [root, ...nodes] : nodes).map(({ depth, rule, token, index }) => ({
    depth: needsRoot ? depth + 1 : depth,
    rule,
    token,
    from: index ?? Infinity,
    to: index === null ? 0 : index + 1,
  }));
  const tree = fromParseTree({ text: "", nodes: spanned }, texts);
  for (const { parent, from, to } of [...tree].reverse()) {
    if (parent?.kind === "rule") {
      parent.from = Math.min(parent.from, from);
      parent.to = Math.max(parent.to, to);
    }
  }
  if (needsRoot && tree[0]) {
    tree[0].kind = "forest";
  }
  return tree;
}
