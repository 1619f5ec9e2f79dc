package dev.reduct.choreography;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Syntax;
import dev.reduct.binding.Variable;
import dev.reduct.binding.internal.generate.ByHand;
import dev.reduct.binding.internal.generate.IsRedex;
import dev.reduct.binding.internal.generate.IsValue;
import dev.reduct.binding.internal.generate.Nodes;
import dev.reduct.choreography.internal.ChoreographyNodes;
import dev.reduct.choreography.internal.FunctionNode;
import dev.reduct.choreography.internal.Phrase;
import dev.reduct.choreography.internal.RecursionNode;
import dev.reduct.choreography.internal.Sorts;
import dev.reduct.choreography.internal.Spelling;
import dev.reduct.source.Span;
import io.vavr.control.Option;

/**
 * One program C for several locations.
 *
 * <p>Functions and injections carry their types: the parser infers them, and in Java they are
 * given. Equality ignores bound names and places, and {@code toString} parses back, though a
 * negative literal comes back as a negation.
 */
@Nodes(base = Phrase.class, named = "ChoreographyNodes.*Node")
public sealed interface Choreography {
  /** The binding operations of this sort. */
  Syntax<Choreography> SYNTAX = Sorts.CHOREOGRAPHIES;

  /** Returns where this was written; what was built in Java has no place. */
  Option<Span> span();

  /** Tells whether this is a value. */
  boolean isValue();

  /** Returns {@code this ~> receiver}. */
  default Choreography sendTo(Role receiver) {
    return Send.of(this, receiver);
  }

  /** Returns {@code this; next}. */
  default Choreography andThen(Choreography next) {
    return Let.of(this, SYNTAX.bind("_", unused -> next));
  }

  /** Returns this function applied to each argument in turn. */
  default Choreography apply(Choreography... arguments) {
    Choreography call = this;
    for (Choreography argument : arguments) {
      call = App.of(call, argument);
    }
    return call;
  }

  /** Returns {@code fst this}. */
  default Choreography fst() {
    return Fst.of(this);
  }

  /** Returns {@code snd this}. */
  default Choreography snd() {
    return Snd.of(this);
  }

  /** A variable X, whose value may be spread over locations. */
  sealed interface Var extends Choreography, Variable<Choreography>
      permits ChoreographyNodes.VarNode {
    /** Returns the variable with this name. */
    static Var of(Name<Choreography> name) {
      return (Var) SYNTAX.variable(name);
    }
  }

  /** {@code ()} */
  @IsValue
  sealed interface Unit extends Choreography permits ChoreographyNodes.UnitNode {
    /** Returns it. */
    static Unit of() {
      return new ChoreographyNodes.UnitNode(null);
    }
  }

  /** {@code location.expression} */
  @IsValue(after = "expression")
  sealed interface Done extends Choreography permits ChoreographyNodes.DoneNode {
    /** Builds it from its parts. */
    static Done of(Role location, Local expression) {
      return new ChoreographyNodes.DoneNode(location, expression, null);
    }

    /** Returns the location. */
    Role location();

    /** Returns the local expression. */
    Local expression();
  }

  /** {@code subject ~> receiver} */
  @IsRedex(after = "subject")
  sealed interface Send extends Choreography permits ChoreographyNodes.SendNode {
    /** Builds it from its parts. */
    static Send of(Choreography subject, Role receiver) {
      return new ChoreographyNodes.SendNode(subject, receiver, null);
    }

    /** Returns the subject. */
    Choreography subject();

    /** Returns who receives. */
    Role receiver();
  }

  /** {@code sender[label] ~> receiver; next} */
  sealed interface Sync extends Choreography permits ChoreographyNodes.SyncNode {
    /** Builds it from its parts. */
    static Sync of(Role sender, String label, Role receiver, Choreography next) {
      return new ChoreographyNodes.SyncNode(
          sender, Spelling.checked("label", label), receiver, next, null);
    }

    /** Returns who sends. */
    Role sender();

    /** Returns the label. */
    String label();

    /** Returns who receives. */
    Role receiver();

    /** Returns what follows. */
    Choreography next();
  }

  /** {@code if condition then thenBranch else elseBranch} */
  @IsRedex(after = "condition")
  sealed interface If extends Choreography permits ChoreographyNodes.IfNode {
    /** Builds it from its parts. */
    static If of(Choreography condition, Choreography thenBranch, Choreography elseBranch) {
      return new ChoreographyNodes.IfNode(condition, thenBranch, elseBranch, null);
    }

    /** Returns the condition. */
    Choreography condition();

    /** Returns the branch for {@code true}. */
    Choreography thenBranch();

    /** Returns the branch for {@code false}. */
    Choreography elseBranch();
  }

  /** {@code let X := subject in body} */
  @IsRedex(after = "subject")
  sealed interface Let extends Choreography permits ChoreographyNodes.LetNode {
    /** Builds it from its parts. */
    static Let of(Choreography subject, Binder<Choreography, Choreography> body) {
      return new ChoreographyNodes.LetNode(subject, body, null);
    }

    /** Returns the subject. */
    Choreography subject();

    /** Returns the body, in which the variable is bound. */
    Binder<Choreography, Choreography> body();
  }

  /** {@code let location.x := subject in body} */
  @IsRedex(after = "subject")
  sealed interface Def extends Choreography permits ChoreographyNodes.DefNode {
    /** Builds it from its parts. */
    static Def of(Role location, Choreography subject, Binder<Local, Choreography> body) {
      return new ChoreographyNodes.DefNode(location, subject, body, null);
    }

    /** Returns the location. */
    Role location();

    /** Returns the subject. */
    Choreography subject();

    /** Returns the body, in which the variable is bound. */
    Binder<Local, Choreography> body();
  }

  /** Functions that may call each other, and a body that may call them. */
  @ByHand
  sealed interface LetRec extends Choreography permits RecursionNode.OfChoreography {
    /** Binds the names in the functions, each of which must be a {@link Fun}, and in the body. */
    static LetRec of(Recursion<Choreography> parts) {
      return new RecursionNode.OfChoreography(parts, null);
    }

    /** Returns the parts, with a fresh name for each function. */
    Recursion<Choreography> open();
  }

  /** {@code fun X => body}, with the whole arrow as its type. */
  @ByHand
  sealed interface Fun extends Choreography permits FunctionNode.OfChoreography {
    /** Builds it from its parts. */
    static Fun of(ChoreographyType.Arrow type, Binder<Choreography, Choreography> body) {
      return new FunctionNode.OfChoreography(type, body, null);
    }

    /** Returns the whole arrow. */
    ChoreographyType.Arrow type();

    /** Returns the body, in which the variable is bound. */
    Binder<Choreography, Choreography> body();
  }

  /** {@code function argument} */
  @IsRedex(after = {"function", "argument"})
  sealed interface App extends Choreography permits ChoreographyNodes.AppNode {
    /** Builds it from its parts. */
    static App of(Choreography function, Choreography argument) {
      return new ChoreographyNodes.AppNode(function, argument, null);
    }

    /** Returns the function. */
    Choreography function();

    /** Returns the argument. */
    Choreography argument();
  }

  /** {@code (first, second)} */
  @IsValue(after = {"first", "second"})
  sealed interface Pair extends Choreography permits ChoreographyNodes.PairNode {
    /** Builds it from its parts. */
    static Pair of(Choreography first, Choreography second) {
      return new ChoreographyNodes.PairNode(first, second, null);
    }

    /** Returns the first part. */
    Choreography first();

    /** Returns the second part. */
    Choreography second();
  }

  /** {@code fst pair} */
  @IsRedex(after = "pair")
  sealed interface Fst extends Choreography permits ChoreographyNodes.FstNode {
    /** Builds it from its parts. */
    static Fst of(Choreography pair) {
      return new ChoreographyNodes.FstNode(pair, null);
    }

    /** Returns the pair. */
    Choreography pair();
  }

  /** {@code snd pair} */
  @IsRedex(after = "pair")
  sealed interface Snd extends Choreography permits ChoreographyNodes.SndNode {
    /** Builds it from its parts. */
    static Snd of(Choreography pair) {
      return new ChoreographyNodes.SndNode(pair, null);
    }

    /** Returns the pair. */
    Choreography pair();
  }

  /** {@code left payload}, with the whole sum as its type. */
  @IsValue(after = "payload")
  sealed interface Left extends Choreography permits ChoreographyNodes.LeftNode {
    /** Builds it from its parts. */
    static Left of(ChoreographyType.Sum type, Choreography payload) {
      return new ChoreographyNodes.LeftNode(type, payload, null);
    }

    /** Returns the whole sum. */
    ChoreographyType.Sum type();

    /** Returns the payload. */
    Choreography payload();
  }

  /** {@code right payload}, with the whole sum as its type. */
  @IsValue(after = "payload")
  sealed interface Right extends Choreography permits ChoreographyNodes.RightNode {
    /** Builds it from its parts. */
    static Right of(ChoreographyType.Sum type, Choreography payload) {
      return new ChoreographyNodes.RightNode(type, payload, null);
    }

    /** Returns the whole sum. */
    ChoreographyType.Sum type();

    /** Returns the payload. */
    Choreography payload();
  }

  /** {@code match subject with left X => ...; right Y => ...} */
  @IsRedex(after = "subject")
  sealed interface Match extends Choreography permits ChoreographyNodes.MatchNode {
    /** Builds it from its parts. */
    static Match of(
        Choreography subject,
        Binder<Choreography, Choreography> onLeft,
        Binder<Choreography, Choreography> onRight) {
      return new ChoreographyNodes.MatchNode(subject, onLeft, onRight, null);
    }

    /** Returns the subject. */
    Choreography subject();

    /** Returns the branch for {@code left}, which binds the payload. */
    Binder<Choreography, Choreography> onLeft();

    /** Returns the branch for {@code right}, which binds the payload. */
    Binder<Choreography, Choreography> onRight();
  }

  /** {@code match subject with location.left x => ...; location.right y => ...} */
  @IsRedex(after = "subject")
  sealed interface Case extends Choreography permits ChoreographyNodes.CaseNode {
    /** Builds it from its parts. */
    static Case of(
        Role location,
        Choreography subject,
        Binder<Local, Choreography> onLeft,
        Binder<Local, Choreography> onRight) {
      return new ChoreographyNodes.CaseNode(location, subject, onLeft, onRight, null);
    }

    /** Returns the location. */
    Role location();

    /** Returns the subject. */
    Choreography subject();

    /** Returns the branch for {@code left}, which binds the payload. */
    Binder<Local, Choreography> onLeft();

    /** Returns the branch for {@code right}, which binds the payload. */
    Binder<Local, Choreography> onRight();
  }
}
