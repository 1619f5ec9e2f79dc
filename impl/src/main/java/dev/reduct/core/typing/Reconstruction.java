package dev.reduct.core.typing;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Traversal;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.VarTypeNode;
import dev.reduct.core.scope.Globals;
import dev.reduct.core.scope.Schemes;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Hindley-Milner inference for a whole term, and the unknowns that have names.
 *
 * <p>An undeclared type in an annotation is one unknown throughout the term, as in TAPL's chapter
 * 22. What the value restriction leaves open in a definition is a weak variable, such as {@code
 * _A}: one unknown throughout the program, which is kept among the globals.
 */
final class Reconstruction {
  /** The horizon of a weak variable. It lies before the whole term, so no rule generalises it. */
  private static final int WEAK = 0;

  private final Typer typer;
  private final Unknowns unknowns;
  private final Map<Name<Type>, Type> named = new LinkedHashMap<>();
  private final Naming naming = new Naming();
  private Globals globals;
  private int horizonOfAnnotations;

  Reconstruction(Typer typer) {
    this.typer = typer;
    this.unknowns = typer.relations.unknowns();
    this.globals = typer.relations.variables().globals();
  }

  /**
   * Types a whole term. Its type has no unknowns left, but free or weak variables in their place.
   */
  Typing whole(Gamma gamma, Term term, @Nullable Goal goal, boolean isDefinition) {
    int start = typer.relations.variables().startLevel();
    // The variables of a declared scheme are bound next, and an annotation may stand for them.
    horizonOfAnnotations = start + (isDefinition && goal != null ? quantifiers(goal.type()) : 0);
    Term open = naming.apply(term);
    Typing typing =
        goal == null
            ? typer.generalisation.subject(gamma, open, start)
            : typer.judge(gamma, open, goal);
    keepWeakVariables();
    if (isDefinition) {
      Unknown.in(typing.type()).forEach(this::weaken);
    } else {
      free(typing.type());
    }
    return typing;
  }

  /** Returns the type of a definition or a cell, with unknowns for its weak variables. */
  Type current(Type type) {
    return globals.weakCount() == 0 ? type : naming.apply(type);
  }

  /** Returns the globals, with what {@link #whole} has learnt about weak variables. */
  Globals globals() {
    return globals;
  }

  private static int quantifiers(Type scheme) {
    int count = 0;
    for (Type rest = scheme; rest instanceof Type.All all; count++) {
      rest = BinderNode.of(all.body()).indexedBody();
    }
    return count;
  }

  private void keepWeakVariables() {
    List<Name<Type>> weak = named.keySet().stream().filter(this::isWeak).toList();
    for (Name<Type> name : weak) {
      Unknown unknown = Unknown.of(Objects.requireNonNull(named.get(name)));
      if (unknown != null && unknown.solution == null) {
        unknowns.settle(unknown, name);
      }
    }
    for (Name<Type> name : weak) {
      Type meaning = Objects.requireNonNull(named.get(name));
      Unknown.in(meaning).forEach(this::weaken);
      globals = globals.withWeak(name, Resolution.ofSolved(meaning));
    }
  }

  private void weaken(Unknown unknown) {
    Name<Type> name = Name.of(Type.class, "_" + Schemes.letter(globals.weakCount()));
    globals = globals.withWeak(name, VarTypeNode.free(name));
    unknowns.settle(unknown, name);
  }

  private void free(Type type) {
    Set<Name<?>> taken = Resolution.ofSolved(type).freeNames();
    Iterator<Name<Type>> letters =
        Stream.iterate(0, i -> i + 1)
            .map(i -> Name.of(Type.class, Schemes.letter(i)))
            .filter(name -> !taken.contains(name))
            .iterator();
    Unknown.in(type).forEach(unknown -> unknowns.settle(unknown, letters.next()));
  }

  private boolean isWeak(Name<Type> name) {
    return globals.meaningOfWeak(name) != null;
  }

  /** Puts unknowns in place of the type variables that nothing declares. */
  private final class Naming extends Traversal {
    @Override
    protected boolean affects(Node node) {
      return node.filter() != 0;
    }

    @Override
    protected Node visit(Node node) {
      if (!(node instanceof VarTypeNode variable)) {
        return node.map(this);
      }
      Name<Type> name = variable.name();
      if (name.isFresh() || typer.relations.variables().boundOf(name) != null) {
        return node;
      }
      Type type = named.get(name);
      if (type == null) {
        type = meaningOf(variable);
        named.put(name, type);
      }
      return (Node) type;
    }

    private Type meaningOf(VarTypeNode variable) {
      Type meaning = globals.meaningOfWeak(variable.name());
      if (meaning != null && !meaning.equals(variable)) {
        return apply(meaning);
      }
      return unknowns.named(variable.name().text(), meaning == null ? horizonOfAnnotations : WEAK);
    }
  }
}
