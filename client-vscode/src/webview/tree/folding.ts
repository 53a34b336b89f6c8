import type { Tree, TreeNode } from "./model";

const NODES_AT_FIRST = 120;
const NODES_PER_UNFOLD = 40;
const CHILDREN_PER_PAGE = 24;
const SHORTEST_FOLDED_CHAIN = 3;

/** A box of a drawing: a node, or a stand-in for nodes that are folded away. */
export interface Box {
  /** The node itself, or the first that the box stands in for. */
  node: TreeNode;
  label: string;
  parent: Box | undefined;
  children: Box[];
  /** Present on a stand-in. */
  unfold?: () => void;
  hidesMark?: boolean;
}

/**
 * Decides which nodes of a tree are drawn. A chain of only children, a long row of siblings and
 * whatever exceeds a budget of nodes fold away. The ways to marked nodes are opened first.
 */
export class Folding {
  private readonly root: TreeNode | undefined;
  private readonly leadsToMark = new Set<TreeNode>();
  private readonly sizes = new Map<TreeNode, number>();
  private readonly unchained = new Set<TreeNode>();
  /** For each open node, its children `[from, to)` that are drawn. */
  private readonly windows = new Map<TreeNode, { from: number; to: number }>();

  constructor(tree: Tree) {
    this.root = tree[0];
    for (const node of [...tree].reverse()) {
      this.sizes.set(node, 1 + this.sizeOf(node.children));
      if (node.mark || node.children.some((child) => this.leadsToMark.has(child))) {
        this.leadsToMark.add(node);
      }
    }
    if (this.root) {
      this.open(this.root, NODES_AT_FIRST);
    }
  }

  isOpen(node: TreeNode): boolean {
    return this.windows.has(node);
  }

  close(node: TreeNode): void {
    this.windows.delete(node);
  }

  open(start: TreeNode, budget = NODES_PER_UNFOLD): void {
    const queue = [start];
    let left = budget;
    for (let node = queue.shift(); node && left > 0; node = queue.shift()) {
      const marked = node.children.findIndex((child) => this.leadsToMark.has(child));
      const from = Math.max(
        0,
        Math.min(marked - CHILDREN_PER_PAGE / 2, node.children.length - CHILDREN_PER_PAGE),
      );
      this.windows.set(node, { from, to: from + CHILDREN_PER_PAGE });
      const children = node.children
        .slice(from, from + CHILDREN_PER_PAGE)
        .map((child) => this.chainFrom(child).end);
      left -= children.length;
      queue.unshift(...children.filter((child) => this.leadsToMark.has(child)));
      queue.push(...children.filter((child) => !this.leadsToMark.has(child)));
    }
  }

  /** The boxes to draw, each before its children. */
  boxes(): Box[] {
    const boxes: Box[] = [];
    const stack = this.root ? [boxOf(this.root, undefined)] : [];
    for (let box = stack.pop(); box; box = stack.pop()) {
      boxes.push(box);
      if (!box.unfold) {
        box.children = this.childrenOf(box);
      }
      stack.push(...[...box.children].reverse());
    }
    return boxes;
  }

  private childrenOf(box: Box): Box[] {
    const { children } = box.node;
    const window = this.windows.get(box.node);
    if (!window) {
      return this.standIn(box, children, () => this.open(box.node));
    }
    return [
      ...this.standIn(box, children.slice(0, window.from), () => {
        window.from = Math.max(0, window.from - CHILDREN_PER_PAGE);
      }),
      ...children.slice(window.from, window.to).map((child) => this.nodeOrChain(box, child)),
      ...this.standIn(box, children.slice(window.to), () => {
        window.to += CHILDREN_PER_PAGE;
      }),
    ];
  }

  private standIn(parent: Box, hidden: TreeNode[], unfold: () => void): Box[] {
    const hidesMark = hidden.some((node) => this.leadsToMark.has(node));
    return hidden.slice(0, 1).map((node) => ({
      ...boxOf(node, parent),
      label: `+${this.sizeOf(hidden)}`,
      unfold,
      hidesMark,
    }));
  }

  private nodeOrChain(parent: Box, node: TreeNode): Box {
    const { links, end } = this.chainFrom(node);
    const box = boxOf(node, parent);
    if (links.length > 0) {
      box.label = `⋮ ${links.length} rules`;
      box.children = [boxOf(end, box)];
      box.unfold = () => {
        for (const link of links) {
          this.unchained.add(link);
          this.windows.set(link, { from: 0, to: 1 });
        }
      };
    }
    return box;
  }

  /** The unmarked rules from a node down that only pass on to another rule, if they are to fold. */
  private chainFrom(start: TreeNode): { links: TreeNode[]; end: TreeNode } {
    const links: TreeNode[] = [];
    let end = start;
    while (
      end.children.length === 1 &&
      end.children[0]?.kind === "rule" &&
      !end.mark &&
      !this.unchained.has(end)
    ) {
      links.push(end);
      end = end.children[0];
    }
    return links.length >= SHORTEST_FOLDED_CHAIN ? { links, end } : { links: [], end: start };
  }

  private sizeOf(nodes: TreeNode[]): number {
    return nodes.reduce((sum, node) => sum + (this.sizes.get(node) ?? 0), 0);
  }
}

function boxOf(node: TreeNode, parent: Box | undefined): Box {
  return { node, label: node.text || node.name, parent, children: [] };
}
