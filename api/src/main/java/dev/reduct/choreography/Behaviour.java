package dev.reduct.choreography;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Syntax;
import dev.reduct.binding.Variable;
import dev.reduct.choreography.internal.BehaviourNodes;
import dev.reduct.choreography.internal.Spelling;
import dev.reduct.source.Span;
import io.vavr.control.Option;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A network program E: what one location does. It is printed, and never read. Equality ignores
 * bound names and places.
 */
public sealed interface Behaviour {
  /** The binding operations of this sort. */
  Syntax<Behaviour> SYNTAX = BehaviourNodes.SYNTAX;

  /** Returns where this was written; what was built in Java has no place. */
  Option<Span> span();

  /** Tells whether this is a value. */
  boolean isValue();

  /** A variable X. */
  sealed interface Var extends Behaviour, Variable<Behaviour> permits BehaviourNodes.VarNode {}

  /** {@code ()} */
  sealed interface Unit extends Behaviour permits BehaviourNodes.UnitNode {
    static Unit of() {
      return new BehaviourNodes.UnitNode(null);
    }
  }

  /** {@code ret(expression)} */
  sealed interface Ret extends Behaviour permits BehaviourNodes.RetNode {
    static Ret of(Local expression) {
      return new BehaviourNodes.RetNode(expression, null);
    }

    Local expression();
  }

  /** {@code send expression to receiver; next} */
  sealed interface Send extends Behaviour permits BehaviourNodes.SendNode {
    static Send of(Local expression, Role receiver, Behaviour next) {
      return new BehaviourNodes.SendNode(expression, receiver, next, null);
    }

    Local expression();

    Role receiver();

    Behaviour next();
  }

  /** {@code receive x from sender; next}, where x has this type. */
  sealed interface Receive extends Behaviour permits BehaviourNodes.ReceiveNode {
    static Receive of(Role sender, LocalType type, Binder<Local, Behaviour> next) {
      return new BehaviourNodes.ReceiveNode(sender, type, next, null);
    }

    Role sender();

    LocalType type();

    Binder<Local, Behaviour> next();
  }

  /** {@code choose label for receiver; next} */
  sealed interface Choose extends Behaviour permits BehaviourNodes.ChooseNode {
    static Choose of(String label, Role receiver, Behaviour next) {
      return new BehaviourNodes.ChooseNode(Spelling.checked("label", label), receiver, next, null);
    }

    String label();

    Role receiver();

    Behaviour next();
  }

  /** {@code allow sender choice { label => branch | ... }}, where each branch has this type. */
  sealed interface Allow extends Behaviour permits BehaviourNodes.AllowNode {
    static Allow of(Role sender, BehaviourType type, Map<String, Behaviour> branches) {
      return new BehaviourNodes.AllowNode(sender, type, new TreeMap<>(branches), null);
    }

    Role sender();

    BehaviourType type();

    /** Returns the branches, in the order of their labels. */
    SortedMap<String, Behaviour> branches();

    /** Returns the branch for {@code label}, if there is one. */
    Option<Behaviour> branch(String label);
  }

  /** {@code if condition then ifTrue else ifFalse} */
  sealed interface If extends Behaviour permits BehaviourNodes.IfNode {
    static If of(Behaviour condition, Behaviour ifTrue, Behaviour ifFalse) {
      return new BehaviourNodes.IfNode(condition, ifTrue, ifFalse, null);
    }

    Behaviour condition();

    Behaviour ifTrue();

    Behaviour ifFalse();
  }

  /** {@code let X = subject in body} */
  sealed interface Let extends Behaviour permits BehaviourNodes.LetNode {
    static Let of(Behaviour subject, Binder<Behaviour, Behaviour> body) {
      return new BehaviourNodes.LetNode(subject, body, null);
    }

    Behaviour subject();

    Binder<Behaviour, Behaviour> body();
  }

  /** {@code let ret(x) = subject in body} */
  sealed interface Def extends Behaviour permits BehaviourNodes.DefNode {
    static Def of(Behaviour subject, Binder<Local, Behaviour> body) {
      return new BehaviourNodes.DefNode(subject, body, null);
    }

    Behaviour subject();

    Binder<Local, Behaviour> body();
  }

  /** Functions that may call each other, and a body that may call them. */
  sealed interface LetRec extends Behaviour permits BehaviourNodes.LetRecNode {
    /** Binds the names in the functions, each of which must be a {@link Fun}, and in the body. */
    static LetRec of(Recursion<Behaviour> parts) {
      return new BehaviourNodes.LetRecNode(parts, null);
    }

    /** Returns the parts, with a fresh name for each function. */
    Recursion<Behaviour> open();
  }

  /** {@code fun X => body}, with the whole arrow as its type. */
  sealed interface Fun extends Behaviour permits BehaviourNodes.FunNode {
    static Fun of(BehaviourType.Arrow type, Binder<Behaviour, Behaviour> body) {
      return new BehaviourNodes.FunNode(type, body, null);
    }

    BehaviourType.Arrow type();

    Binder<Behaviour, Behaviour> body();
  }

  /** {@code function argument} */
  sealed interface App extends Behaviour permits BehaviourNodes.AppNode {
    static App of(Behaviour function, Behaviour argument) {
      return new BehaviourNodes.AppNode(function, argument, null);
    }

    Behaviour function();

    Behaviour argument();
  }

  /** {@code (first, second)} */
  sealed interface Pair extends Behaviour permits BehaviourNodes.PairNode {
    static Pair of(Behaviour first, Behaviour second) {
      return new BehaviourNodes.PairNode(first, second, null);
    }

    Behaviour first();

    Behaviour second();
  }

  /** {@code fst pair} */
  sealed interface Fst extends Behaviour permits BehaviourNodes.FstNode {
    static Fst of(Behaviour pair) {
      return new BehaviourNodes.FstNode(pair, null);
    }

    Behaviour pair();
  }

  /** {@code snd pair} */
  sealed interface Snd extends Behaviour permits BehaviourNodes.SndNode {
    static Snd of(Behaviour pair) {
      return new BehaviourNodes.SndNode(pair, null);
    }

    Behaviour pair();
  }

  /** {@code left payload}, with the whole sum as its type. */
  sealed interface Left extends Behaviour permits BehaviourNodes.LeftNode {
    static Left of(BehaviourType.Sum type, Behaviour payload) {
      return new BehaviourNodes.LeftNode(type, payload, null);
    }

    BehaviourType.Sum type();

    Behaviour payload();
  }

  /** {@code right payload}, with the whole sum as its type. */
  sealed interface Right extends Behaviour permits BehaviourNodes.RightNode {
    static Right of(BehaviourType.Sum type, Behaviour payload) {
      return new BehaviourNodes.RightNode(type, payload, null);
    }

    BehaviourType.Sum type();

    Behaviour payload();
  }

  /** {@code match subject with left x => ...; right y => ...} */
  sealed interface Match extends Behaviour permits BehaviourNodes.MatchNode {
    static Match of(
        Behaviour subject,
        Binder<Behaviour, Behaviour> onLeft,
        Binder<Behaviour, Behaviour> onRight) {
      return new BehaviourNodes.MatchNode(subject, onLeft, onRight, null);
    }

    Behaviour subject();

    Binder<Behaviour, Behaviour> onLeft();

    Binder<Behaviour, Behaviour> onRight();
  }

  /** {@code match subject with { ret(left x) => ... | ret(right y) => ... }} */
  sealed interface Case extends Behaviour permits BehaviourNodes.CaseNode {
    static Case of(
        Behaviour subject, Binder<Local, Behaviour> onLeft, Binder<Local, Behaviour> onRight) {
      return new BehaviourNodes.CaseNode(subject, onLeft, onRight, null);
    }

    Behaviour subject();

    Binder<Local, Behaviour> onLeft();

    Binder<Local, Behaviour> onRight();
  }
}
