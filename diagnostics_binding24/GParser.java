package diagnostics_binding24;

import dev.naur.internal.support.StoredGrammar;

@StoredGrammar(
    version = 1,
    text = {
        "TOKEN\t'\"' <escape>* '\"'\t#s()\t0\n",
        "RULE\t'\\\\n'\t#escape()\t0\n"
    }
)
class GParser {
}
