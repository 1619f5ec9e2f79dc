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
import dev.reduct.print.internal.Naming;
import dev.reduct.print.internal.Pen;
import dev.reduct.source.internal.Sizes;
import io.vavr.control.Option;
import java.util.List;

/** The text of any syntax of the three layers, or of a judgment. */
public final class Printing {
  private static final int LONGEST_TO_STRING = 16 << 20;

  private final Object root;
  private final Variables variables = new Variables();
  private final ForeignNames foreign;
  private final LocalWriter locals;

  private Printing(Object root) {
    this.root = root;
    this.foreign = new ForeignNames(root instanceof Typing it ? it.subject() : root);
    boolean isSource = !(root instanceof Behaviour || root instanceof Part);
    this.locals = new LocalWriter(variables, foreign, isSource);
  }

  /** Returns the whole text of {@code syntax}, unless it is too large. {@code tick} may throw. */
  public static Option<String> whole(Object syntax, Runnable tick) {
    return new Printing(syntax).write(Sizes.TEXT, tick, List.of()).whole();
  }

  /** Returns the text of {@code syntax}, cut short after so many characters. */
  public static String abridged(Object syntax, int characters) {
    return new Printing(syntax).write(characters, () -> {}, List.of()).abridged();
  }

  public static String abridged(Object syntax) {
    return abridged(syntax, LONGEST_TO_STRING);
  }

  /** Returns the text of the first node of {@code path}, with the last one highlighted. */
  public static Marked marked(List<Node> path) {
    Pen pen = new Printing(path.getFirst()).write(LONGEST_TO_STRING, () -> {}, path);
    String text = pen.cut();
    return pen.highlightIn(text).filter(it -> !pen.isFull()).getOrElse(Marked.plain(text));
  }

  private Pen write(int capacity, Runnable tick, List<Node> path) {
    // In a network program a binder differs from all around it. Elsewhere it only avoids capture.
    Naming naming = root instanceof Behaviour ? Naming.distinctFrom(name -> false) : Naming.SPARING;
    Pen pen = new Pen(this::form, naming, capacity).watchedBy(tick, 1).highlighting(path);
    return pen.write(root instanceof Choreography ? Doc.seq(foreign.declarations(), root) : root);
  }

  private Doc form(Object syntax) {
    return switch (syntax) {
      case Local it -> root instanceof Part ? PartWriter.value(it, locals) : locals.form(it);
      case Choreography it -> new ChoreographyWriter(variables).form(it);
      case Behaviour it -> new BehaviourWriter(variables).form(it);
      case Part it -> PartWriter.form(it);
      case LocalType it -> TypeWriter.form(it);
      case ChoreographyType it -> TypeWriter.form(it);
      case BehaviourType it -> TypeWriter.form(it);
      case Typing it -> JudgmentWriter.form(it, variables);
      default -> Doc.seq("...");
    };
  }
}
