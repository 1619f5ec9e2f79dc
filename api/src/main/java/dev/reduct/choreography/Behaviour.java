package dev.reduct.choreography;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Syntax;
import dev.reduct.binding.Variable;
import dev.reduct.binding.internal.generate.ByHand;
import dev.reduct.binding.internal.generate.IsRedex;
import dev.reduct.binding.internal.generate.IsValue;
import dev.reduct.binding.internal.generate.Nodes;
import dev.reduct.choreography.internal.BehaviourNodes;
import dev.reduct.choreography.internal.FunctionNode;
import dev.reduct.choreography.internal.Offer;
import dev.reduct.choreography.internal.Phrase;
import dev.reduct.choreography.internal.RecursionNode;
import dev.reduct.choreography.internal.Sorts;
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
@Nodes(base = Phrase.class, named = "BehaviourNodes.*Node")
public sealed interface Behaviour {
  /** The binding operations of this sort. */
  Syntax<Behaviour> SYNTAX = Sorts.BEHAVIOURS;

  /** Returns where this was written; what was built in Java has no place. */
  Option<Span> span();

  /** Tells whether this is a value. */
  boolean isValue();

  /** A variable X. */
  sealed interface Var extends Behaviour, Variable<Behaviour> permits BehaviourNodes.VarNode {
    /** Returns the variable with this name. */
    static Var of(Name<Behaviour> name) {
      return (Var) SYNTAX.variable(name);
    }
  }

  /** {@code ()} */
  @IsValue
  sealed interface Unit extends Behaviour permits BehaviourNodes.UnitNode {
    /** Returns it. */
    static Unit of() {
      return new BehaviourNodes.UnitNode(null);
    }
  }

  /** {@code ret(expression)} */
  @IsValue(after = "expression")
  sealed interface Ret extends Behaviour permits BehaviourNodes.RetNode {
    /** Builds it from its parts. */
    static Ret of(Local expression) {
      return new BehaviourNodes.RetNode(expression, null);
    }

    /** Returns the local expression. */
    Local expression();
  }

  /** {@code send expression to receiver; next} */
  @IsRedex(after = "expression")
  sealed interface Send extends Behaviour permits BehaviourNodes.SendNode {
    /** Builds it from its parts. */
    static Send of(Local expression, Role receiver, Behaviour next) {
      return new BehaviourNodes.SendNode(expression, receiver, next, null);
    }

    /** Returns the local expression. */
    Local expression();

    /** Returns who receives. */
    Role receiver();

    /** Returns what follows. */
    Behaviour next();
  }

  /** {@code receive x from sender; next}, where x has this type. */
  sealed interface Receive extends Behaviour permits BehaviourNodes.ReceiveNode {
    /** Builds it from its parts. */
    static Receive of(Role sender, LocalType type, Binder<Local, Behaviour> next) {
      return new BehaviourNodes.ReceiveNode(sender, type, next, null);
    }

    /** Returns who sends. */
    Role sender();

    /** Returns the type of the value received. */
    LocalType type();

    /** Returns what follows. */
    Binder<Local, Behaviour> next();
  }

  /** {@code choose label for receiver; next} */
  sealed interface Choose extends Behaviour permits BehaviourNodes.ChooseNode {
    /** Builds it from its parts. */
    static Choose of(String label, Role receiver, Behaviour next) {
      return new BehaviourNodes.ChooseNode(Spelling.checked("label", label), receiver, next, null);
    }

    /** Returns the label. */
    String label();

    /** Returns who receives. */
    Role receiver();

    /** Returns what follows. */
    Behaviour next();
  }

  /** {@code allow sender choice { label => branch | ... }}, where each branch has this type. */
  @Nodes(base = Offer.class)
  sealed interface Allow extends Behaviour permits BehaviourNodes.AllowNode {
    /** Builds it from its parts. */
    static Allow of(Role sender, BehaviourType type, Map<String, Behaviour> branches) {
      return Offer.of(sender, type, new TreeMap<>(branches), null);
    }

    /** Returns who sends. */
    Role sender();

    /** Returns the type of each branch. */
    BehaviourType type();

    /** Returns the branches, in the order of their labels. */
    SortedMap<String, Behaviour> branches();

    /** Returns the branch for {@code label}, if there is one. */
    Option<Behaviour> branch(String label);
  }

  /** {@code if condition then thenBranch else elseBranch} */
  @IsRedex(after = "condition")
  sealed interface If extends Behaviour permits BehaviourNodes.IfNode {
    /** Builds it from its parts. */
    static If of(Behaviour condition, Behaviour thenBranch, Behaviour elseBranch) {
      return new BehaviourNodes.IfNode(condition, thenBranch, elseBranch, null);
    }

    /** Returns the condition. */
    Behaviour condition();

    /** Returns the branch for {@code true}. */
    Behaviour thenBranch();

    /** Returns the branch for {@code false}. */
    Behaviour elseBranch();
  }

  /** {@code let X = subject in body} */
  @IsRedex(after = "subject")
  sealed interface Let extends Behaviour permits BehaviourNodes.LetNode {
    /** Builds it from its parts. */
    static Let of(Behaviour subject, Binder<Behaviour, Behaviour> body) {
      return new BehaviourNodes.LetNode(subject, body, null);
    }

    /** Returns the subject. */
    Behaviour subject();

    /** Returns the body, in which the variable is bound. */
    Binder<Behaviour, Behaviour> body();
  }

  /** {@code let ret(x) = subject in body} */
  @IsRedex(after = "subject")
  sealed interface Def extends Behaviour permits BehaviourNodes.DefNode {
    /** Builds it from its parts. */
    static Def of(Behaviour subject, Binder<Local, Behaviour> body) {
      return new BehaviourNodes.DefNode(subject, body, null);
    }

    /** Returns the subject. */
    Behaviour subject();

    /** Returns the body, in which the variable is bound. */
    Binder<Local, Behaviour> body();
  }

  /** Functions that may call each other, and a body that may call them. */
  @ByHand
  sealed interface LetRec extends Behaviour permits RecursionNode.OfBehaviour {
    /** Binds the names in the functions, each of which must be a {@link Fun}, and in the body. */
    static LetRec of(Recursion<Behaviour> parts) {
      return new RecursionNode.OfBehaviour(parts, null);
    }

    /** Returns the parts, with a fresh name for each function. */
    Recursion<Behaviour> open();
  }

  /** {@code fun X => body}, with the whole arrow as its type. */
  @ByHand
  sealed interface Fun extends Behaviour permits FunctionNode.OfBehaviour {
    /** Builds it from its parts. */
    static Fun of(BehaviourType.Arrow type, Binder<Behaviour, Behaviour> body) {
      return new FunctionNode.OfBehaviour(type, body, null);
    }

    /** Returns the whole arrow. */
    BehaviourType.Arrow type();

    /** Returns the body, in which the variable is bound. */
    Binder<Behaviour, Behaviour> body();
  }

  /** {@code function argument} */
  @IsRedex(after = {"function", "argument"})
  sealed interface App extends Behaviour permits BehaviourNodes.AppNode {
    /** Builds it from its parts. */
    static App of(Behaviour function, Behaviour argument) {
      return new BehaviourNodes.AppNode(function, argument, null);
    }

    /** Returns the function. */
    Behaviour function();

    /** Returns the argument. */
    Behaviour argument();
  }

  /** {@code (first, second)} */
  @IsValue(after = {"first", "second"})
  sealed interface Pair extends Behaviour permits BehaviourNodes.PairNode {
    /** Builds it from its parts. */
    static Pair of(Behaviour first, Behaviour second) {
      return new BehaviourNodes.PairNode(first, second, null);
    }

    /** Returns the first part. */
    Behaviour first();

    /** Returns the second part. */
    Behaviour second();
  }

  /** {@code fst pair} */
  @IsRedex(after = "pair")
  sealed interface Fst extends Behaviour permits BehaviourNodes.FstNode {
    /** Builds it from its parts. */
    static Fst of(Behaviour pair) {
      return new BehaviourNodes.FstNode(pair, null);
    }

    /** Returns the pair. */
    Behaviour pair();
  }

  /** {@code snd pair} */
  @IsRedex(after = "pair")
  sealed interface Snd extends Behaviour permits BehaviourNodes.SndNode {
    /** Builds it from its parts. */
    static Snd of(Behaviour pair) {
      return new BehaviourNodes.SndNode(pair, null);
    }

    /** Returns the pair. */
    Behaviour pair();
  }

  /** {@code left payload}, with the whole sum as its type. */
  @IsValue(after = "payload")
  sealed interface Left extends Behaviour permits BehaviourNodes.LeftNode {
    /** Builds it from its parts. */
    static Left of(BehaviourType.Sum type, Behaviour payload) {
      return new BehaviourNodes.LeftNode(type, payload, null);
    }

    /** Returns the whole sum. */
    BehaviourType.Sum type();

    /** Returns the payload. */
    Behaviour payload();
  }

  /** {@code right payload}, with the whole sum as its type. */
  @IsValue(after = "payload")
  sealed interface Right extends Behaviour permits BehaviourNodes.RightNode {
    /** Builds it from its parts. */
    static Right of(BehaviourType.Sum type, Behaviour payload) {
      return new BehaviourNodes.RightNode(type, payload, null);
    }

    /** Returns the whole sum. */
    BehaviourType.Sum type();

    /** Returns the payload. */
    Behaviour payload();
  }

  /** {@code match subject with { left X => ... | right Y => ... }} */
  @IsRedex(after = "subject")
  sealed interface Match extends Behaviour permits BehaviourNodes.MatchNode {
    /** Builds it from its parts. */
    static Match of(
        Behaviour subject,
        Binder<Behaviour, Behaviour> onLeft,
        Binder<Behaviour, Behaviour> onRight) {
      return new BehaviourNodes.MatchNode(subject, onLeft, onRight, null);
    }

    /** Returns the subject. */
    Behaviour subject();

    /** Returns the branch for {@code left}, which binds the payload. */
    Binder<Behaviour, Behaviour> onLeft();

    /** Returns the branch for {@code right}, which binds the payload. */
    Binder<Behaviour, Behaviour> onRight();
  }

  /** {@code match subject with { ret(left x) => ... | ret(right y) => ... }} */
  @IsRedex(after = "subject")
  sealed interface Case extends Behaviour permits BehaviourNodes.CaseNode {
    /** Builds it from its parts. */
    static Case of(
        Behaviour subject, Binder<Local, Behaviour> onLeft, Binder<Local, Behaviour> onRight) {
      return new BehaviourNodes.CaseNode(subject, onLeft, onRight, null);
    }

    /** Returns the subject. */
    Behaviour subject();

    /** Returns the branch for {@code left}, which binds the payload. */
    Binder<Local, Behaviour> onLeft();

    /** Returns the branch for {@code right}, which binds the payload. */
    Binder<Local, Behaviour> onRight();
  }
}
