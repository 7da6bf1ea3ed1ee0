package diagnostics_members19;

import dev.naur.internal.support.StoredGrammar;

@StoredGrammar(
    version = 1,
    text = "RULE\t<json-text> ::= 'a'\n"
)
class GParser {
}
