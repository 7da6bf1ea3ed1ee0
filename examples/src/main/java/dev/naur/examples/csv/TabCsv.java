package dev.naur.examples.csv;

import dev.naur.Grammar;
import dev.naur.Rule;
import dev.naur.Token;

/** CSV with tabs between its fields. */
@Grammar
@Rule("<row> ::= <field> ++ '\t'")
@Token("<plain> ::= [^\t\"\r\n]*")
public interface TabCsv extends Csv {}
