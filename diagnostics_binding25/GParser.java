package diagnostics_binding25;

import dev.naur.internal.support.StoredGrammar;

@StoredGrammar(
    version = 1,
    text = {
        "RULE\t<n> | '-' <n> | _:'+' <n>\t#s()\t0\n",
        "TOKEN\t[0-9]+\t#n()\t0\n"
    }
)
class GParser {
}
