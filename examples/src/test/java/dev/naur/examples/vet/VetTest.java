package dev.naur.examples.vet;

import static dev.naur.examples.Checks.compiled;
import static dev.naur.examples.Checks.error;
import static dev.naur.examples.Checks.place;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class VetTest {
  private static final Vet VET = new VetParser();

  @Test
  void eachAnimalHasAFieldOfItsOwn() throws IOException {
    assertEquals(
        List.of(new Vet.Cat("Miso", 9), new Vet.Dog("Rex", "kelpie"), new Vet.Camel("Zo\u00eb", 2)),
        compiled(VET.patients(), Path.of("samples/vet.txt")));
  }

  @Test
  void errors() {
    assertEquals(
        "1:1: expected 'camel', 'cat' or 'dog' but found 'cattle'",
        error(VET.animal().parse("cattle lives 1")).message());
    assertEquals(List.of("'breed'"), error(VET.animal().parse("dog Rex lives 9")).expected());
    assertEquals("REJECTED 1:13", place(VET.animal().parse("cat M lives 99999999999")));
  }
}
