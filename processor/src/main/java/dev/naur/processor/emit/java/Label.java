package dev.naur.processor.emit.java;

/** The label of a block that code leaves when it fails. */
public final class Label {
  public final String name;
  public boolean used;

  public Label(String name) {
    this.name = name;
  }

  /** The statement that leaves the block. */
  public String leave() {
    used = true;
    return "break " + name;
  }
}
