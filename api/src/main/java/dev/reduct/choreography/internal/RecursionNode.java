package dev.reduct.choreography.internal;

import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.MultiOpened;
import dev.reduct.binding.Syntax;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.choreography.Behaviour;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.Recursion;
import dev.reduct.source.Span;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The {@code let rec} of choreographies and of network programs. */
public abstract class RecursionNode<T> extends Phrase {
  final Definitions<T> definitions;

  private final RecursiveFunction.@Nullable Call<T> call;

  /** For a call this is a cache, written without a lock. */
  private @Nullable MultiBinder<T, T> body;

  RecursionNode(Definitions<T> definitions, MultiBinder<T, T> body, @Nullable Span span) {
    super(Summary.of(definitions, body), span);
    this.definitions = definitions;
    this.call = null;
    this.body = body;
  }

  RecursionNode(RecursiveFunction.Call<T> call, @Nullable Span span) {
    super(Summary.of(call.function().definitions(), call.argument()), span);
    this.definitions = call.function().definitions();
    this.call = call;
  }

  RecursionNode(Recursion<T> parts, @Nullable Span span) {
    this(
        new Definitions<>(
            MultiBinderNode.closing(parts.names(), new Definitions.Group<>(parts.functions()))),
        MultiBinderNode.closing(parts.names(), parts.body()),
        span);
  }

  abstract RecursionNode<T> with(Definitions<T> definitions, MultiBinder<T, T> body);

  abstract RecursionNode<T> as(RecursiveFunction.Call<T> call);

  /**
   * Returns the body, with {@code fun X => let defs in B} for each {@code F X := B} of defs. It
   * shows each binder to {@code copying} before it is instantiated.
   */
  public final T unfold(Consumer<Object> copying) {
    if (call != null) {
      return call.unfold(copying);
    }
    RecursiveFunction.Family<T> family = definitions.unfolded;
    if (family == null) {
      // A family holds the functions twice: open, and tied.
      copying.accept(definitions.binder);
      copying.accept(definitions.binder);
      family = new RecursiveFunction.Family<>(this);
      definitions.unfolded = family;
    }
    copying.accept(body());
    return body().instantiate(family.members);
  }

  @Override
  public final Node map(Mapper mapper) {
    Definitions<T> newDefinitions = mapper.apply(definitions);
    MultiBinder<T, T> oldBody = body();
    MultiBinder<T, T> newBody = mapper.apply(oldBody);
    return newDefinitions == definitions && newBody == oldBody
        ? this
        : with(newDefinitions, newBody);
  }

  final Recursion<T> open(Syntax<T> syntax) {
    MultiOpened<T, Definitions.Group<T>> opened = definitions.binder.open();
    List<T> variables = opened.names().stream().map(syntax::variable).toList();
    return new Recursion<>(opened.names(), opened.body().functions, body().instantiate(variables));
  }

  public final List<String> hints() {
    return body().hints();
  }

  public final List<T> indexedFunctions() {
    return MultiBinderNode.of(definitions.binder).indexedBody().functions;
  }

  public final T indexedBody() {
    return MultiBinderNode.of(body()).indexedBody();
  }

  private static <T> Definitions<T> indexedDefinitions(Recursion<T> parts) {
    return new Definitions<>(
        MultiBinderNode.indexed(parts.names(), new Definitions.Group<>(parts.functions())));
  }

  private MultiBinder<T, T> body() {
    MultiBinder<T, T> known = body;
    if (known == null) {
      known = Objects.requireNonNull(call).body();
      body = known;
    }
    return known;
  }

  /** The class behind {@link Choreography.LetRec}. */
  public static final class OfChoreography extends RecursionNode<Choreography>
      implements Choreography.LetRec {
    public OfChoreography(Recursion<Choreography> parts, @Nullable Span span) {
      super(parts, span);
    }

    private OfChoreography(
        Definitions<Choreography> definitions,
        MultiBinder<Choreography, Choreography> body,
        @Nullable Span span) {
      super(definitions, body, span);
    }

    private OfChoreography(RecursiveFunction.Call<Choreography> call, @Nullable Span span) {
      super(call, span);
    }

    /** Returns the {@code let rec} of parts in which the names are indices already. */
    public static Choreography indexed(Recursion<Choreography> parts) {
      return new OfChoreography(
          indexedDefinitions(parts), MultiBinderNode.indexed(parts.names(), parts.body()), null);
    }

    @Override
    public Recursion<Choreography> open() {
      return open(Choreography.SYNTAX);
    }

    @Override
    OfChoreography with(
        Definitions<Choreography> definitions, MultiBinder<Choreography, Choreography> body) {
      return new OfChoreography(definitions, body, span);
    }

    @Override
    OfChoreography as(RecursiveFunction.Call<Choreography> call) {
      return new OfChoreography(call, span);
    }
  }

  /** The class behind {@link Behaviour.LetRec}. */
  public static final class OfBehaviour extends RecursionNode<Behaviour>
      implements Behaviour.LetRec {
    public OfBehaviour(Recursion<Behaviour> parts, @Nullable Span span) {
      super(parts, span);
    }

    private OfBehaviour(
        Definitions<Behaviour> definitions,
        MultiBinder<Behaviour, Behaviour> body,
        @Nullable Span span) {
      super(definitions, body, span);
    }

    private OfBehaviour(RecursiveFunction.Call<Behaviour> call, @Nullable Span span) {
      super(call, span);
    }

    /** Returns the {@code let rec} of parts in which the names are indices already. */
    public static Behaviour indexed(Recursion<Behaviour> parts) {
      return new OfBehaviour(
          indexedDefinitions(parts), MultiBinderNode.indexed(parts.names(), parts.body()), null);
    }

    @Override
    public Recursion<Behaviour> open() {
      return open(Behaviour.SYNTAX);
    }

    @Override
    OfBehaviour with(Definitions<Behaviour> definitions, MultiBinder<Behaviour, Behaviour> body) {
      return new OfBehaviour(definitions, body, span);
    }

    @Override
    OfBehaviour as(RecursiveFunction.Call<Behaviour> call) {
      return new OfBehaviour(call, span);
    }
  }
}
