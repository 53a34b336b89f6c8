import { type Content, html } from "../dom";
import { muted, type Source } from "../widgets";
import { treeFigure } from "./figure";
import { markDifference } from "./marks";
import type { Tree } from "./model";

export interface CaptionedTree {
  tree: Tree;
  source: Source;
  caption: Content;
}

/** Two trees of one sentence side by side, with their difference marked. */
export function treePair(first: CaptionedTree, second: CaptionedTree): Content {
  const differ = markDifference(first.tree, second.tree);
  return [
    html(
      "div",
      "pair",
      [first, second].map(({ tree, source, caption }) => treeFigure(tree, source, caption)),
    ),
    muted(
      differ
        ? [
            html("span", "chip differs", "Marked"),
            " nodes have other children in the other tree, or are not in it.",
          ]
        : "The trees look alike: they take different ways through a rule to the same children.",
    ),
  ];
}
