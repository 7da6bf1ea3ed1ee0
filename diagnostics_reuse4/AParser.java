package diagnostics_reuse4;

import dev.naur.internal.support.StoredGrammar;

@StoredGrammar(
    version = 1,
    text = "RULE\t('a'?)*\t#s()\t0\n"
)
class AParser {
}
