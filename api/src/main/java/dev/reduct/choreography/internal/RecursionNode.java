package dev.reduct.choreography.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.MultiOpened;
import dev.reduct.binding.Name;
import dev.reduct.binding.Opened;
import dev.reduct.binding.Syntax;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.choreography.Recursion;
import dev.reduct.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code let rec} of choreographies and of network programs. */
public abstract class RecursionNode<T> extends Phrase {
  private final Definitions<T> definitions;
  private final MultiBinder<T, T> body;

  RecursionNode(Definitions<T> definitions, MultiBinder<T, T> body, @Nullable Span span) {
    super(Summary.of(definitions, body), span);
    this.definitions = definitions;
    this.body = body;
  }

  RecursionNode(Recursion<T> parts, @Nullable Span span) {
    this(
        new Definitions<>(
            MultiBinderNode.closing(parts.names(), new Definitions.Group<>(parts.functions()))),
        MultiBinderNode.closing(parts.names(), parts.body()),
        span);
  }

  abstract RecursionNode<T> with(Definitions<T> definitions, MultiBinder<T, T> body);

  /** Returns the body, with {@code fun X => let defs in B} for each {@code F X := B} of defs. */
  public final T unfold() {
    List<T> functions = definitions.unfolded;
    if (functions == null) {
      MultiOpened<T, Definitions.Group<T>> opened = definitions.binder.open();
      Mapper insertion = new Insertion(opened.names());
      functions =
          List.copyOf(opened.body().functions.stream().map(it -> remade(it, insertion)).toList());
      definitions.unfolded = functions;
    }
    return body.instantiate(functions);
  }

  @Override
  public final Node map(Mapper mapper) {
    Definitions<T> newDefinitions = mapper.apply(definitions);
    MultiBinder<T, T> newBody = mapper.apply(body);
    return newDefinitions == definitions && newBody == body ? this : with(newDefinitions, newBody);
  }

  final Recursion<T> open(Syntax<T> syntax) {
    MultiOpened<T, Definitions.Group<T>> opened = definitions.binder.open();
    List<T> variables = opened.names().stream().map(syntax::variable).toList();
    return new Recursion<>(opened.names(), opened.body().functions, body.instantiate(variables));
  }

  final List<String> hints() {
    return body.hints();
  }

  final List<T> indexedFunctions() {
    return MultiBinderNode.of(definitions.binder).indexedBody().functions;
  }

  final T indexedBody() {
    return MultiBinderNode.of(body).indexedBody();
  }

  @SuppressWarnings("unchecked") // Mapping keeps the class of a node.
  private T remade(T function, Mapper mapper) {
    return (T) ((Node) function).map(mapper);
  }

  /** Puts the definitions under the binder of a function. */
  private final class Insertion extends Mapper {
    private final List<Name<T>> names;

    Insertion(List<Name<T>> names) {
      this.names = names;
    }

    @Override
    @SuppressWarnings("unchecked") // The one binder of a function binds a T in a T.
    protected Node mapped(Node part) {
      if (!(part instanceof Binder<?, ?>)) {
        return part;
      }
      Opened<T, T> function = ((Binder<T, T>) part).open();
      Node letRec = with(definitions, MultiBinderNode.closing(names, function.body()));
      return (Node) BinderNode.closing(function.name(), letRec);
    }
  }
}
