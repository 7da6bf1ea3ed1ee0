package diagnostics_reuse0;

import dev.naur.internal.support.StoredGrammar;

@StoredGrammar(
    version = 1,
    text = "RULE\t'a'\t#s()\t0\n"
)
class AParser {
}
