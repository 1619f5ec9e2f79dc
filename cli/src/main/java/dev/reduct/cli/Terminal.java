package dev.reduct.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reduct.display.Display;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Span;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import io.vavr.control.Option;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Where results and diagnostics go, in UTF-8. A result that cannot be written is an {@link
 * UncheckedIOException}, so that an endless trace ends with its reader.
 */
final class Terminal {
  private final Writer results;
  private final PrintStream errors;
  private @Nullable Progress progress;
  private Format format = Format.TEXT;
  private Display display = Display.text(this::write);

  Terminal(OutputStream out, OutputStream err) {
    this.results = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    this.errors = new PrintStream(err, true, UTF_8);
  }

  /** Starts the document that all results go into. */
  void open(Format format, Request request, String title) {
    this.format = format;
    this.display = format.open(request, title, this::write);
  }

  Display display() {
    return display;
  }

  /** Tells whether steps, derivations and graphs should go to the display, and not as lines. */
  boolean draws() {
    return format != Format.TEXT;
  }

  /** Writes a line of results. It may wait in a buffer until {@link #flush}. */
  void print(String line) {
    display.print(line);
  }

  /** Adds an event to the JSON. On a page it only ends the run that is being drawn. */
  void emit(Supplier<Event> event) {
    if (format == Format.JSON || format == Format.HTML) {
      Event made = event.get();
      display.emit(made.name(), made.members());
    }
  }

  /** Says what is being done, on the line of progress if there is one. */
  void announce(Supplier<String> stage) {
    if (progress != null) {
      progress.setStage(stage);
    }
  }

  /** Returns {@code limits}, under which an exploration counts its states on that line. */
  Limits counting(Limits limits) {
    AtomicLong found = new AtomicLong();
    announce(() -> String.format(Locale.ROOT, "%,d states", found.get()));
    return limits.withStateListener(found::lazySet);
  }

  /** Does {@code work}, and meanwhile shows on the error stream that it goes on. */
  Exit withProgress(String activity, Supplier<Exit> work) {
    try (Progress shown = Progress.start(errors, activity)) {
      progress = shown;
      return work.get();
    } finally {
      progress = null;
    }
  }

  private void hideProgress() {
    if (progress != null) {
      progress.hide();
    }
  }

  private void write(String line) {
    hideProgress();
    try {
      results.write(line);
      results.write('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void flush() {
    hideProgress();
    try {
      results.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Exit report(Diagnostics diagnostics) {
    if (format == Format.JSON || format == Format.HTML) {
      display.show(diagnostics);
    }
    flush();
    complain(diagnostics.render());
    return Exit.after(diagnostics.first());
  }

  /** Reports a full heap in {@code file}, at {@code place} if it is known. */
  Exit reportFullHeap(String file, Option<Span> place) {
    String kind = Limit.ALLOCATION.kind();
    String message = "the heap is full";
    String text =
        "%s: error[%s]: %s\n  = help: REDUCT_JAVA_OPTS=-Xmx8g, say, gives the launcher a larger one"
            .formatted(place.fold(() -> file + ":1:1", Span::toString), kind, message);
    emit(
        () ->
            new Event("diagnostic")
                .with("kind", kind)
                .with("limit", true)
                .with("message", message)
                .withAny("place", place)
                .with("text", text));
    if (format == Format.HTML) {
      print(text);
    }
    flush();
    complain(text);
    return Exit.LIMIT;
  }

  Exit reportFullHeap(Span place) {
    return reportFullHeap(place.source().name(), Option.some(place));
  }

  void complain(String line) {
    hideProgress();
    errors.print(line + "\n");
  }
}
