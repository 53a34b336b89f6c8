import { boxWidth } from "../text";
import type { Box } from "./folding";

export const ROW_HEIGHT = 42;
const GAP = 8;

/** A box with its centre. */
export interface Placed {
  box: Box;
  x: number;
  y: number;
  width: number;
  parent: Placed | undefined;
}

/**
 * Places boxes, given each before its children. Every subtree gets a strip of its own, so nothing
 * overlaps and the leaves read from left to right. A parent stands midway over its children, as far
 * as its strip allows.
 */
export function layOut(boxes: Box[]): { placed: Placed[]; width: number; height: number } {
  const upwards = [...boxes].reverse();
  const strips = new Map<Box, number>();
  const stripOf = (row: Box[]) => row.reduce((sum, box) => sum + (strips.get(box) ?? 0), 0);
  for (const box of upwards) {
    strips.set(box, Math.max(boxWidth(box.label) + GAP, stripOf(box.children)));
  }

  const places = new Map<Box | undefined, Placed>();
  const nextLeft = new Map<Box | undefined, number>();
  for (const box of boxes) {
    const parent = places.get(box.parent);
    const left = nextLeft.get(box.parent) ?? 0;
    const strip = stripOf([box]);
    nextLeft.set(box.parent, left + strip);
    nextLeft.set(box, left + (strip - stripOf(box.children)) / 2);
    places.set(box, {
      box,
      parent,
      x: left + strip / 2,
      y: parent ? parent.y + ROW_HEIGHT : ROW_HEIGHT / 2,
      width: boxWidth(box.label),
    });
  }

  const placed = [...places.values()];
  for (const place of [...placed].reverse()) {
    const first = places.get(place.box.children[0]);
    const last = places.get(place.box.children.at(-1));
    if (first && last) {
      const slack = (stripOf([place.box]) - place.width - GAP) / 2;
      place.x = Math.max(place.x - slack, Math.min(place.x + slack, (first.x + last.x) / 2));
    }
  }
  return {
    placed,
    width: stripOf(boxes.slice(0, 1)),
    height: placed.reduce((lowest, { y }) => Math.max(lowest, y), 0) + ROW_HEIGHT / 2,
  };
}
