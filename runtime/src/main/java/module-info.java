/**
 * Declares grammars and runs their parsers. The API is package {@link dev.naur}. The other packages
 * are exported only because generated code and the processor call them, and may change at any time.
 */
module dev.naur {
  requires static org.jspecify;

  exports dev.naur;
  exports dev.naur.internal.result;
  exports dev.naur.internal.lexer;
  exports dev.naur.internal.parser;
  exports dev.naur.internal.graph;
  exports dev.naur.internal.support;
  exports dev.naur.internal.text;
}
