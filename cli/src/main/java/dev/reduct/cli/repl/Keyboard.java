package dev.reduct.cli.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reduct.cli.terminal.Terminal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal.Signal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/** The REPL on a real terminal: editing, history and completion. Only it loads JLine. */
final class Keyboard {
  private Keyboard() {}

  /** Talks until the user leaves. Returns false at once if standard input is no terminal. */
  static boolean converse(Repl repl, Terminal terminal) {
    org.jline.terminal.Terminal device = device();
    if (device == null) {
      return false;
    }
    try (device) {
      Thread evaluator = Thread.currentThread();
      device.handle(
          Signal.INT,
          signal -> {
            // The terminal has echoed ^C.
            device.writer().println();
            device.flush();
            evaluator.interrupt();
          });
      terminal.complain(
          "Reduct. Try %s, or :help. Ctrl-C stops a run, and Ctrl-D leaves."
              .formatted(repl.dialogue().example()));
      converse(repl, reader(device, repl));
      return true;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void converse(Repl repl, LineReader reader) {
    while (!repl.isOver()) {
      // An interrupt was meant for the last entry.
      Thread.interrupted();
      try {
        new Entries(repl).obeyTyped(reader.readLine("reduct> "));
      } catch (UserInterruptException e) {
        // Ctrl-C at the prompt only drops what was typed.
      } catch (EndOfFileException e) {
        return;
      }
    }
  }

  private static org.jline.terminal.@Nullable Terminal device() {
    try {
      return TerminalBuilder.builder().system(true).dumb(false).encoding(UTF_8).build();
    } catch (IOException | IllegalStateException noTerminal) {
      return null;
    }
  }

  private static LineReader reader(org.jline.terminal.Terminal device, Repl repl) {
    Path history = Path.of(System.getProperty("user.home"), ".reduct_history");
    return LineReaderBuilder.builder()
        .terminal(device)
        .parser(new Splitter(new Entries(repl)))
        .completer(new TabCompletion(repl))
        .variable(LineReader.HISTORY_FILE, history)
        .variable(LineReader.SECONDARY_PROMPT_PATTERN, "   ...> ")
        .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
        .option(LineReader.Option.INSERT_TAB, true)
        .build();
  }

  /** Finds the word to complete, and asks for another line while an entry is not whole. */
  private static final class Splitter extends DefaultParser {
    private final Entries entries;

    Splitter(Entries entries) {
      this.entries = entries;
      setEscapeChars(null);
      setQuoteChars(new char[0]);
    }

    @Override
    public ParsedLine parse(String line, int cursor, ParseContext context) {
      if (context == ParseContext.ACCEPT_LINE && !entries.isWholeWhenTyped(line)) {
        throw new EOFError(-1, -1, "the entry goes on");
      }
      return super.parse(line, cursor, context);
    }

    @Override
    public boolean isDelimiterChar(CharSequence line, int at) {
      char c = line.charAt(at);
      boolean isPunctuation = at > 0 && ":()[]{}<>,;=!+*".indexOf(c) >= 0;
      return isPunctuation || Character.isWhitespace(c);
    }
  }
}
