package diagnostics_reuse11;

import dev.naur.internal.support.StoredGrammar;

@StoredGrammar(
    version = 1,
    text = {
        "RULE\t<t(x)> ::= <x>\n",
        "RULE\t'a'\t#s()\t0\n"
    }
)
class GParser {
}
