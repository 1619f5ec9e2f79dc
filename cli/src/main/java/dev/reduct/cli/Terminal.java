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
import java.util.concurrent.CancellationException;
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
  private volatile boolean isOverdue;
  private volatile @Nullable Thread shutOut;
  private Format format = Format.TEXT;
  private String title = "";
  private Display display = Display.text(this::write);

  Terminal(OutputStream out, OutputStream err) {
    this.results = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    this.errors = new PrintStream(err, true, UTF_8);
  }

  /** Starts the document that all results go into. */
  void open(Format format, Request request, String title) {
    this.format = format;
    this.title = title;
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

  /** Does as {@link #print} for a row of a table, which no width may break. */
  void printRow(String row) {
    if (format == Format.TEXT) {
      write(row);
    } else {
      print(row);
    }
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

  /** Says that an interrupt from now on stands for the time limit. */
  void timeIsUp() {
    isOverdue = true;
  }

  /** Makes any later output of {@code worker} fail, which ends its work. */
  void shutOut(Thread worker) {
    shutOut = worker;
  }

  private void beforeOutput() {
    if (Thread.currentThread().equals(shutOut)) {
      throw new CancellationException();
    }
    if (progress != null) {
      progress.hide();
    }
  }

  private void write(String line) {
    beforeOutput();
    try {
      results.write(line);
      results.write('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void flush() {
    beforeOutput();
    try {
      results.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Exit report(Diagnostics diagnostics) {
    Option<Span> place = diagnostics.first().span();
    if (isOverdue && diagnostics.first().kind().equals(Limit.INTERRUPT.kind())) {
      return reportTimeout(title, place);
    }
    if (format == Format.JSON || format == Format.HTML) {
      display.show(diagnostics);
    }
    flush();
    // What is about a whole type or value has no place of its own.
    boolean lacksPlace = place.isEmpty() && !title.isEmpty();
    complain((lacksPlace ? startOf(title) + ": " : "") + diagnostics.render());
    return Exit.after(diagnostics.first());
  }

  /** Reports a full heap in {@code file}, at {@code place} if it is known. */
  Exit reportFullHeap(String file, Option<Span> place) {
    String help = "\n  = help: REDUCT_JAVA_OPTS=-Xmx8g, say, gives the launcher a larger one";
    return reportLimit(Limit.ALLOCATION.kind(), "the heap is full", help, file, place);
  }

  Exit reportFullHeap(Span place) {
    return reportFullHeap(place.source().name(), Option.some(place));
  }

  /** Reports that the work on {@code file} as a whole has run out of time. */
  Exit reportTimeout(String file, Option<Span> place) {
    return reportLimit(Limit.TIME.kind(), "the work was stopped by " + Limit.TIME, "", file, place);
  }

  private Exit reportLimit(
      String kind, String message, String help, String file, Option<Span> place) {
    String where = place.fold(() -> startOf(file), Span::toString);
    String text = "%s: error[%s]: %s%s".formatted(where, kind, message, help);
    // Before the event, which would end the run whose last step should show it.
    if (format == Format.HTML) {
      print(text);
    }
    emit(
        () ->
            new Event("diagnostic")
                .with("kind", kind)
                .with("limit", true)
                .with("message", message)
                .withAny("place", place)
                .with("text", text));
    flush();
    complain(text);
    return Exit.LIMIT;
  }

  private static String startOf(String file) {
    return file + ":1:1";
  }

  void complain(String line) {
    beforeOutput();
    errors.print(line + "\n");
  }
}
