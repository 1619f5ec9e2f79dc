package dev.reduct.cli.repl;

import dev.reduct.cli.request.Flags;
import dev.reduct.cli.request.Input;
import dev.reduct.core.Dialect;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jspecify.annotations.Nullable;

/** What the tab key offers in the REPL. */
record TabCompletion(Repl repl) implements Completer {
  private static final Map<Dialect, String> KEYWORDS =
      Map.of(
          Dialect.TAPL,
          "lambda let letrec if then else case succ pred iszero fix ref raise try with catch fold"
              + " unfold true false unit error Nat Bool Unit String Top Ref All Some Rec",
          Dialect.LABT,
          "load step eval fn iter with case nat",
          Dialect.LAM,
          "let");

  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    ReplCommand command = ReplCommand.of(line.line()).orElse(null);
    if (line.wordIndex() > 0 && command == ReplCommand.LOAD) {
      candidates.addAll(files(line.word()));
    } else {
      words(line, command).map(Object::toString).map(Candidate::new).forEach(candidates::add);
    }
  }

  private Stream<?> words(ParsedLine line, @Nullable ReplCommand command) {
    if (line.word().startsWith(":")) {
      return ReplCommand.applyingTo(repl.dialect());
    }
    if (command == ReplCommand.STRATEGY || command == ReplCommand.LANGUAGE) {
      return (command == ReplCommand.STRATEGY ? Flags.STRATEGY : Flags.LANGUAGE).choices().stream();
    }
    Stream<String> keywords = Stream.of(KEYWORDS.getOrDefault(repl.dialect(), "").split(" "));
    return Stream.concat(keywords, repl.names().stream()).distinct();
  }

  private static List<Candidate> files(String start) {
    String folder = start.substring(0, start.lastIndexOf('/') + 1);
    File[] files =
        new File(folder.isEmpty() ? "." : Input.withHome(folder)).listFiles(it -> !it.isHidden());
    return Stream.of(Objects.requireNonNullElse(files, new File[0]))
        .map(file -> candidate(folder, file))
        .toList();
  }

  private static Candidate candidate(String folder, File file) {
    String name = file.getName() + (file.isDirectory() ? "/" : "");
    return new Candidate(folder + name, name, null, null, null, null, !file.isDirectory());
  }
}
