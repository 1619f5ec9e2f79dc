package dev.reduct.cell;

import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Syntax;
import dev.reduct.binding.Variable;
import dev.reduct.binding.internal.generate.IsValue;
import dev.reduct.binding.internal.generate.Nodes;
import dev.reduct.cell.internal.AddressNode;
import dev.reduct.cell.internal.AppNode;
import dev.reduct.cell.internal.BinaryNode;
import dev.reduct.cell.internal.BoolLitNode;
import dev.reduct.cell.internal.CellNode;
import dev.reduct.cell.internal.DefineNode;
import dev.reduct.cell.internal.IfNode;
import dev.reduct.cell.internal.InertNode;
import dev.reduct.cell.internal.IntLitNode;
import dev.reduct.cell.internal.JoinNode;
import dev.reduct.cell.internal.LamNode;
import dev.reduct.cell.internal.ParallelNode;
import dev.reduct.cell.internal.PassivateNode;
import dev.reduct.cell.internal.PhraseNode;
import dev.reduct.cell.internal.ProcNode;
import dev.reduct.cell.internal.ProcSyntax;
import dev.reduct.cell.internal.ReactionNode;
import dev.reduct.cell.internal.RefNode;
import dev.reduct.cell.internal.RestrictNode;
import dev.reduct.cell.internal.Spelling;
import dev.reduct.cell.internal.StringLitNode;
import dev.reduct.cell.internal.TupleNode;
import dev.reduct.cell.internal.UnaryNode;
import dev.reduct.cell.internal.VarNode;
import dev.reduct.source.Span;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.List;

/**
 * A process of the M-calculus; values and expressions are processes too.
 *
 * <p>There are two sorts of occurrence. A {@link Var} is bound by a pattern and stands for a value.
 * A {@link Ref} is the name of a cell or a resource, and is declared or bound by {@code new}.
 *
 * <p>{@code equals} is alpha-equivalence; {@link CellCalculus#equivalent} is the coarser structural
 * equivalence. {@code toString} parses back, though a negative literal comes back as a negation,
 * and a carriage return has no escape.
 */
@Nodes(base = ProcNode.class)
public sealed interface CellProc {
  /** The binding operations of processes, for variables and for names. */
  Syntax<CellProc> SYNTAX = ProcSyntax.INSTANCE;

  /** Returns where this was written; a process that was built in Java has no place. */
  Option<Span> span();

  /** Tells whether this is a name, a literal, a function, an address or a tuple of values. */
  boolean isValue();

  /**
   * Returns this applied to the argument; to {@code ()} if there is none, or to a tuple of several.
   */
  default CellProc call(CellProc... arguments) {
    return App.of(this, arguments.length == 1 ? arguments[0] : Tuple.of(List.of(arguments)));
  }

  /** Returns the address {@code this.resource}. This must be a name or a variable. */
  default CellProc dot(Ref resource) {
    if (!(this instanceof Ref || this instanceof Var)) {
      throw new IllegalArgumentException(
          "only a name or a variable can stand before a dot: " + this);
    }
    return Address.of(this, resource);
  }

  /** Returns {@code this + other}. */
  default CellProc plus(CellProc other) {
    return Binary.of(Infix.PLUS, this, other);
  }

  /** Returns {@code this + other}. */
  default CellProc plus(long other) {
    return plus(IntLit.of(BigInteger.valueOf(other)));
  }

  /** Returns {@code this - other}. */
  default CellProc minus(CellProc other) {
    return Binary.of(Infix.MINUS, this, other);
  }

  /** Returns {@code this - other}. */
  default CellProc minus(long other) {
    return minus(IntLit.of(BigInteger.valueOf(other)));
  }

  /** Returns {@code this * other}. */
  default CellProc times(CellProc other) {
    return Binary.of(Infix.TIMES, this, other);
  }

  /** Returns {@code this * other}. */
  default CellProc times(long other) {
    return times(IntLit.of(BigInteger.valueOf(other)));
  }

  /** Returns {@code this / other}. */
  default CellProc dividedBy(CellProc other) {
    return Binary.of(Infix.DIVIDE, this, other);
  }

  /** Returns {@code this / other}. */
  default CellProc dividedBy(long other) {
    return dividedBy(IntLit.of(BigInteger.valueOf(other)));
  }

  /** Returns {@code this % other}. */
  default CellProc remainder(CellProc other) {
    return Binary.of(Infix.REMAINDER, this, other);
  }

  /** Returns {@code this % other}. */
  default CellProc remainder(long other) {
    return remainder(IntLit.of(BigInteger.valueOf(other)));
  }

  /** Returns {@code this < other}. */
  default CellProc lessThan(CellProc other) {
    return Binary.of(Infix.LESS, this, other);
  }

  /** Returns {@code this < other}. */
  default CellProc lessThan(long other) {
    return lessThan(IntLit.of(BigInteger.valueOf(other)));
  }

  /** Returns {@code this <= other}. */
  default CellProc atMost(CellProc other) {
    return Binary.of(Infix.AT_MOST, this, other);
  }

  /** Returns {@code this <= other}. */
  default CellProc atMost(long other) {
    return atMost(IntLit.of(BigInteger.valueOf(other)));
  }

  /** Returns {@code this > other}. */
  default CellProc greaterThan(CellProc other) {
    return Binary.of(Infix.GREATER, this, other);
  }

  /** Returns {@code this > other}. */
  default CellProc greaterThan(long other) {
    return greaterThan(IntLit.of(BigInteger.valueOf(other)));
  }

  /** Returns {@code this >= other}. */
  default CellProc atLeast(CellProc other) {
    return Binary.of(Infix.AT_LEAST, this, other);
  }

  /** Returns {@code this >= other}. */
  default CellProc atLeast(long other) {
    return atLeast(IntLit.of(BigInteger.valueOf(other)));
  }

  /** Returns {@code this == other}. */
  default CellProc equalTo(CellProc other) {
    return Binary.of(Infix.EQUAL, this, other);
  }

  /** Returns {@code this == other}. */
  default CellProc equalTo(long other) {
    return equalTo(IntLit.of(BigInteger.valueOf(other)));
  }

  /** Returns {@code this != other}. */
  default CellProc differentFrom(CellProc other) {
    return Binary.of(Infix.UNEQUAL, this, other);
  }

  /** Returns {@code this != other}. */
  default CellProc differentFrom(long other) {
    return differentFrom(IntLit.of(BigInteger.valueOf(other)));
  }

  /** Returns {@code this ^ other}. */
  default CellProc concat(CellProc other) {
    return Binary.of(Infix.CONCAT, this, other);
  }

  /** Returns {@code not this}. */
  default CellProc negate() {
    return Unary.of(Prefix.NOT, this);
  }

  /** Returns {@code show this}. */
  default CellProc show() {
    return Unary.of(Prefix.SHOW, this);
  }

  /** A variable, {@code x}. */
  sealed interface Var extends CellProc, Variable<CellProc> permits VarNode {
    /** Returns the variable called {@code name}. */
    static Var of(Name<CellProc> name) {
      return VarNode.free(name, null);
    }
  }

  /** The name of a cell or a resource, {@code n}. */
  @IsValue
  sealed interface Ref extends CellProc, Variable<Ref> permits RefNode {
    /** Returns an occurrence of {@code name}. */
    static Ref of(Name<Ref> name) {
      return RefNode.free(name, null);
    }

    /**
     * Returns the name that the parser gives a free {@code text}.
     *
     * @throws IllegalArgumentException if a file could not spell it
     */
    static Ref of(String text) {
      return of(Name.of(Ref.class, Spelling.requireName(text)));
    }
  }

  /** An integer, a string or a truth value. */
  sealed interface Literal extends CellProc {}

  /** An integer of any size. */
  @IsValue
  sealed interface IntLit extends Literal permits IntLitNode {
    /** Returns the literal of these parts. */
    static IntLit of(BigInteger value) {
      return new IntLitNode(value, null);
    }

    /** Returns the number. */
    BigInteger value();
  }

  /** A string. */
  @IsValue
  sealed interface StringLit extends Literal permits StringLitNode {
    /** Returns the literal of these parts. */
    static StringLit of(String value) {
      return new StringLitNode(value, null);
    }

    /** Returns the text, without quotes or escapes. */
    String value();
  }

  /** {@code true} or {@code false}. */
  @IsValue
  sealed interface BoolLit extends Literal permits BoolLitNode {
    /** Returns the literal of these parts. */
    static BoolLit of(boolean value) {
      return new BoolLitNode(value, null);
    }

    /** Returns the truth value. */
    boolean value();
  }

  /** {@code ()} or {@code (P, Q, ...)}: never of one item. */
  @IsValue(after = "items")
  sealed interface Tuple extends CellProc permits TupleNode {
    /** Returns the tuple of these parts. */
    static Tuple of(List<CellProc> items) {
      if (items.size() == 1) {
        throw new IllegalArgumentException("a tuple never has exactly one item");
      }
      return new TupleNode(items, null);
    }

    /** Returns the items, in order. */
    List<CellProc> items();
  }

  /** The resource r of a cell, {@code a.r} or {@code x.r}. */
  @Nodes(base = ProcNode.Addressing.class)
  sealed interface Address extends CellProc permits AddressNode {
    /** Returns the address of these parts. */
    static Address of(CellProc target, Ref resource) {
      return new AddressNode(target, resource, null);
    }

    /** Returns what stands before the dot. */
    CellProc target();

    /** Returns what stands after the dot. */
    Ref resource();
  }

  /** A function, {@code \p. P}. With the pattern {@code ()} it is a thunk. */
  @IsValue
  sealed interface Lam extends CellProc permits LamNode {
    /** Returns the function of these parts. */
    static Lam of(CellPattern pattern, MultiBinder<CellProc, CellProc> body) {
      if (pattern.variables() != body.arity()) {
        throw new IllegalArgumentException("the body must bind each variable of the pattern");
      }
      return new LamNode(pattern, body, null);
    }

    /** Returns the shape of the argument. */
    CellPattern pattern();

    /** Returns the body, which binds the pattern's variables from left to right. */
    MultiBinder<CellProc, CellProc> body();
  }

  /** {@code P Q}. A name or an address applied to a value is a message. */
  sealed interface App extends CellProc permits AppNode {
    /** Returns the application of these parts. */
    static App of(CellProc function, CellProc argument) {
      return new AppNode(function, argument, null);
    }

    /** Returns what is applied. */
    CellProc function();

    /** Returns the argument. */
    CellProc argument();
  }

  /** An operator before its operand. */
  sealed interface Unary extends CellProc permits UnaryNode {
    /** Returns the operation of these parts. */
    static Unary of(Prefix operator, CellProc operand) {
      return new UnaryNode(operator, operand, null);
    }

    /** Returns the operator. */
    Prefix operator();

    /** Returns the operand. */
    CellProc operand();
  }

  /** An operator between its operands. */
  sealed interface Binary extends CellProc permits BinaryNode {
    /** Returns the operation of these parts. */
    static Binary of(Infix operator, CellProc left, CellProc right) {
      return new BinaryNode(operator, left, right, null);
    }

    /** Returns the operator. */
    Infix operator();

    /** Returns the left operand. */
    CellProc left();

    /** Returns the right operand, which is evaluated first. */
    CellProc right();
  }

  /** {@code if P then Q else R}. */
  sealed interface If extends CellProc permits IfNode {
    /** Returns the conditional of these parts. */
    static If of(CellProc condition, CellProc thenBranch, CellProc elseBranch) {
      return new IfNode(condition, thenBranch, elseBranch, null);
    }

    /** Returns the condition. */
    CellProc condition();

    /** Returns the branch after {@code then}. */
    CellProc thenBranch();

    /** Returns the branch after {@code else}. */
    CellProc elseBranch();
  }

  /** {@code nil}, which does nothing. */
  sealed interface Inert extends CellProc permits InertNode {
    /** Returns {@code nil}. */
    static Inert of() {
      return new InertNode(null);
    }
  }

  /** {@code P | Q | ...}: two or more. */
  @Nodes(base = ProcNode.Composition.class)
  sealed interface Parallel extends CellProc permits ParallelNode {
    /** Returns the composition of these parts. */
    static Parallel of(List<CellProc> items) {
      if (items.size() < 2) {
        throw new IllegalArgumentException("a parallel composition has two items or more");
      }
      return new ParallelNode(items, null);
    }

    /** Returns the items, in written order. */
    List<CellProc> items();
  }

  /** {@code new n : A in P}. */
  sealed interface Restrict extends CellProc permits RestrictNode {
    /** Returns the restriction of these parts. */
    static Restrict of(Option<CellType> annotation, Binder<Ref, CellProc> body) {
      return new RestrictNode(annotation.getOrNull(), body, null);
    }

    /** Returns the type of the name, if it is given. */
    Option<CellType> annotation();

    /** Returns the scope of the name. */
    Binder<Ref, CellProc> body();
  }

  /** A cell, {@code a(P)[Q]}. */
  sealed interface Cell extends CellProc permits CellNode {
    /** Returns the cell of these parts. */
    static Cell of(Ref name, CellProc membrane, CellProc plasm) {
      return new CellNode(name, membrane, plasm, null);
    }

    /** Returns the name. */
    Ref name();

    /** Returns the process that controls the cell. */
    CellProc membrane();

    /** Returns the process that the cell contains. */
    CellProc plasm();
  }

  /** {@code pass a F}, which freezes the cell whose membrane it stands in. */
  sealed interface Passivate extends CellProc permits PassivateNode {
    /** Returns the passivation of these parts. */
    static Passivate of(Ref cell, CellProc function) {
      return new PassivateNode(cell, function, null);
    }

    /** Returns the name of the cell. */
    Ref cell();

    /** Returns what receives the membrane and the plasm, as two thunks. */
    CellProc function();
  }

  /** A definition, <code>{ D; ...; D }</code>. */
  sealed interface Define extends CellProc permits DefineNode {
    /** Returns the definition of these parts. */
    static Define of(List<Reaction> reactions) {
      return new DefineNode(reactions, null);
    }

    /** Returns the reactions, in written order. */
    List<Reaction> reactions();
  }

  /** {@code J | ... | J = P}. It does not bind the names that it joins. */
  @Nodes(base = PhraseNode.class)
  sealed interface Reaction permits ReactionNode {
    /** Returns the reaction of these parts. */
    static Reaction of(List<Join> joins, MultiBinder<CellProc, CellProc> body) {
      if (joins.isEmpty()) {
        throw new IllegalArgumentException("a reaction joins one message or more");
      }
      if (joins.stream().mapToInt(it -> it.pattern().variables()).sum() != body.arity()) {
        throw new IllegalArgumentException("the body must bind each variable of the joins");
      }
      return new ReactionNode(joins, body, null);
    }

    /** Returns the messages to wait for: one or more. */
    List<Join> joins();

    /** Returns the body, which binds the variables of all joins from left to right. */
    MultiBinder<CellProc, CellProc> body();
  }

  /** One message that a reaction waits for, {@code r p}. */
  @Nodes(base = PhraseNode.class)
  sealed interface Join permits JoinNode {
    /** Returns the join of these parts. */
    static Join of(Ref resource, CellPattern pattern) {
      return new JoinNode(resource, pattern, null);
    }

    /** Returns the name of the message. */
    Ref resource();

    /** Returns the shape of its value. */
    CellPattern pattern();
  }

  /** The operators of {@link Unary}. */
  enum Prefix {
    /** The number with the other sign. */
    MINUS("-"),
    /** The other truth value. */
    NOT("not"),
    /** A value as a string. */
    SHOW("show");

    private final String symbol;

    Prefix(String symbol) {
      this.symbol = symbol;
    }

    /** Returns the operator as it is written. */
    @Override
    public String toString() {
      return symbol;
    }
  }

  /** The operators of {@link Binary}. */
  enum Infix {
    /** Equality. */
    EQUAL("=="),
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
    /** Addition. */
    PLUS("+"),
    /** Subtraction. */
    MINUS("-"),
    /** Concatenation of strings. */
    CONCAT("^"),
    /** Multiplication. */
    TIMES("*"),
    /** Division. */
    DIVIDE("/"),
    /** The remainder of a division. */
    REMAINDER("%");

    private final String symbol;

    Infix(String symbol) {
      this.symbol = symbol;
    }

    /** Returns the operator as it is written. */
    @Override
    public String toString() {
      return symbol;
    }
  }
}
