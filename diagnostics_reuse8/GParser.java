package diagnostics_reuse8;

import dev.naur.internal.support.StoredGrammar;

@StoredGrammar(
    version = 1,
    text = {
        "RULE\t<t(x, y)> ::= <x> | <x> <t(<y>, <x>)>\n",
        "RULE\t<t('a', 'b')>\t#s()\t0\n"
    }
)
class GParser {
}
