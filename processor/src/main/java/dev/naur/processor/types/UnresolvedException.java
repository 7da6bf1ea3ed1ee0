package dev.naur.processor.types;

/** A grammar uses a type or a constant that another processor may still generate. */
public final class UnresolvedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UnresolvedException(String what) {
    super(what, null, false, false);
  }
}
