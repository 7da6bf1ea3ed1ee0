package demo;

import dev.naur.Action;
import dev.naur.Grammar;
import dev.naur.Parser;
import dev.naur.Skip;
import java.util.List;

/** A grammar whose rules stand in src/main/resources/demo/settings.bnf. */
@Grammar(
    files = "settings.bnf",
    tokens = {"name", "number"},
    longestMatch = true)
@Skip("' '")
public interface Settings {
  Parser<List<Setting>> settings();

  @Action("<setting>")
  record Setting(String name, int value) {}
}
