package diagnostics_members20;

import dev.naur.internal.support.StoredGrammar;

@StoredGrammar(
    version = 1,
    text = {
        "RULE\t'b'\tR\t0\n",
        "RULE\t'a'\t#s()\t0\n"
    }
)
class BParser {
}
