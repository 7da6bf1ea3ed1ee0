package diagnostics_binding8;

import dev.naur.internal.support.StoredGrammar;

@StoredGrammar(
    version = 1,
    text = {
        "RULE\t<n> '+' <n>\t#sum()\t0\n",
        "TOKEN\t[0-9]+\t#n()\t0\n"
    }
)
class GParser {
}
