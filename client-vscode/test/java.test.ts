import assert from "node:assert/strict";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import * as path from "node:path";
import { after, test } from "node:test";
import { findJava } from "../src/java";

const root = fs.mkdtempSync(path.join(tmpdir(), "gramlens-"));
after(() => fs.rmSync(root, { recursive: true }));

/** A Java whose program only tells its version. */
function fakeJava(version: string) {
  const home = path.join(root, version);
  const bin = path.join(home, "bin");
  const program = path.join(bin, "java");
  fs.mkdirSync(bin, { recursive: true });
  fs.writeFileSync(program, `#!/bin/sh\necho 'openjdk version "${version}"' >&2\n`, {
    mode: 0o755,
  });
  return { home, bin, program };
}

const old = fakeJava("1.8.0_402");
const recent = fakeJava("21.0.2");

test("passes over an old JAVA_HOME for a Java in PATH", async () => {
  assert.equal(await findJava("", { JAVA_HOME: old.home, PATH: recent.bin }), recent.program);
});

test("the setting names a program or a folder", async () => {
  for (const setting of Object.values(recent)) {
    assert.equal(await findJava(setting, {}), recent.program);
  }
});

test("says what it found and what to do", async () => {
  await assert.rejects(findJava("", { PATH: old.bin }), /is Java 8\. Install/);
  await assert.rejects(findJava(root, { PATH: recent.bin }), /there is none at .*Correct/);
});

test("ignores relative paths", async () => {
  await assert.rejects(findJava("", { PATH: path.relative(".", recent.bin) }), /none was found/);
});
