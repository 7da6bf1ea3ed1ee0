package dev.naur.processor.emit.java;

/** A boolean expression of generated code. It knows its opposite, and where it needs brackets. */
public final class Condition {
  public static final Condition TRUE = new Condition("true", "false", Joint.NONE);
  public static final Condition FALSE = TRUE.not();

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

  public static Condition of(boolean value) {
    return value ? TRUE : FALSE;
  }

  /** A boolean variable or call. */
  public static Condition of(String java) {
    return new Condition(java, "!" + java, Joint.NONE);
  }

  public static Condition equal(String left, Object right) {
    return new Condition(left + " == " + right, left + " != " + right, Joint.NONE);
  }

  public static Condition less(Object left, Object right) {
    return new Condition(left + " < " + right, left + " >= " + right, Joint.NONE);
  }

  public boolean isTrue() {
    return java.equals("true");
  }

  public boolean isFalse() {
    return java.equals("false");
  }

  public Condition not() {
    Joint other = joint == Joint.AND ? Joint.OR : joint == Joint.OR ? Joint.AND : Joint.NONE;
    return new Condition(/* java= */ opposite, /* opposite= */ java, other);
  }

  public Condition and(Condition other) {
    if (isTrue() || other.isFalse()) {
      return other;
    } else if (isFalse() || other.isTrue()) {
      return this;
    }
    return new Condition(
        bracketed() + " && " + other.bracketed(), opposite + " || " + other.opposite, Joint.AND);
  }

  public Condition or(Condition other) {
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
