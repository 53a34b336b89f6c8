package dev.gramlens.cli;

/** What a command tells the shell. The numbers are part of the public interface. */
enum ExitStatus {
  HOLDS(0),
  FAILS(1),
  BAD_INPUT(2),
  UNKNOWN(3);

  private final int number;

  ExitStatus(int number) {
    this.number = number;
  }

  int number() {
    return number;
  }
}
