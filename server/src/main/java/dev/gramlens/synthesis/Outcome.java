package dev.gramlens.synthesis;

/** How a turn of a search ended. */
enum Outcome {
  SATISFIED,
  REFUTED,
  PAUSED
}
