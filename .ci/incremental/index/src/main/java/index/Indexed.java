package index;

public @interface Indexed {}
