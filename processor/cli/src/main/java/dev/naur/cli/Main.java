package dev.naur.cli;

import dev.naur.grammar.internal.file.InvalidGrammar;
import java.util.List;
import java.util.Objects;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The command {@code naur}: its subcommands, and the one line that each failure becomes. */
@Command(
    name = "naur",
    description = "Tries a grammar on files, with no project and no compiler.",
    footer = "%nThe exit status is 0, or 1 if an input is refused, or 2 for a bad grammar or call.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT)
public final class Main {
  static final int REFUSED = 1;
  static final int BAD_CALL = 2;

  private static final List<String> COMMANDS =
      List.of("parse", "check", "diagram", "generate", "profile", "completion");

  private Main() {}

  /** Runs the command, and exits with its status. */
  public static void main(String[] args) {
    // Picocli would load these packages, for types that no option has.
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
    System.exit(run(Console.system(), args));
  }

  static int run(Console console, String... args) {
    try {
      int status = execute(console, args);
      console.flush();
      return status;
    } catch (InvalidGrammar e) {
      Diagnostics.errors(e.errors(), console);
    } catch (ParameterException e) {
      console.fail(
          Objects.requireNonNullElse(e.getMessage(), "bad call")
              + " (see "
              + e.getCommandLine().getCommandSpec().qualifiedName()
              + " --help)");
    } catch (BadCall e) {
      console.fail(e.reason());
    } catch (OutOfMemoryError e) {
      console.fail("out of memory; give java more with -Xmx");
    }
    return BAD_CALL;
  }

  private static int execute(Console console, String[] args) {
    // Reading a subcommand's annotations takes a good part of a short run.
    boolean namesOne = args.length > 0 && COMMANDS.contains(args[0]);
    CommandLine line = commandLine(namesOne ? List.of(args[0]) : COMMANDS, console);
    line.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
    CommandLine.ParseResult call = line.parseArgs(args);
    CommandLine.ParseResult last = call.hasSubcommand() ? call.subcommand() : call;
    if (call.isVersionHelpRequested() || last.isVersionHelpRequested()) {
      console.println(new Version().getVersion()[0]);
    } else if (last.isUsageHelpRequested()
        || call.isUsageHelpRequested()
        || !call.hasSubcommand()) {
      console.print(last.commandSpec().commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF));
    } else {
      return ((Subcommand) last.commandSpec().userObject()).run();
    }
    return 0;
  }

  private static CommandLine commandLine(List<String> subcommands, Console console) {
    CommandLine line = new CommandLine(new Main());
    subcommands.forEach(name -> line.addSubcommand(name, subcommand(name, console)));
    return line;
  }

  private static Subcommand subcommand(String name, Console console) {
    return switch (name) {
      case "parse" -> new ParseCommand(console);
      case "check" -> new CheckCommand(console);
      case "diagram" -> new DiagramCommand(console);
      case "generate" -> new GenerateCommand(console);
      case "profile" -> new ProfileCommand(console);
      default -> new CompletionCommand(console);
    };
  }

  @Command(
      description = "Prints a script for Tab completion in bash and zsh: source <(naur completion)")
  private static final class CompletionCommand implements Subcommand {
    private final Console console;

    CompletionCommand(Console console) {
      this.console = console;
    }

    @Override
    public int run() {
      console.print(AutoComplete.bash("naur", commandLine(COMMANDS, console)));
      return 0;
    }
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"naur " + Objects.requireNonNullElse(version, "of an unknown version")};
    }
  }
}
