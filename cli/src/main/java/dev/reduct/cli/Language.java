package dev.reduct.cli;

import dev.reduct.source.Source;
import java.util.List;

/** What the command does with the files of one extension. */
interface Language {
  /** A request that is known to make sense, waiting for its program. */
  interface Task {
    Exit perform(Source source, Terminal terminal);
  }

  /** Returns the extension, in lower case and without the dot. */
  String extension();

  /**
   * Returns the task, or throws a {@link UsageException} for a verb or option that does not fit.
   */
  Task prepare(Request request);

  /** Returns the formats in which {@code verb} can write. */
  default List<Format> formats(Subcommand verb) {
    return Format.suiting(verb);
  }
}
