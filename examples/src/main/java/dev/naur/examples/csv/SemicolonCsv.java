package dev.naur.examples.csv;

import dev.naur.Grammar;
import dev.naur.Rule;
import dev.naur.Token;

/** CSV as spreadsheets save it where the comma is the decimal sign. */
@Grammar
@Rule("<row> ::= <field> ++ ';'")
@Token("<plain> ::= [^;\"\r\n]*")
public interface SemicolonCsv extends Csv {}
