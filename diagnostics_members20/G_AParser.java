package diagnostics_members20;

import dev.naur.internal.support.StoredGrammar;

@StoredGrammar(
    version = 1,
    text = "RULE\t<s> ::= 'a'\n"
)
class G_AParser {
}
