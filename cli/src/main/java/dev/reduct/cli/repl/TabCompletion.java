package dev.reduct.cli.repl;

import dev.reduct.cli.request.Input;
import java.io.File;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jspecify.annotations.Nullable;

/** What the tab key offers in the REPL. */
record TabCompletion(Repl repl) implements Completer {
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
      return repl.commands();
    }
    return repl.dialogue().words(Objects.requireNonNullElse(command, ReplCommand.TYPE)).distinct();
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
