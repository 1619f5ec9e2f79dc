package dev.reduct.choreography;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Syntax;
import dev.reduct.binding.Variable;
import dev.reduct.choreography.internal.LocalNodes;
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
public sealed interface Local {
  /** The binding operations of this sort. */
  Syntax<Local> SYNTAX = LocalNodes.SYNTAX;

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
  default Local not() {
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
    NEGATE("-"),
    NOT("not"),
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
    OR("||"),
    AND("&&"),
    EQUAL("="),
    UNEQUAL("!="),
    LESS("<"),
    AT_MOST("<="),
    GREATER(">"),
    AT_LEAST(">="),
    CONS("::"),
    CONCAT("^"),
    PLUS("+"),
    MINUS("-"),
    TIMES("*"),
    DIVIDE("/"),
    REMAINDER("%");

    private final String sign;

    Infix(String sign) {
      this.sign = sign;
    }

    /** Tells whether the right operand waits until the left one has shown that it is needed. */
    public boolean isLazy() {
      return this == AND || this == OR;
    }

    @Override
    public String toString() {
      return sign;
    }
  }

  /** A variable of the location at which the expression stands. */
  sealed interface Var extends Local, Variable<Local> permits LocalNodes.VarNode {}

  /** {@code ()} */
  sealed interface UnitLit extends Local permits LocalNodes.UnitLitNode {
    static UnitLit of() {
      return new LocalNodes.UnitLitNode(null);
    }
  }

  /** A whole number. In a file, {@code -3} is the negation of {@code 3}. */
  sealed interface IntLit extends Local permits LocalNodes.IntLitNode {
    static IntLit of(BigInteger value) {
      return new LocalNodes.IntLitNode(value, null);
    }

    BigInteger value();
  }

  /** {@code true} or {@code false}. */
  sealed interface BoolLit extends Local permits LocalNodes.BoolLitNode {
    static BoolLit of(boolean value) {
      return new LocalNodes.BoolLitNode(value, null);
    }

    boolean value();
  }

  /** {@code "value"} */
  sealed interface StringLit extends Local permits LocalNodes.StringLitNode {
    static StringLit of(String value) {
      return new LocalNodes.StringLitNode(value, null);
    }

    String value();
  }

  /** {@code []}, a list of such elements. */
  sealed interface Nil extends Local permits LocalNodes.NilNode {
    static Nil of(LocalType element) {
      return new LocalNodes.NilNode(element, null);
    }

    LocalType element();
  }

  /** {@code operator operand} */
  sealed interface Unary extends Local permits LocalNodes.UnaryNode {
    static Unary of(Prefix operator, Local operand) {
      return new LocalNodes.UnaryNode(operator, operand, null);
    }

    Prefix operator();

    Local operand();
  }

  /** {@code left operator right}. With {@code ::} between values, it is a value. */
  sealed interface Binary extends Local permits LocalNodes.BinaryNode {
    static Binary of(Infix operator, Local left, Local right) {
      return new LocalNodes.BinaryNode(operator, left, right, null);
    }

    Infix operator();

    Local left();

    Local right();
  }

  /** A call of a function that the Java host supplies, with all its arguments. */
  sealed interface HostCall extends Local permits LocalNodes.HostCallNode {
    static HostCall of(HostSignature signature, List<Local> arguments) {
      return new LocalNodes.HostCallNode(signature, arguments.toArray(Local[]::new), null);
    }

    HostSignature signature();

    List<Local> arguments();
  }

  /** {@code if condition then ifTrue else ifFalse} */
  sealed interface If extends Local permits LocalNodes.IfNode {
    static If of(Local condition, Local ifTrue, Local ifFalse) {
      return new LocalNodes.IfNode(condition, ifTrue, ifFalse, null);
    }

    Local condition();

    Local ifTrue();

    Local ifFalse();
  }

  /** {@code let x = subject in body} */
  sealed interface Let extends Local permits LocalNodes.LetNode {
    static Let of(Local subject, Binder<Local, Local> body) {
      return new LocalNodes.LetNode(subject, body, null);
    }

    Local subject();

    Binder<Local, Local> body();
  }

  /** {@code (first, second)} */
  sealed interface Pair extends Local permits LocalNodes.PairNode {
    static Pair of(Local first, Local second) {
      return new LocalNodes.PairNode(first, second, null);
    }

    Local first();

    Local second();
  }

  /** {@code fst pair} */
  sealed interface Fst extends Local permits LocalNodes.FstNode {
    static Fst of(Local pair) {
      return new LocalNodes.FstNode(pair, null);
    }

    Local pair();
  }

  /** {@code snd pair} */
  sealed interface Snd extends Local permits LocalNodes.SndNode {
    static Snd of(Local pair) {
      return new LocalNodes.SndNode(pair, null);
    }

    Local pair();
  }

  /** {@code left payload}, with the whole sum as its type. */
  sealed interface Left extends Local permits LocalNodes.LeftNode {
    static Left of(LocalType.Sum type, Local payload) {
      return new LocalNodes.LeftNode(type, payload, null);
    }

    LocalType.Sum type();

    Local payload();
  }

  /** {@code right payload}, with the whole sum as its type. */
  sealed interface Right extends Local permits LocalNodes.RightNode {
    static Right of(LocalType.Sum type, Local payload) {
      return new LocalNodes.RightNode(type, payload, null);
    }

    LocalType.Sum type();

    Local payload();
  }

  /** {@code match subject with left x => ...; right y => ...} */
  sealed interface Match extends Local permits LocalNodes.MatchNode {
    static Match of(Local subject, Binder<Local, Local> onLeft, Binder<Local, Local> onRight) {
      return new LocalNodes.MatchNode(subject, onLeft, onRight, null);
    }

    Local subject();

    Binder<Local, Local> onLeft();

    Binder<Local, Local> onRight();
  }
}
