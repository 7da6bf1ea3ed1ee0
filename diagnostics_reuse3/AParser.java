package diagnostics_reuse3;

import dev.naur.internal.support.StoredGrammar;

@StoredGrammar(
    version = 1,
    text = {
        "RULE\t<t>\tS\t0\tt\t0\n",
        "RULE\t't'\t#t()\t0\n",
        "ENTRY\t\t#s()\t0\n"
    }
)
class AParser {
}
