package app;

import dev.naur.Grammar;
import dev.naur.Rule;

@Grammar
@index.Indexed
@SuppressWarnings("naur:ambiguous")
interface Heir extends base.Base {
  @Rule("<item> |= [0-9]+")
  record Early(String text) {}

  @Rule("<item> |= [0-9A-F]+")
  record Late(String text) {}

  @Rule("<item> |= '#' <word>")
  record Marked(String text) {}
}
