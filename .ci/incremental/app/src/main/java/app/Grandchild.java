package app;

import dev.naur.Grammar;

@Grammar
@SuppressWarnings("naur:ambiguous")
interface Grandchild extends Heir {}
