package dev.reduct.choreography;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Syntax;
import dev.reduct.binding.Variable;
import dev.reduct.binding.internal.generate.IsRedex;
import dev.reduct.binding.internal.generate.IsValue;
import dev.reduct.binding.internal.generate.Nodes;
import dev.reduct.choreography.internal.LocalNodes;
import dev.reduct.choreography.internal.Operations;
import dev.reduct.choreography.internal.Phrase;
import dev.reduct.choreography.internal.Sorts;
import dev.reduct.source.Span;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.List;

/**
 * An expression e, which one location works out alone. Equality ignores bound names and places.
 *
 * <p>The fluent methods build syntax and compute nothing: {@code price.lessThan(100)} is {@code
 * price < 100}.
 */
@Nodes(base = Phrase.class, named = "LocalNodes.*Node")
public sealed interface Local {
  /** The binding operations of this sort. */
  Syntax<Local> SYNTAX = Sorts.LOCALS;

  /** Returns where this was written; what was built in Java has no place. */
  Option<Span> span();

  /** Tells whether this is a value. */
  boolean isValue();

  /** Returns {@code this + other}. */
  default Local plus(Local other) {
    return Binary.of(Infix.PLUS, this, other);
  }

  /** Returns {@code this + other}. */
  default Local plus(long other) {
    return plus(IntLit.of(BigInteger.valueOf(other)));
  }

  /** Returns {@code this - other}. */
  default Local minus(Local other) {
    return Binary.of(Infix.MINUS, this, other);
  }

  /** Returns {@code this - other}. */
  default Local minus(long other) {
    return minus(IntLit.of(BigInteger.valueOf(other)));
  }

  /** Returns {@code this * other}. */
  default Local times(Local other) {
    return Binary.of(Infix.TIMES, this, other);
  }

  /** Returns {@code this * other}. */
  default Local times(long other) {
    return times(IntLit.of(BigInteger.valueOf(other)));
  }

  /** Returns {@code this / other}. */
  default Local dividedBy(Local other) {
    return Binary.of(Infix.DIVIDE, this, other);
  }

  /** Returns {@code this / other}. */
  default Local dividedBy(long other) {
    return dividedBy(IntLit.of(BigInteger.valueOf(other)));
  }

  /** Returns {@code this % other}. */
  default Local remainder(Local other) {
    return Binary.of(Infix.REMAINDER, this, other);
  }

  /** Returns {@code this % other}. */
  default Local remainder(long other) {
    return remainder(IntLit.of(BigInteger.valueOf(other)));
  }

  /** Returns {@code this < other}. */
  default Local lessThan(Local other) {
    return Binary.of(Infix.LESS, this, other);
  }

  /** Returns {@code this < other}. */
  default Local lessThan(long other) {
    return lessThan(IntLit.of(BigInteger.valueOf(other)));
  }

  /** Returns {@code this <= other}. */
  default Local atMost(Local other) {
    return Binary.of(Infix.AT_MOST, this, other);
  }

  /** Returns {@code this <= other}. */
  default Local atMost(long other) {
    return atMost(IntLit.of(BigInteger.valueOf(other)));
  }

  /** Returns {@code this > other}. */
  default Local greaterThan(Local other) {
    return Binary.of(Infix.GREATER, this, other);
  }

  /** Returns {@code this > other}. */
  default Local greaterThan(long other) {
    return greaterThan(IntLit.of(BigInteger.valueOf(other)));
  }

  /** Returns {@code this >= other}. */
  default Local atLeast(Local other) {
    return Binary.of(Infix.AT_LEAST, this, other);
  }

  /** Returns {@code this >= other}. */
  default Local atLeast(long other) {
    return atLeast(IntLit.of(BigInteger.valueOf(other)));
  }

  /** Returns {@code this = other}. */
  default Local equalTo(Local other) {
    return Binary.of(Infix.EQUAL, this, other);
  }

  /** Returns {@code this = other}. */
  default Local equalTo(long other) {
    return equalTo(IntLit.of(BigInteger.valueOf(other)));
  }

  /** Returns {@code this != other}. */
  default Local differentFrom(Local other) {
    return Binary.of(Infix.UNEQUAL, this, other);
  }

  /** Returns {@code this != other}. */
  default Local differentFrom(long other) {
    return differentFrom(IntLit.of(BigInteger.valueOf(other)));
  }

  /** Returns {@code this && other}. */
  default Local and(Local other) {
    return Binary.of(Infix.AND, this, other);
  }

  /** Returns {@code this || other}. */
  default Local or(Local other) {
    return Binary.of(Infix.OR, this, other);
  }

  /** Returns {@code this ^ other}. */
  default Local concat(Local other) {
    return Binary.of(Infix.CONCAT, this, other);
  }

  /** Returns {@code this :: other}. */
  default Local cons(Local other) {
    return Binary.of(Infix.CONS, this, other);
  }

  /** Returns {@code not this}. */
  default Local negate() {
    return Unary.of(Prefix.NOT, this);
  }

  /** Returns {@code uncons this}. */
  default Local uncons() {
    return Unary.of(Prefix.UNCONS, this);
  }

  /** Returns {@code fst this}. */
  default Local fst() {
    return Fst.of(this);
  }

  /** Returns {@code snd this}. */
  default Local snd() {
    return Snd.of(this);
  }

  /** An operator before its operand. It prints as it is written. */
  enum Prefix {
    /** The number with the other sign. */
    MINUS("-"),
    /** The other truth value. */
    NOT("not"),
    /** A list as a sum: left if it is empty, or else right with its head and tail. */
    UNCONS("uncons");

    private final String sign;

    Prefix(String sign) {
      this.sign = sign;
    }

    @Override
    public String toString() {
      return sign;
    }
  }

  /** An operator between its operands. It prints as it is written. */
  enum Infix {
    /** Disjunction. */
    OR("||"),
    /** Conjunction. */
    AND("&&"),
    /** Equality. */
    EQUAL("="),
    /** Inequality. */
    UNEQUAL("!="),
    /** Less than. */
    LESS("<"),
    /** Less than or equal. */
    AT_MOST("<="),
    /** Greater than. */
    GREATER(">"),
    /** Greater than or equal. */
    AT_LEAST(">="),
    /** An element before a list. */
    CONS("::"),
    /** Concatenation of strings. */
    CONCAT("^"),
    /** Addition. */
    PLUS("+"),
    /** Subtraction. */
    MINUS("-"),
    /** Multiplication. */
    TIMES("*"),
    /** Division. */
    DIVIDE("/"),
    /** The remainder of a division. */
    REMAINDER("%");

    private final String sign;

    Infix(String sign) {
      this.sign = sign;
    }

    @Override
    public String toString() {
      return sign;
    }
  }

  /** A variable of the location at which the expression stands. */
  sealed interface Var extends Local, Variable<Local> permits LocalNodes.VarNode {
    /** Returns the variable with this name. */
    static Var of(Name<Local> name) {
      return (Var) SYNTAX.variable(name);
    }
  }

  /** {@code ()} */
  @IsValue
  sealed interface UnitLit extends Local permits LocalNodes.UnitLitNode {
    /** Returns it. */
    static UnitLit of() {
      return new LocalNodes.UnitLitNode(null);
    }
  }

  /** A whole number. In a file, {@code -3} is the negation of {@code 3}. */
  @IsValue
  sealed interface IntLit extends Local permits LocalNodes.IntLitNode {
    /** Builds it from its parts. */
    static IntLit of(BigInteger value) {
      return new LocalNodes.IntLitNode(value, null);
    }

    /** Returns the value. */
    BigInteger value();
  }

  /** {@code true} or {@code false}. */
  @IsValue
  sealed interface BoolLit extends Local permits LocalNodes.BoolLitNode {
    /** Builds it from its parts. */
    static BoolLit of(boolean value) {
      return new LocalNodes.BoolLitNode(value, null);
    }

    /** Returns the value. */
    boolean value();
  }

  /** {@code "value"} */
  @IsValue
  sealed interface StringLit extends Local permits LocalNodes.StringLitNode {
    /** Builds it from its parts. */
    static StringLit of(String value) {
      return new LocalNodes.StringLitNode(value, null);
    }

    /** Returns the value. */
    String value();
  }

  /** {@code []}, a list of such elements. */
  @IsValue
  sealed interface Nil extends Local permits LocalNodes.NilNode {
    /** Builds it from its parts. */
    static Nil of(LocalType element) {
      return new LocalNodes.NilNode(element, null);
    }

    /** Returns the type of the elements. */
    LocalType element();
  }

  /** {@code operator operand} */
  @IsRedex(after = "operand")
  sealed interface Unary extends Local permits LocalNodes.UnaryNode {
    /** Builds it from its parts. */
    static Unary of(Prefix operator, Local operand) {
      return new LocalNodes.UnaryNode(operator, operand, null);
    }

    /** Returns the operator. */
    Prefix operator();

    /** Returns the operand. */
    Local operand();
  }

  /** {@code left operator right}. With {@code ::} between values, it is a value. */
  @Nodes(base = Operations.Infix.class)
  @IsRedex(after = {"left", "right"})
  sealed interface Binary extends Local permits LocalNodes.BinaryNode {
    /** Builds it from its parts. */
    static Binary of(Infix operator, Local left, Local right) {
      return new LocalNodes.BinaryNode(operator, left, right, null);
    }

    /** Returns the operator. */
    Infix operator();

    /** Returns the left side. */
    Local left();

    /** Returns the right side. */
    Local right();
  }

  /** A call of a function that the Java host supplies, with all its arguments. */
  @Nodes(base = Operations.HostCall.class)
  sealed interface HostCall extends Local permits LocalNodes.HostCallNode {
    /** Builds it from its parts. */
    static HostCall of(HostSignature signature, List<Local> arguments) {
      return new LocalNodes.HostCallNode(signature, arguments, null);
    }

    /** Returns the name and type of the function. */
    HostSignature signature();

    /** Returns the arguments, one for each parameter. */
    List<Local> arguments();
  }

  /** {@code if condition then thenBranch else elseBranch} */
  @IsRedex(after = "condition")
  sealed interface If extends Local permits LocalNodes.IfNode {
    /** Builds it from its parts. */
    static If of(Local condition, Local thenBranch, Local elseBranch) {
      return new LocalNodes.IfNode(condition, thenBranch, elseBranch, null);
    }

    /** Returns the condition. */
    Local condition();

    /** Returns the branch for {@code true}. */
    Local thenBranch();

    /** Returns the branch for {@code false}. */
    Local elseBranch();
  }

  /** {@code let x = subject in body} */
  @IsRedex(after = "subject")
  sealed interface Let extends Local permits LocalNodes.LetNode {
    /** Builds it from its parts. */
    static Let of(Local subject, Binder<Local, Local> body) {
      return new LocalNodes.LetNode(subject, body, null);
    }

    /** Returns the subject. */
    Local subject();

    /** Returns the body, in which the variable is bound. */
    Binder<Local, Local> body();
  }

  /** {@code (first, second)} */
  @IsValue(after = {"first", "second"})
  sealed interface Pair extends Local permits LocalNodes.PairNode {
    /** Builds it from its parts. */
    static Pair of(Local first, Local second) {
      return new LocalNodes.PairNode(first, second, null);
    }

    /** Returns the first part. */
    Local first();

    /** Returns the second part. */
    Local second();
  }

  /** {@code fst pair} */
  @IsRedex(after = "pair")
  sealed interface Fst extends Local permits LocalNodes.FstNode {
    /** Builds it from its parts. */
    static Fst of(Local pair) {
      return new LocalNodes.FstNode(pair, null);
    }

    /** Returns the pair. */
    Local pair();
  }

  /** {@code snd pair} */
  @IsRedex(after = "pair")
  sealed interface Snd extends Local permits LocalNodes.SndNode {
    /** Builds it from its parts. */
    static Snd of(Local pair) {
      return new LocalNodes.SndNode(pair, null);
    }

    /** Returns the pair. */
    Local pair();
  }

  /** {@code left payload}, with the whole sum as its type. */
  @IsValue(after = "payload")
  sealed interface Left extends Local permits LocalNodes.LeftNode {
    /** Builds it from its parts. */
    static Left of(LocalType.Sum type, Local payload) {
      return new LocalNodes.LeftNode(type, payload, null);
    }

    /** Returns the whole sum. */
    LocalType.Sum type();

    /** Returns the payload. */
    Local payload();
  }

  /** {@code right payload}, with the whole sum as its type. */
  @IsValue(after = "payload")
  sealed interface Right extends Local permits LocalNodes.RightNode {
    /** Builds it from its parts. */
    static Right of(LocalType.Sum type, Local payload) {
      return new LocalNodes.RightNode(type, payload, null);
    }

    /** Returns the whole sum. */
    LocalType.Sum type();

    /** Returns the payload. */
    Local payload();
  }

  /** {@code match subject with left x => ...; right y => ...} */
  @IsRedex(after = "subject")
  sealed interface Match extends Local permits LocalNodes.MatchNode {
    /** Builds it from its parts. */
    static Match of(Local subject, Binder<Local, Local> onLeft, Binder<Local, Local> onRight) {
      return new LocalNodes.MatchNode(subject, onLeft, onRight, null);
    }

    /** Returns the subject. */
    Local subject();

    /** Returns the branch for {@code left}, which binds the payload. */
    Binder<Local, Local> onLeft();

    /** Returns the branch for {@code right}, which binds the payload. */
    Binder<Local, Local> onRight();
  }
}
