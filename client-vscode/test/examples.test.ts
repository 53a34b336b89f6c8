import assert from "node:assert/strict";
import { test } from "node:test";
import { readExamples } from "../src/examples";

test("reads examples, the empty word among them", () => {
  assert.deepEqual(readExamples("# paths\r\n+ id  . id\n\n-\n- -\n"), {
    accept: [["id", ".", "id"]],
    reject: [[], ["-"]],
  });
});

test("names the line that is no example", () => {
  assert.throws(() => readExamples("+ a\n+b"), /line 2/);
});
