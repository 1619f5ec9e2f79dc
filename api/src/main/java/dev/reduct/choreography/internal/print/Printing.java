package dev.reduct.choreography.internal.print;

import dev.reduct.binding.internal.Node;
import dev.reduct.choreography.Behaviour;
import dev.reduct.choreography.BehaviourType;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyType;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.LocalType;
import dev.reduct.choreography.Part;
import dev.reduct.choreography.internal.Typing;
import dev.reduct.display.internal.Marked;
import dev.reduct.print.Doc;
import dev.reduct.print.Naming;
import dev.reduct.print.Notation;
import dev.reduct.print.Pen;
import dev.reduct.source.internal.Sizes;
import io.vavr.control.Option;
import java.util.List;
import java.util.function.UnaryOperator;

/** The text of any syntax of the three layers, or of a judgment. */
public final class Printing {
  private static final int LONGEST_TO_STRING = 16 << 20;

  private Printing() {}

  /** Returns the whole text of {@code syntax}, unless it is too large. {@code tick} may throw. */
  public static Option<String> whole(Object syntax, Runnable tick) {
    return write(syntax, Sizes.TEXT, pen -> pen.watchedBy(tick, 1)).whole();
  }

  /** Returns the text of {@code syntax}, cut short after so many characters. */
  public static String abridged(Object syntax, int characters) {
    return write(syntax, characters, pen -> pen).abridged();
  }

  public static String abridged(Object syntax) {
    return abridged(syntax, LONGEST_TO_STRING);
  }

  /** Returns the text of the first node of {@code path}, with the last one highlighted. */
  public static Marked marked(List<Node> path) {
    Pen pen = write(path.getFirst(), LONGEST_TO_STRING, it -> it.highlighting(path));
    String text = pen.cut();
    return pen.highlightIn(text).filter(it -> !pen.isFull()).getOrElse(Marked.plain(text));
  }

  private static Pen write(Object syntax, int capacity, UnaryOperator<Pen> options) {
    // In a network program a binder differs from all around it. Elsewhere it only avoids capture.
    Naming naming =
        syntax instanceof Behaviour ? Naming.distinctFrom(name -> false) : Naming.SPARING;
    Variables variables = new Variables();
    ForeignNames foreign = new ForeignNames();
    Object piece =
        switch (syntax) {
          case Choreography it -> Doc.seq(foreign.declare(it), it);
          case Typing it -> JudgmentWriter.form(it, variables, foreign);
          default -> syntax;
        };
    return options
        .apply(new Pen(notation(syntax, variables, foreign), naming, capacity))
        .write(piece);
  }

  private static Notation notation(Object root, Variables variables, ForeignNames foreign) {
    boolean isSource = !(root instanceof Behaviour || root instanceof Part);
    LocalWriter locals = new LocalWriter(variables, foreign, isSource);
    return syntax ->
        switch (syntax) {
          case Local it -> root instanceof Part ? PartWriter.value(it, locals) : locals.form(it);
          case Choreography it -> new ChoreographyWriter(variables).form(it);
          case Behaviour it -> new BehaviourWriter(variables).form(it);
          case Part it -> PartWriter.form(it);
          case LocalType it -> TypeWriter.form(it);
          case ChoreographyType it -> TypeWriter.form(it);
          case BehaviourType it -> TypeWriter.form(it);
          default -> Doc.seq("...");
        };
  }
}
