package dev.naur.examples.antlr;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.naur.Recovery;
import dev.naur.examples.antlr.Mail.And;
import dev.naur.examples.antlr.Mail.Compare;
import dev.naur.examples.antlr.Mail.Drop;
import dev.naur.examples.antlr.Mail.Filter;
import dev.naur.examples.antlr.Mail.Is;
import dev.naur.examples.antlr.Mail.Move;
import dev.naur.examples.antlr.Mail.Not;
import dev.naur.examples.antlr.Mail.Or;
import java.util.List;
import org.junit.jupiter.api.Test;

class MailTest {
  private final Mail mail = new MailParser();

  @Test
  void earlierOperatorsBindTighter() {
    assertEquals(
        List.of(
            new Filter(
                new Or(
                    new Is("to", "me"),
                    new And(new Not(new Compare("size", '>', 9)), new Is("from", "Ann"))),
                List.of(new Move("a"), new Drop()))),
        mail.filters()
            .parse("when to = \"me\" OR not size > 9 and (from is \"Ann\") then move \"a\", Drop;")
            .orElseThrow());
  }

  @Test
  void filterThatLacksANumberIsLeftOutOfARecoveredFile() {
    Recovery<List<Filter>> recovery =
        mail.filters().recover("when a < 1 drop; when b < then drop; when c < 3 then drop");
    assertEquals(
        List.of(
            new Filter(new Compare("a", '<', 1), List.of(new Drop())),
            new Filter(new Compare("c", '<', 3), List.of(new Drop()))),
        recovery.value().orElseThrow());
    assertEquals(3, recovery.errors().size());
  }
}
