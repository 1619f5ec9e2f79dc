package dev.reduct.cli.verb;

import dev.reduct.Reduct;
import dev.reduct.cli.request.Request;
import dev.reduct.cli.request.UsageException;
import dev.reduct.cli.terminal.Exit;
import dev.reduct.cli.terminal.Terminal;
import java.util.List;

/** The verb {@code languages}: the definitions that Reduct ships. */
public final class LanguagesVerb {
  private LanguagesVerb() {}

  public static Exit perform(Request request, Terminal terminal) {
    if (request.file().isDefined()) {
      linesOf(request.file().get()).forEach(terminal::print);
    } else {
      for (String name : Reduct.shippedNames()) {
        String summary = linesOf(name).getFirst().substring("% ".length());
        terminal.print("%-20s %s".formatted(name, summary));
      }
    }
    return Exit.DONE;
  }

  private static List<String> linesOf(String name) {
    String names = String.join(", ", Reduct.shippedNames());
    return Reduct.shippedDefinition(name)
        .getOrElseThrow(
            () ->
                new UsageException("`languages` takes one of %s, not `%s`".formatted(names, name)))
        .text()
        .lines()
        .toList();
  }
}
