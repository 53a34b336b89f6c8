import assert from "node:assert/strict";
import { test } from "node:test";
import type { RuleNode } from "../src/panel/results";
import { type Drawing, railroad } from "../src/webview/railroad/layout";
import { Folding } from "../src/webview/tree/folding";
import { layOut } from "../src/webview/tree/layout";
import { markDifference } from "../src/webview/tree/marks";
import { fromParseTree, type Tree } from "../src/webview/tree/model";

/** Each row is a depth, a name and the tokens that it covers. Tokens have capitals. */
function tree(...rows: [number, string, number, number][]): Tree {
  const nodes = rows.map(([depth, name, from, to]) => {
    const isToken = name === name.toUpperCase();
    return { depth, rule: isToken ? null : name, token: isToken ? name : null, from, to };
  });
  return fromParseTree({ text: "", nodes });
}

test("marks where two trees part, and not the way there", () => {
  const first = tree([0, "top", 0, 1], [1, "item", 0, 1], [2, "name", 0, 1], [3, "A", 0, 1]);
  const second = tree([0, "top", 0, 1], [1, "item", 0, 1], [2, "call", 0, 1], [3, "A", 0, 1]);
  assert.ok(markDifference(first, second));
  assert.deepEqual(
    first.filter((node) => node.mark).map((node) => node.name),
    ["item", "name"],
  );
});

test("lays leaves out in order and apart, below their parents", () => {
  const rows = tree(
    [0, "a_long_rule_name", 0, 3],
    [1, "pair", 0, 2],
    [2, "FIRST", 0, 1],
    [2, "B", 1, 2],
    [1, "LAST", 2, 3],
  );
  const { placed, width } = layOut(new Folding(rows).boxes());
  let edge = 0;
  const leaves = placed.filter(({ box }) => box.children.length === 0);
  assert.equal(leaves.length, 3);
  for (const leaf of leaves) {
    assert.ok(leaf.x - leaf.width / 2 >= edge);
    assert.ok(leaf.parent && leaf.y > leaf.parent.y);
    edge = leaf.x + leaf.width / 2;
  }
  assert.ok(edge <= width);
});

test("draws a sequence along the track and a choice across it", () => {
  const origin = { line: 0, character: 0 };
  const location = { uri: "file:///a.g4", range: { start: origin, end: origin } };
  const token = (text: string): RuleNode => ({ kind: "token", text, location, children: [] });
  const choice: RuleNode = {
    kind: "choice",
    text: null,
    location,
    children: [token("B"), token("C")],
  };
  const drawing: Drawing = { stations: [], tracks: [] };
  railroad({ ...choice, kind: "sequence", children: [token("A"), choice] }).draw(0, 0, drawing);
  const [a, b, c] = drawing.stations;
  assert.ok(a && b && c);
  assert.ok(a.y === b.y && a.x + a.width < b.x);
  assert.ok(c.y > b.y);
});
