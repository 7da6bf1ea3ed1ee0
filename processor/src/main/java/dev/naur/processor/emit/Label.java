package dev.naur.processor.emit;

/** The label of a block that code leaves when it fails. */
final class Label {
  final String name;
  boolean used;

  Label(String name) {
    this.name = name;
  }

  /** The statement that leaves the block. */
  String leave() {
    used = true;
    return "break " + name;
  }
}
