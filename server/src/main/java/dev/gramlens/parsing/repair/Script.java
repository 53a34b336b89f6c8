package dev.gramlens.parsing.repair;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** A sequence of edits that can be joined to another in constant time. */
sealed interface Script {

  enum Empty implements Script {
    INSTANCE
  }

  record Single(Edit edit) implements Script {}

  record Joined(Script first, Script second) implements Script {}

  default Script then(Script next) {
    if (next instanceof Empty) {
      return this;
    }
    return this instanceof Empty ? next : new Joined(this, next);
  }

  default List<Edit> edits() {
    List<Edit> edits = new ArrayList<>();
    Deque<Script> todo = new ArrayDeque<>(List.of(this));
    while (!todo.isEmpty()) {
      Script next = todo.pop();
      if (next instanceof Single single) {
        edits.add(single.edit());
      } else if (next instanceof Joined joined) {
        todo.push(joined.second());
        todo.push(joined.first());
      }
    }
    return edits;
  }
}
