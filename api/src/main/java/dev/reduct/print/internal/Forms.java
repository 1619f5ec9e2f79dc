package dev.reduct.print.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Syntax;
import dev.reduct.binding.internal.NodeBacked;
import dev.reduct.derivation.Judgment;
import dev.reduct.derivation.internal.TextualJudgment;
import dev.reduct.display.internal.Marked;
import dev.reduct.display.internal.Pane;
import dev.reduct.markup.LineBreaker;
import dev.reduct.print.Doc;
import dev.reduct.print.Notation;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Sizes;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** The class behind {@link Notation}. */
public final class Forms<T> implements Notation<T> {
  private record Sort<S>(Class<S> type, Function<? super S, Doc> forms) {
    Doc formOf(Object piece) {
      return Objects.requireNonNull(forms.apply(type.cast(piece)), "a form cannot be null");
    }
  }

  private final Syntax<T> syntax;
  private final io.vavr.collection.List<Sort<?>> sorts;
  private final Naming naming;
  private final int width;

  private Forms(
      Syntax<T> syntax, io.vavr.collection.List<Sort<?>> sorts, Naming naming, int width) {
    this.syntax = syntax;
    this.sorts = sorts;
    this.naming = naming;
    this.width = width;
  }

  public static <T> Notation<T> of(Syntax<T> syntax, Function<? super T, Doc> forms) {
    return new Forms<>(syntax, io.vavr.collection.List.empty(), Naming.SPARING, Integer.MAX_VALUE)
        .and(syntax.sort(), forms);
  }

  @Override
  public <S> Notation<T> and(Class<S> sort, Function<? super S, Doc> forms) {
    Sort<S> more = new Sort<>(Objects.requireNonNull(sort), Objects.requireNonNull(forms));
    return new Forms<>(syntax, sorts.prepend(more), naming, width);
  }

  @Override
  public Notation<T> withKeywords(Collection<String> words) {
    Set<String> keywords = Set.copyOf(words);
    return new Forms<>(syntax, sorts, new Naming(false, keywords::contains, naming.prime()), width);
  }

  @Override
  public Notation<T> withPrime(String mark) {
    if (mark.isEmpty()) {
      throw new IllegalArgumentException("an empty mark cannot tell two names apart");
    }
    return new Forms<>(syntax, sorts, new Naming(false, naming.taken(), mark), width);
  }

  @Override
  public Notation<T> withWidth(int columns) {
    if (columns < 1) {
      throw new IllegalArgumentException("a width must be positive, but is " + columns);
    }
    return new Forms<>(syntax, sorts, naming, columns);
  }

  @Override
  public Syntax<T> syntax() {
    return syntax;
  }

  @Override
  public String print(Object... pieces) {
    return Rejection.orThrow(
        () -> {
          if (width == Integer.MAX_VALUE) {
            UserPen pen = pen();
            String line = whole(pen, pieces);
            if (!pen.hasJoinedLines()) {
              return line;
            }
          }
          return whole(new BreakingPen(this::formOf, naming, Sizes.TEXT, width), pieces);
        });
  }

  @Override
  public Judgment judgment(Object... pieces) {
    Doc whole = Doc.seq(pieces.clone());
    return TextualJudgment.of(() -> line(whole));
  }

  /** Returns {@code piece} on one line, which ends in three dots if it is too long. */
  public String line(Object piece) {
    return pen().write(piece).abridged();
  }

  /** Returns {@code piece} broken to fit {@code columns}, unless it is too long to be read. */
  public String fitted(Object piece, int columns) {
    return fitted(piece, line(piece), columns);
  }

  private String fitted(Object piece, String line, int columns) {
    return line.length() > LineBreaker.LONGEST_ON_A_PAGE ? line : withWidth(columns).print(piece);
  }

  /** Returns the text of {@code whole} for a page, with a part highlighted. */
  public Marked onPage(T whole, Option<Spot<T, ?>> spot) {
    Marked line = spot.fold(() -> Marked.plain(line(whole)), it -> highlighting(whole, it));
    return line.brokenAs(fitted(whole, line.text(), Pane.COLUMNS));
  }

  /**
   * Returns one line with one part highlighted, unless the notation skips its form.
   *
   * <p>The pen knows the part by its identity. So it gets a copy that nothing shares, under binders
   * that open as they were closed. An enum constant has no copy; if it is written more than once,
   * the part around it is highlighted.
   */
  private <P> Marked highlighting(T whole, Spot<T, P> spot) {
    NodeBacked<P> nodes = NodeBacked.of(spot.lens().syntax());
    List<Integer> path = spot.path();
    Set<Name<?>> names = new HashSet<>();
    List<P> wanted = new ArrayList<>();
    P pinned =
        nodes.updateAt(
            spot.lens().term().apply(whole),
            path,
            part -> {
              wanted.add(nodes.copyOf(part));
              return wanted.getFirst();
            },
            names::add);
    P part = wanted.getFirst();
    int[] meetings = {0};
    Function<Object, Doc> forms =
        piece -> {
          Doc form = formOf(piece);
          return piece == part && meetings[0]++ == 0 ? Sketch.highlighted(form, form) : form;
        };
    Pen pen =
        new UserPen(forms, naming, Sizes.TEXT, names)
            .write(spot.lens().withTerm().apply(whole, pinned));
    if (part instanceof Enum<?> && meetings[0] > 1 && !path.isEmpty()) {
      return highlighting(whole, new Spot<>(spot.lens(), path.subList(0, path.size() - 1)));
    }
    String text = pen.abridged();
    return pen.highlightIn(text).getOrElse(() -> Marked.plain(text));
  }

  private static String whole(Pen pen, Object[] pieces) {
    return pen.write(Doc.seq(pieces)).whole().getOrElseThrow(Sizes::textTooLarge);
  }

  private UserPen pen() {
    return new UserPen(this::formOf, naming, Sizes.TEXT, Set.of());
  }

  private Doc formOf(Object piece) {
    Objects.requireNonNull(piece, "a piece cannot be null");
    for (Sort<?> sort : sorts) {
      if (sort.type.isInstance(piece)) {
        return sort.formOf(piece);
      }
    }
    return switch (piece) {
      case Name<?> name -> Doc.name(name);
      case Number number -> Doc.literal(number);
      case Boolean truth -> Doc.literal(truth);
      case Character letter -> Doc.literal(letter);
      case Enum<?> constant -> Doc.literal(constant);
      default -> throw new IllegalArgumentException(noFormFor(piece));
    };
  }

  private static String noFormFor(Object piece) {
    return switch (piece) {
      case Binder<?, ?> it -> "a binder is no piece; write it with Doc.bound or Doc.binding";
      case MultiBinder<?, ?> it -> "a binder is no piece; write it with Doc.binding";
      case Collection<?> it -> "a collection is no piece; write it with Doc.separated";
      default ->
          "the notation has no form for %s; give its sort to Notation.and, or use Doc.literal"
              .formatted(piece.getClass().getSimpleName());
    };
  }
}
