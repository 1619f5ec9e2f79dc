package dev.reduct.cli.repl;

import dev.reduct.source.Source;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the entries of the REPL mean in one language. Errors are thrown. */
interface Dialogue {
  /** A word of an accepted entry, which the tab key offers from then on. */
  Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_']*");

  /** Returns the extension of the files that it loads. */
  String extension();

  /** Returns what the greeting suggests as a first entry. */
  String example();

  /** Returns the lines of help that come before those of the commands. */
  List<String> help();

  boolean offers(ReplCommand command);

  /** Returns what the tab key offers as the argument of {@code command}, or in a term. */
  Stream<String> words(ReplCommand command);

  /** Tells whether {@code text} is complete, or has an error that no more text can mend. */
  boolean isWhole(String text);

  /** Tells whether {@code text} is complete but for a mark at its end, which may be left out. */
  boolean lacksOnlyItsEnd(String text);

  /** Runs an entry that is no command of the REPL. */
  void run(String entry);

  void load(Source file);

  /** Obeys a command that it offers, but for those that the REPL obeys alike in every language. */
  void obey(ReplCommand command, String argument);
}
