package dev.reduct.session.typing;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Node;
import dev.reduct.session.SessionType;
import dev.reduct.session.internal.Alternatives;
import dev.reduct.session.internal.Declaration.TypeDef;
import dev.reduct.session.internal.Home;
import dev.reduct.session.internal.NamedNode;
import dev.reduct.session.internal.Parts;
import dev.reduct.stack.Depth;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Checks that a type is well formed: its names are defined, and its labels differ. */
public final class Formation {
  private final Signature signature;
  private final Predicate<Name<SessionType>> isInScope;
  private final Collection<Name<SessionType>> suggestions;
  private final Depth depth = new Depth();
  private final Set<SessionType> met = Collections.newSetFromMap(new IdentityHashMap<>());

  private Formation(
      Signature signature,
      Predicate<Name<SessionType>> isInScope,
      Collection<Name<SessionType>> suggestions) {
    this.suggestions = suggestions;
    this.signature = signature;
    this.isInScope = isInScope;
  }

  /** Rejects the first fault, in written order. */
  public static void check(
      SessionType type, Signature signature, Predicate<Name<SessionType>> isInScope) {
    new Formation(signature, isInScope, List.of()).check(type);
  }

  /** Does the same where these variables are in scope. */
  static void check(SessionType type, Signature signature, Set<Name<SessionType>> variables) {
    new Formation(signature, variables::contains, variables).check(type);
  }

  /** Rejects the label at {@code position} if an earlier one is the same. */
  static void checkLabel(Alternatives<?> all, int position) {
    String label = all.labels().get(position);
    int first = all.positionOf(label);
    if (first != position) {
      throw TypeErrors.labelTwice(label, all.place(position), all.place(first));
    }
  }

  private void check(SessionType type) {
    if (met.add(type)) {
      depth.run(() -> checkParts(type));
    }
  }

  private void checkParts(SessionType type) {
    switch (type) {
      case SessionType.Choice choice -> choice(Alternatives.of(choice.alternatives()));
      case SessionType.Named named -> named((NamedNode) named);
      case SessionType.Var variable -> {
        if (((Node) variable).isLocallyClosed() && !isInScope.test(variable.name())) {
          throw TypeErrors.unbound("type variable", variable.name().text(), List.of(), null);
        }
      }
      default -> Parts.ofType(type).forEach(this::check);
    }
  }

  private void choice(Alternatives<SessionType> alternatives) {
    for (int i = 0; i < alternatives.size(); i++) {
      checkLabel(alternatives, i);
      check(alternatives.get(i).next());
    }
  }

  private void named(NamedNode named) {
    int expected = 0;
    if (named.home() != Home.TYPE_VARIABLE) {
      TypeDef definition = signature.type(named.name());
      if (definition == null) {
        throw TypeErrors.unbound(
            "type",
            named.name(),
            Stream.concat(
                    signature.types().stream().map(TypeDef::name),
                    suggestions.stream().map(Name::text))
                .toList(),
            named.span());
      }
      expected = definition.parameters().size();
    }
    if (named.arguments().size() != expected) {
      throw TypeErrors.arity(
          named.name(), "type", expected, named.arguments().size(), named.span());
    }
    named.arguments().forEach(this::check);
  }
}
