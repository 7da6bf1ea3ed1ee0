package diagnostics_binding23;

import dev.naur.internal.support.StoredGrammar;

@StoredGrammar(
    version = 1,
    text = {
        "ENTRY\t\t#s()\t0\n",
        "RULE\t<s> ::= a:[a-z] b:[0-9]\t#f(java.lang.String)\t0\ta\t0\n",
        "RULE\t<s> ::= '!' c:[a-z]\t#ignoresAll(dev.naur.Span)\t0\tat\t0\n"
    }
)
class GParser {
}
