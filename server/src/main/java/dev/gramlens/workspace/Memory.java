package dev.gramlens.workspace;

/** What the snapshots of one workspace share. None of it changes a finished answer. */
record Memory(ParsedFiles parsed, Links links, Results results, Dependencies dependencies) {
  Memory() {
    this(new ParsedFiles(), new Links(), new Results(), new Dependencies());
  }
}
