package diagnostics_binding19;

import dev.naur.internal.support.StoredGrammar;

@StoredGrammar(
    version = 1,
    text = {
        "RULE\t'a'\t#s()\t0\n",
        "RULE\t<s>\t#t()\t0\n"
    }
)
class GParser {
}
