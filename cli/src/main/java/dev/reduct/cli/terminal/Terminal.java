package dev.reduct.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reduct.cli.request.Flags;
import dev.reduct.cli.request.Format;
import dev.reduct.cli.request.Request;
import dev.reduct.display.Display;
import dev.reduct.display.Scene;
import dev.reduct.source.Diagnostic;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Span;
import dev.reduct.transition.Limit;
import dev.reduct.transition.Limits;
import dev.reduct.transition.StateGraph;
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
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Where results and diagnostics go, in UTF-8. A result that cannot be written is an {@link
 * UncheckedIOException}, so that an endless trace ends with its reader.
 */
public final class Terminal {
  private final Writer results;
  private final PrintStream errors;
  private @Nullable Progress progress;
  private volatile boolean isOverdue;
  private volatile @Nullable Thread shutOut;
  private Format format = Format.TEXT;
  private String title = "";
  private boolean printsStates;
  private MermaidSize diagram = new MermaidSize();
  private Display display = Display.text(this::write);

  public Terminal(OutputStream out, OutputStream err) {
    this.results = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    this.errors = new PrintStream(err, true, UTF_8);
  }

  /** Starts the document that all results go into. */
  public void open(Request request, String title) {
    this.format = request.displayFormat();
    this.title = title;
    this.printsStates = request.has(Flags.STATES);
    this.diagram = new MermaidSize();
    this.display =
        format.open(
            request, title, format == Format.MERMAID ? diagram.andThen(this::write) : this::write);
  }

  /** Ends the document. */
  public void close() {
    display.close();
    diagram.warnings().forEach(this::warn);
  }

  /** Tells whether a trace shows its states, and so needs scenes. */
  public boolean showsStates() {
    return draws() || printsStates;
  }

  /** Shows a moment of a trace. In text its state is indented below its step, if that was asked. */
  public void show(Scene scene) {
    if (!printsStates || scene.rule().isDefined()) {
      display.show(scene);
    }
    if (printsStates) {
      scene.stateText().forEach(state -> state.lines().forEach(line -> print("    " + line)));
    }
  }

  public Display display() {
    return display;
  }

  /** Tells whether steps, derivations and graphs should go to the display, and not as lines. */
  public boolean draws() {
    return format != Format.TEXT;
  }

  /** Writes a line of results. It may wait in a buffer until {@link #flush}. */
  public void print(String line) {
    display.print(line);
  }

  /** Does as {@link #print} for a row of a table, which no width may break. */
  public void printRow(String row) {
    if (format == Format.TEXT) {
      write(row);
    } else {
      print(row);
    }
  }

  /** Writes a whole document as it is, up to its last line break. */
  public void printDocument(String text) {
    write(text.substring(0, text.lastIndexOf('\n')));
  }

  /** Draws {@code graph}, unless the format is text. */
  public <S> void draw(StateGraph<S> graph, Function<? super S, String> label) {
    if (draws()) {
      display.show(graph, label);
    }
  }

  /** Adds an event to JSON output. In HTML it only ends the current trace. */
  public void emit(Supplier<Event> event) {
    if (format == Format.JSON || format == Format.HTML) {
      Event made = event.get();
      display.emit(made.name(), made.members());
    }
  }

  /** Says what is being done, on the line of progress if there is one. */
  public void announce(Supplier<String> stage) {
    if (progress != null) {
      progress.setStage(stage);
    }
  }

  /** Returns {@code limits} with a listener that shows the number of states as progress. */
  public Limits counting(Limits limits) {
    AtomicLong found = new AtomicLong();
    announce(() -> String.format(Locale.ROOT, "%,d states", found.get()));
    return limits.withStateListener(found::lazySet);
  }

  /** Does {@code work}, with a progress line on the error stream. */
  public Exit withProgress(String activity, Supplier<Exit> work) {
    try (Progress shown = Progress.start(errors, activity)) {
      progress = shown;
      return work.get();
    } finally {
      progress = null;
    }
  }

  /** From now on, reports an interrupt as a timeout. */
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

  public void flush() {
    beforeOutput();
    try {
      results.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Exit report(Diagnostics diagnostics) {
    Option<Span> place = diagnostics.first().span();
    if (isOverdue && diagnostics.first().kind().equals(Limit.INTERRUPT.kind())) {
      return reportTimeout(title, place);
    }
    if ((format == Format.JSON || format == Format.HTML) && !diagnostics.first().isWarning()) {
      display.show(diagnostics);
    }
    flush();
    // A diagnostic about a whole type or value has no span, so it points at the file.
    boolean lacksPlace = place.isEmpty() && !title.isEmpty();
    complain((lacksPlace ? startOf(title) + ": " : "") + diagnostics.render());
    return Exit.after(diagnostics.first());
  }

  /** Reports something after which the work goes on. */
  public void warn(Diagnostic warning) {
    report(Diagnostics.of(warning));
  }

  /** Reports a full heap in {@code file}, at {@code place} if it is known. */
  public Exit reportFullHeap(String file, Option<Span> place) {
    String help = "\n  = help: REDUCT_JAVA_OPTS=-Xmx8g, say, gives the launcher a larger one";
    return reportLimit(Limit.ALLOCATION.kind(), "the heap is full", help, file, place);
  }

  public Exit reportFullHeap(Span place) {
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
    // The event ends the trace on the page, so the text must come first.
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

  public void complain(String line) {
    beforeOutput();
    errors.print(line + "\n");
  }
}
