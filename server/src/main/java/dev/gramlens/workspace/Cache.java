package dev.gramlens.workspace;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;

/** A thread-safe map that drops the least recently used values once they weigh too much. */
final class Cache<K, V> {
  /** Kept whatever they weigh, so that a huge grammar and its lexer do not push each other out. */
  static final int ALWAYS_KEPT = 3;

  private static final int MOST_ENTRIES = 4096;

  private final Map<K, V> entries = new LinkedHashMap<>(16, 0.75f, true);
  private final long capacity;
  private final ToLongFunction<V> weigher;
  private long weight;

  Cache(long capacity, ToLongFunction<V> weigher) {
    this.capacity = capacity;
    this.weigher = weigher;
  }

  synchronized Optional<V> get(K key) {
    return Optional.ofNullable(entries.get(key));
  }

  synchronized void put(K key, V value) {
    remove(key);
    entries.put(key, value);
    weight += weigher.applyAsLong(value);
    while (entries.size() > (weight > capacity ? ALWAYS_KEPT : MOST_ENTRIES)) {
      remove(entries.keySet().iterator().next());
    }
  }

  synchronized void remove(K key) {
    V old = entries.remove(key);
    if (old != null) {
      weight -= weigher.applyAsLong(old);
    }
  }
}
