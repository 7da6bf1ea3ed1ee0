package dev.naur.bench.inputs;

import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;

/** Makes up ordinary-looking records in several formats, the same ones each time. */
final class Generator {
  private static final String[] WORDS =
      ("order account north river stock blue report market garden paper engine silver station"
              + " table invoice window service release winter customer of the in a warehouse")
          .split(" ", -1);
  private static final DateTimeFormatter LOG_TIME =
      DateTimeFormatter.ofPattern("dd/MMM/yyyy:HH:mm:ss Z", Locale.ENGLISH);

  private final Random random = new Random(1960);
  private int serial;

  /** An object, to stand in an array. */
  String json() {
    return String.format(
        Locale.ROOT,
        """
        {"id": %d, "name": "%s", "active": %b, "price": %s, "parent": null, "tags": ["%s", "%s"],
         "note": "%s%s", "place": {"lat": %.6f, "lon": %.6f}}""",
        ++serial,
        words(2),
        chance(50),
        price(),
        word(),
        word(),
        words(4 + random.nextInt(16)),
        chance(10) ? "\\n\\\"caf\\u00e9\\\"" : "",
        random.nextDouble(-90, 90),
        random.nextDouble(-180, 180));
  }

  String csv() {
    String note =
        switch (random.nextInt(10)) {
          case 0, 1 -> "";
          case 2, 3 -> String.format(Locale.ROOT, "\"%s, %s\"", words(2), words(4));
          case 4 ->
              String.format(
                  Locale.ROOT,
                  "\"%s \"\"%s\"\"%s%s\"",
                  words(3),
                  word(),
                  pick(" ", "\n"),
                  words(2));
          default -> words(1 + random.nextInt(6));
        };
    return String.format(
        Locale.ROOT,
        "%d,%s,%s.%s@example.com,%s,%s,%d,%s,%s\r\n",
        ++serial,
        words(2),
        word(),
        word(),
        time().toLocalDate(),
        pick("Zürich", "Lyon", "São Paulo", "Oslo", "New York", "Nairobi"),
        random.nextInt(200),
        price(),
        note);
  }

  /** A table of settings, and an entry of a lock file. */
  String toml() {
    return String.format(
        Locale.ROOT,
        """
        # %s
        [service.%s-%d]
        description = "%s"
        enabled = %b
        port = %d
        timeout = %s  # seconds
        path = '/var/lib/%s/%s'
        updated = %s
        limits = { memory = %d, burst = %b }
        retry.delays = [%d, %d, %d]

        [[package]]
        name = "%s-%s"
        version = "%d.%d.%d"
        checksum = "%016x%016x"
        dependencies = [
          "%s",
          "%s",
        ]

        """,
        words(6),
        word(),
        ++serial,
        words(3 + random.nextInt(8)) + (chance(10) ? "\\t\\\"new\\\"" : ""),
        chance(70),
        random.nextInt(1024, 65536),
        price(),
        word(),
        word(),
        DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time()),
        1 << random.nextInt(6, 14),
        chance(50),
        random.nextInt(10),
        random.nextInt(100),
        random.nextInt(1000),
        word(),
        word(),
        random.nextInt(4),
        random.nextInt(30),
        random.nextInt(12),
        random.nextLong(),
        random.nextLong(),
        word(),
        word());
  }

  /** A line in the combined format. */
  String logLine() {
    return String.format(
        Locale.ROOT,
        "%s - %s [%s] \"%s %s HTTP/1.1\" %s %s \"%s\" \"%s\"",
        address(),
        chance(10) ? word() : "-",
        LOG_TIME.format(time()),
        pick("GET", "GET", "GET", "POST", "HEAD"),
        path(),
        pick("200", "200", "200", "200", "304", "404", "500"),
        chance(10) ? "-" : random.nextInt(90_000),
        chance(40) ? "-" : url(),
        pick(
            "curl/8.5.0",
            "Mozilla/5.0 (X11; Linux x86_64; rv:128.0) Gecko/20100101 Firefox/128.0",
            "Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko)"
                + " Chrome/126.0.0.0 Safari/537.36"));
  }

  String url() {
    String host =
        chance(5)
            ? address()
            : pick("www.", "api.", "", word() + ".") + "example" + pick(".com", ".org");
    return pick("https://", "https://", "http://")
        + (chance(2) ? word() + "@" : "")
        + (chance(1) ? "[2001:db8::" + random.nextInt(9999) + "]" : host)
        + (chance(10) ? ":8080" : "")
        + path()
        + (chance(10) ? "#" + word() : "");
  }

  String number() {
    return Integer.toString(random.nextInt(1_000_000));
  }

  /** A function and its call, in the example's scripting language. */
  String script() {
    String name = "f" + ++serial;
    return String.format(
        Locale.ROOT,
        """
        // %s
        fun %s(n) {
          let total = %s;
          while (n > 0) {
            if (n %% 3 == 0) total = total + n * %s; else total = total - 1;
            n = n - 1;
          }
          return total;
        }
        print "%s: ${%s(%s)}";
        """,
        words(6),
        name,
        random.nextInt(1000),
        random.nextInt(1000),
        words(2),
        name,
        random.nextInt(100));
  }

  String patient() {
    String name = pick("Miso", "Rex", "Zo\u00eb", "Mary-Lou");
    return switch (random.nextInt(3)) {
      case 0 -> "cat " + name + " lives " + (1 + random.nextInt(9));
      case 1 -> "dog " + name + " breed " + pick("kelpie", "beagle");
      default -> "camel " + name + " humps " + pick("1", "2");
    };
  }

  String quote() {
    return "[==[" + words(1 + random.nextInt(12)) + (chance(20) ? " a[b[1]] " : "") + "]==]";
  }

  String move() {
    return pick("R", "P", "S");
  }

  String product() {
    return random.nextInt(1000) + " * (" + price() + " - " + random.nextInt(100) + ")";
  }

  String phoneNumber() {
    String local = random.nextInt(1000, 10_000) + " " + random.nextInt(1000, 10_000);
    return chance(50) ? local : "(0" + random.nextInt(2, 9) + ") " + local;
  }

  private String path() {
    StringBuilder path = new StringBuilder();
    for (int i = random.nextInt(4); i >= 0; i--) {
      path.append('/').append(chance(20) ? number() : word());
    }
    path.append(pick("", "", "/", ".html", ".png"));
    if (chance(35)) {
      path.append(
          String.format(
              Locale.ROOT,
              "?q=%s%s%s&page=%d",
              word(),
              pick("+", "%20"),
              word(),
              random.nextInt(40)));
    }
    return path.toString();
  }

  private String address() {
    return pick("192.0.2.", "198.51.100.", "203.0.113.") + random.nextInt(256);
  }

  private OffsetDateTime time() {
    ZoneOffset zone = ZoneOffset.ofHours(random.nextInt(-8, 9));
    return OffsetDateTime.of(2025, 1, 1, 0, 0, 0, 0, zone).plusSeconds(random.nextInt(31_000_000));
  }

  private String price() {
    return String.format(Locale.ROOT, "%d.%02d", random.nextInt(500), random.nextInt(100));
  }

  private String words(int count) {
    StringJoiner words = new StringJoiner(" ");
    for (int i = 0; i < count; i++) {
      words.add(word());
    }
    return words.toString();
  }

  private String word() {
    return pick(WORDS);
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }
}
