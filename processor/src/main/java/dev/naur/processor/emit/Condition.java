package dev.naur.processor.emit;

/** A boolean expression of generated code. It knows its opposite, and where it needs brackets. */
final class Condition {
  static final Condition TRUE = new Condition("true", "false", Joint.NONE);
  static final Condition FALSE = TRUE.not();

  private enum Joint {
    NONE,
    AND,
    OR
  }

  private final String java;
  private final String opposite;
  private final Joint joint;

  private Condition(String java, String opposite, Joint joint) {
    this.java = java;
    this.opposite = opposite;
    this.joint = joint;
  }

  static Condition of(boolean value) {
    return value ? TRUE : FALSE;
  }

  /** A boolean variable or call. */
  static Condition of(String java) {
    return new Condition(java, "!" + java, Joint.NONE);
  }

  static Condition equal(String left, Object right) {
    return new Condition(left + " == " + right, left + " != " + right, Joint.NONE);
  }

  static Condition less(Object left, Object right) {
    return new Condition(left + " < " + right, left + " >= " + right, Joint.NONE);
  }

  boolean isTrue() {
    return java.equals("true");
  }

  boolean isFalse() {
    return java.equals("false");
  }

  Condition not() {
    Joint other = joint == Joint.AND ? Joint.OR : joint == Joint.OR ? Joint.AND : Joint.NONE;
    return new Condition(/* java= */ opposite, /* opposite= */ java, other);
  }

  Condition and(Condition other) {
    if (isTrue() || other.isFalse()) {
      return other;
    } else if (isFalse() || other.isTrue()) {
      return this;
    }
    return new Condition(
        bracketed() + " && " + other.bracketed(), opposite + " || " + other.opposite, Joint.AND);
  }

  Condition or(Condition other) {
    return not().and(other.not()).not();
  }

  private String bracketed() {
    return joint == Joint.OR ? "(" + java + ")" : java;
  }

  @Override
  public String toString() {
    return java;
  }
}
