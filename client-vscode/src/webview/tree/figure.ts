import { type Content, html, onActivate, svg } from "../dom";
import { send } from "../host";
import { shorten } from "../text";
import type { Source } from "../widgets";
import { type Box, Folding } from "./folding";
import { layOut, type Placed, ROW_HEIGHT } from "./layout";
import type { Tree } from "./model";

const HALF_HEIGHT = 11;
const MARKS = { differs: "differs from the other tree", stuck: "the other grammar is stuck here" };

/** A tree as SVG. It is one tab stop: arrows walk and fold it, and Enter goes to the source. */
export function treeFigure(tree: Tree, source: Source, ...caption: Content[]): HTMLElement {
  const figure = new Figure(tree, source);
  return html("figure", "", html("figcaption", "", caption), figure.canvas);
}

class Figure {
  readonly canvas = html("div", "canvas");
  private readonly folding: Folding;
  private readonly source: Source;
  private boxes: Box[] = [];
  private items: SVGElement[] = [];

  constructor(tree: Tree, source: Source) {
    this.folding = new Folding(tree);
    this.source = source;
    this.draw();
    requestAnimationFrame(() => this.scrollToMark());
  }

  private draw(): void {
    this.boxes = this.folding.boxes();
    const { placed, width, height } = layOut(this.boxes);
    this.items = placed.map((place, index) => this.item(place, index));
    const edges = svg("g", { "aria-hidden": "true" }, placed.map(edge));
    const drawing = svg(
      "svg",
      {
        class: "tree",
        role: "tree",
        "aria-label": "Tree",
        width,
        height,
        viewBox: `0 0 ${width} ${height}`,
      },
      edges,
      this.items,
    );
    // A drawing shrinks a little to fit before it scrolls.
    drawing.style.minWidth = `${width * 0.75}px`;
    this.canvas.replaceChildren(drawing);
  }

  private item({ box, x, y, width }: Placed, index: number): SVGElement {
    const { node, unfold } = box;
    const mark = unfold ? box.hidesMark && "differs" : node.mark;
    const jumps = !unfold && node.kind !== "forest" && !this.source.grammar.revision;
    const description = unfold
      ? `Unfold ${box.label}`
      : [node.name, node.text, node.mark && MARKS[node.mark]].filter(Boolean).join(", ");
    const item = svg(
      "g",
      {
        class: ["node", unfold ? "folded" : node.kind, mark, jumps && "jumps"]
          .filter(Boolean)
          .join(" "),
        transform: `translate(${x} ${y})`,
        role: "treeitem",
        tabindex: index === 0 ? 0 : -1,
        "aria-level": Math.ceil(y / ROW_HEIGHT),
        "aria-label": description,
      },
      svg("title", {}, description),
      svg("rect", {
        x: -width / 2,
        y: -HALF_HEIGHT,
        width,
        height: 2 * HALF_HEIGHT,
        rx: node.kind === "token" && !unfold ? HALF_HEIGHT : 4,
      }),
      svg("text", {}, shorten(box.label)),
    );
    if (!unfold && node.children.length > 0) {
      item.ariaExpanded = String(this.folding.isOpen(node));
    }
    onActivate(item, () => {
      if (unfold) {
        this.change(index, unfold);
      } else if (jumps) {
        send({
          type: "revealSymbol",
          side: this.source.side,
          name: node.name,
          within: node.parent?.kind === "rule" ? node.parent.name : undefined,
        });
      }
    });
    item.addEventListener("keydown", (event) => {
      const action = this.keys(box, index)[event.key];
      if (action) {
        event.preventDefault();
        action();
      }
    });
    return item;
  }

  private keys(box: Box, index: number): Record<string, () => void> {
    const { node, unfold, parent } = box;
    const isOpen = !unfold && node.children.length > 0 && this.folding.isOpen(node);
    return {
      ArrowDown: () => this.focus(index + 1),
      ArrowUp: () => this.focus(index - 1),
      Home: () => this.focus(0),
      End: () => this.focus(this.items.length - 1),
      ArrowRight: () =>
        isOpen
          ? this.focus(index + 1)
          : this.change(index, unfold ?? (() => this.folding.open(node))),
      ArrowLeft: () =>
        isOpen
          ? this.change(index, () => this.folding.close(node))
          : this.focus(this.boxes.indexOf(parent ?? box)),
    };
  }

  private change(index: number, action: () => void): void {
    const { scrollLeft, scrollTop } = this.canvas;
    action();
    this.draw();
    this.canvas.scrollTo(scrollLeft, scrollTop);
    this.focus(index);
  }

  private focus(index: number): void {
    const target = this.items[index];
    if (target) {
      for (const item of this.items) {
        item.tabIndex = item === target ? 0 : -1;
      }
      target.focus();
    }
  }

  private scrollToMark(): void {
    const target = (
      this.canvas.querySelector(".differs, .stuck") ?? this.items[0]
    )?.getBoundingClientRect();
    const frame = this.canvas.getBoundingClientRect();
    if (target) {
      this.canvas.scrollBy(
        target.x + target.width / 2 - frame.x - frame.width / 2,
        target.y - frame.y - frame.height / 3,
      );
    }
  }
}

function edge({ box, parent, x, y }: Placed): Content {
  const differs = !box.parent?.unfold && box.parent?.node.mark === "differs";
  return (
    parent &&
    svg("path", {
      class: differs ? "edge differs" : "edge",
      d: `M${parent.x} ${parent.y + HALF_HEIGHT}L${x} ${y - HALF_HEIGHT}`,
    })
  );
}
