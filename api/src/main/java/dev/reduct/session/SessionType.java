package dev.reduct.session;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Syntax;
import dev.reduct.binding.Variable;
import dev.reduct.binding.internal.generate.Nodes;
import dev.reduct.session.internal.Alternatives;
import dev.reduct.session.internal.ExistsNode;
import dev.reduct.session.internal.ForallNode;
import dev.reduct.session.internal.Home;
import dev.reduct.session.internal.InputNode;
import dev.reduct.session.internal.LolliNode;
import dev.reduct.session.internal.NamedNode;
import dev.reduct.session.internal.OneNode;
import dev.reduct.session.internal.OutputNode;
import dev.reduct.session.internal.PlusNode;
import dev.reduct.session.internal.SessionSorts;
import dev.reduct.session.internal.SessionTypeNode;
import dev.reduct.session.internal.Spelling;
import dev.reduct.session.internal.TensorNode;
import dev.reduct.session.internal.TypeVariableNode;
import dev.reduct.session.internal.WithNode;
import java.util.List;

/**
 * The protocol of a channel, as its provider sees it.
 *
 * <p>It is immutable. {@code equals} is alpha-equivalence: it neither unfolds names nor reorders
 * labels, as {@link SessionSystem#isSubtype} does. {@code toString} parses back.
 */
@Nodes(base = SessionTypeNode.class, row = Alternatives.class)
public sealed interface SessionType {
  /** The binding operations. */
  Syntax<SessionType> SYNTAX = SessionSorts.TYPES;

  /** {@code 1}: the provider closes. */
  sealed interface One extends SessionType permits OneNode {
    /** Returns it. */
    static One of() {
      return new OneNode();
    }
  }

  /** A label passes. */
  sealed interface Choice extends SessionType {
    /** Returns each label with the type that follows it, in written order. */
    List<Labelled<SessionType>> alternatives();
  }

  /** <code>+{l : A, ...}</code>: the provider sends a label. */
  sealed interface Plus extends Choice permits PlusNode {
    /** Builds it; throws {@link IllegalArgumentException} if a label cannot be written. */
    static Plus of(List<Labelled<SessionType>> alternatives) {
      return new PlusNode(Alternatives.of(alternatives));
    }
  }

  /** <code>&amp;{l : A, ...}</code>: the provider receives a label. */
  sealed interface With extends Choice permits WithNode {
    /** Builds it; throws {@link IllegalArgumentException} if a label cannot be written. */
    static With of(List<Labelled<SessionType>> alternatives) {
      return new WithNode(Alternatives.of(alternatives));
    }
  }

  /** A channel passes. */
  sealed interface Delegation extends SessionType {
    /** Returns the type of the channel that passes. */
    SessionType carried();

    /** Returns the type that follows. */
    SessionType next();
  }

  /** {@code A * B}: the provider sends a channel. */
  sealed interface Tensor extends Delegation permits TensorNode {
    /** Builds it from its parts. */
    static Tensor of(SessionType carried, SessionType next) {
      return new TensorNode(carried, next);
    }
  }

  /** {@code A -o B}: the provider receives a channel. */
  sealed interface Lolli extends Delegation permits LolliNode {
    /** Builds it from its parts. */
    static Lolli of(SessionType carried, SessionType next) {
      return new LolliNode(carried, next);
    }
  }

  /** A value passes. */
  sealed interface Exchange extends SessionType {
    /** Returns the sort of the value. */
    DataSort sort();

    /** Returns the type that follows. */
    SessionType next();
  }

  /** {@code S ^ A}: the provider sends a value. */
  sealed interface Output extends Exchange permits OutputNode {
    /** Builds it from its parts. */
    static Output of(DataSort sort, SessionType next) {
      return new OutputNode(sort, next);
    }
  }

  /** {@code S -> A}: the provider receives a value. */
  sealed interface Input extends Exchange permits InputNode {
    /** Builds it from its parts. */
    static Input of(DataSort sort, SessionType next) {
      return new InputNode(sort, next);
    }
  }

  /** A type passes. */
  sealed interface Quantified extends SessionType {
    /** Returns the type that follows, in which the type that passed is bound. */
    Binder<SessionType, SessionType> next();
  }

  /** {@code ?[a]. A}: the provider sends a type. */
  sealed interface Exists extends Quantified permits ExistsNode {
    /** Builds it from its parts. */
    static Exists of(Binder<SessionType, SessionType> next) {
      return new ExistsNode(next);
    }
  }

  /** {@code ![a]. A}: the provider receives a type. */
  sealed interface Forall extends Quantified permits ForallNode {
    /** Builds it from its parts. */
    static Forall of(Binder<SessionType, SessionType> next) {
      return new ForallNode(next);
    }
  }

  /** {@code t[A]...}: the same type as the body of the definition, with these arguments put in. */
  @Nodes(base = SessionTypeNode.Reference.class)
  sealed interface Named extends SessionType permits NamedNode {
    /** Returns a use of the name that brings no definition along, unlike {@link #withArguments}. */
    static Named of(String name, List<SessionType> arguments) {
      return new NamedNode(Spelling.name(name), arguments, Home.NOWHERE, null);
    }

    /** Returns the name of the definition. */
    String name();

    /** Returns the arguments. */
    List<SessionType> arguments();

    /** Returns this use of its definition, with other arguments. */
    Named withArguments(SessionType... arguments);
  }

  /** A type variable. */
  @Nodes(named = "TypeVariableNode")
  sealed interface Var extends SessionType, Variable<SessionType> permits TypeVariableNode {
    /** Returns the variable with this name. */
    static Var of(Name<SessionType> name) {
      return (Var) SYNTAX.variable(name);
    }
  }
}
