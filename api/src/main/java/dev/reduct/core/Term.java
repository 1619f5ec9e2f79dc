package dev.reduct.core;

import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Parts;
import dev.reduct.binding.Syntax;
import dev.reduct.binding.Variable;
import dev.reduct.binding.internal.generate.ByHand;
import dev.reduct.binding.internal.generate.IsValue;
import dev.reduct.binding.internal.generate.Nodes;
import dev.reduct.core.internal.AppNode;
import dev.reduct.core.internal.ArmNode;
import dev.reduct.core.internal.AscribeNode;
import dev.reduct.core.internal.AssignNode;
import dev.reduct.core.internal.BoolLitNode;
import dev.reduct.core.internal.BoxNode;
import dev.reduct.core.internal.CaseNode;
import dev.reduct.core.internal.CatchNode;
import dev.reduct.core.internal.DerefNode;
import dev.reduct.core.internal.FailNode;
import dev.reduct.core.internal.Fields;
import dev.reduct.core.internal.FixNode;
import dev.reduct.core.internal.FloatLitNode;
import dev.reduct.core.internal.FoldNode;
import dev.reduct.core.internal.GlobalNode;
import dev.reduct.core.internal.HostNode;
import dev.reduct.core.internal.IfNode;
import dev.reduct.core.internal.InertNode;
import dev.reduct.core.internal.IsZeroNode;
import dev.reduct.core.internal.LamNode;
import dev.reduct.core.internal.LazyPairNode;
import dev.reduct.core.internal.LetBoxNode;
import dev.reduct.core.internal.LetNode;
import dev.reduct.core.internal.LocNode;
import dev.reduct.core.internal.NatLitNode;
import dev.reduct.core.internal.NatRecNode;
import dev.reduct.core.internal.PackNode;
import dev.reduct.core.internal.PredNode;
import dev.reduct.core.internal.PrimNode;
import dev.reduct.core.internal.ProjNode;
import dev.reduct.core.internal.RaiseNode;
import dev.reduct.core.internal.RcdNode;
import dev.reduct.core.internal.RefNode;
import dev.reduct.core.internal.SeqNode;
import dev.reduct.core.internal.SharedNode;
import dev.reduct.core.internal.Sorts;
import dev.reduct.core.internal.StringLitNode;
import dev.reduct.core.internal.SuccNode;
import dev.reduct.core.internal.TagNode;
import dev.reduct.core.internal.TermNode;
import dev.reduct.core.internal.TryNode;
import dev.reduct.core.internal.TypeAppNode;
import dev.reduct.core.internal.TypeLamNode;
import dev.reduct.core.internal.UnfoldNode;
import dev.reduct.core.internal.UnitLitNode;
import dev.reduct.core.internal.UnpackNode;
import dev.reduct.core.internal.VarNode;
import dev.reduct.source.Span;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * A term of the core calculus: immutable, and safe to share between threads.
 *
 * <p>{@code equals} is alpha-equivalence, and ignores positions. {@code toString} parses back to an
 * equal term, with the exceptions that {@link Printer} lists. Neither overflows the stack.
 *
 * <p>Each case has a factory {@code of} that makes an equal node from what its accessors return.
 * Only the left side of an {@link Operator#HOST_CALL} has none: it reads as a {@link StringLit},
 * but holds a Java function, so keep that leaf as it is.
 */
@Nodes(base = TermNode.class, row = Fields.class)
public sealed interface Term {
  /** The binding operations of this sort. */
  Syntax<Term> SYNTAX = Sorts.TERMS;

  /**
   * Returns this term with {@code replacement} in place of each free {@code name}, which may name a
   * term or a type.
   *
   * <p>No binder captures a variable of {@code replacement}:
   *
   * {@snippet :
   * Name<Term> y = Name.of(Term.class, "y");
   * term("lambda x:Nat. y").substitute(y, term("x"))   // lambda x':Nat. x
   * }
   *
   * <p>Parts that do not mention {@code name} are shared, not copied.
   */
  default <V> Term substitute(Name<V> name, V replacement) {
    return SYNTAX.substitute(this, name, replacement);
  }

  /** Returns this term with all replacements made at once: none is applied to another. */
  default <V> Term substitute(Map<Name<V>, ? extends V> replacements) {
    return SYNTAX.substitute(this, replacements);
  }

  /** Returns the free names, in the order of their first occurrences. */
  default Set<Name<?>> freeNames() {
    return SYNTAX.freeNames(this);
  }

  /** Tells whether {@code name} is free here. */
  default boolean mentions(Name<?> name) {
    return SYNTAX.mentions(this, name);
  }

  /** Returns this term rewritten from the leaves up, as by {@link Syntax#rewrite}. */
  default Term rewrite(UnaryOperator<Term> rule) {
    return SYNTAX.rewrite(this, rule);
  }

  /** Returns this term rewritten from the root down, as by {@link Syntax#rewriteTopDown}. */
  default Term rewriteTopDown(UnaryOperator<Term> rule) {
    return SYNTAX.rewriteTopDown(this, rule);
  }

  /** Returns the immediate subterms, as by {@link Syntax#parts}. */
  default Parts<Term> parts() {
    return SYNTAX.parts(this);
  }

  /** Returns the subterm at {@code path}, such as {@link Step#path}, as by {@link Syntax#at}. */
  default Term at(List<Integer> path) {
    return SYNTAX.at(this, path);
  }

  /** Returns this term with another subterm at {@code path}, as by {@link Syntax#replaceAt}. */
  default Term replaceAt(List<Integer> path, Term replacement) {
    return SYNTAX.replaceAt(this, path, replacement);
  }

  /** Returns where this term was written, if it came from a parser. */
  Option<Span> span();

  /** Tells, in constant time, whether this term is a value under call by value. */
  boolean isValue();

  /** Returns the term {@code this a b ...}. */
  default Term apply(Term argument, Term... more) {
    Term applied = App.of(this, argument);
    for (Term next : more) {
      applied = App.of(applied, next);
    }
    return applied;
  }

  /** Returns the term {@code this [argument]}. */
  default Term apply(Type argument) {
    return TypeApp.of(this, argument);
  }

  /** Returns the term {@code this.label}. */
  default Term get(String label) {
    return Proj.of(this, label);
  }

  /** Returns the term {@code this.position}; the fields of a tuple count from 1. */
  default Term get(int position) {
    return get(Integer.toString(position));
  }

  /** Returns the term {@code this as type}. */
  default Term as(Type type) {
    return Ascribe.of(this, type);
  }

  /** Returns the term {@code !this}. */
  default Term deref() {
    return Deref.of(this);
  }

  /** Returns the term {@code this := value}. */
  default Term assign(Term value) {
    return Assign.of(this, value);
  }

  /** Returns the term {@code (this; next)}. */
  default Term andThen(Term next) {
    return Seq.of(this, next);
  }

  /** Returns the term {@code this + other}. */
  default Term plus(Term other) {
    return Prim.of(Operator.PLUS, this, other);
  }

  /** Returns the term {@code this + n}. */
  default Term plus(long n) {
    return plus(NatLit.of(n));
  }

  /** Returns the term {@code this - other}. */
  default Term minus(Term other) {
    return Prim.of(Operator.MINUS, this, other);
  }

  /** Returns the term {@code this - n}. */
  default Term minus(long n) {
    return minus(NatLit.of(n));
  }

  /** Returns the term {@code this * other}. */
  default Term times(Term other) {
    return Prim.of(Operator.TIMES, this, other);
  }

  /** Returns the term {@code this * n}. */
  default Term times(long n) {
    return times(NatLit.of(n));
  }

  /** Returns the term {@code this / other}. */
  default Term dividedBy(Term other) {
    return Prim.of(Operator.DIVIDE, this, other);
  }

  /** Returns the term {@code this / n}. */
  default Term dividedBy(long n) {
    return dividedBy(NatLit.of(n));
  }

  /** Returns the term {@code this % other}. */
  default Term remainder(Term other) {
    return Prim.of(Operator.REMAINDER, this, other);
  }

  /** Returns the term {@code this % n}. */
  default Term remainder(long n) {
    return remainder(NatLit.of(n));
  }

  /** Returns the term {@code this < other}. */
  default Term lessThan(Term other) {
    return Prim.of(Operator.LESS, this, other);
  }

  /** Returns the term {@code this < n}. */
  default Term lessThan(long n) {
    return lessThan(NatLit.of(n));
  }

  /** Returns the term {@code this <= other}. */
  default Term atMost(Term other) {
    return Prim.of(Operator.AT_MOST, this, other);
  }

  /** Returns the term {@code this <= n}. */
  default Term atMost(long n) {
    return atMost(NatLit.of(n));
  }

  /** Returns the term {@code this == other}. */
  default Term equalTo(Term other) {
    return Prim.of(Operator.EQUAL, this, other);
  }

  /** Returns the term {@code this == n}. */
  default Term equalTo(long n) {
    return equalTo(NatLit.of(n));
  }

  /** Returns the term {@code this && other}. */
  default Term and(Term other) {
    return Prim.of(Operator.AND, this, other);
  }

  /** Returns the term {@code this || other}. */
  default Term or(Term other) {
    return Prim.of(Operator.OR, this, other);
  }

  /** Returns the term {@code this ++ other}. */
  default Term concat(Term other) {
    return Prim.of(Operator.CONCAT, this, other);
  }

  /** A free variable. A bound one is seen only after its binder is opened. */
  sealed interface Var extends Term, Variable<Term> permits VarNode {
    /** Returns the variable with this name. */
    static Var of(Name<Term> name) {
      return (Var) SYNTAX.variable(name);
    }
  }

  /** A name that a command or Java has defined or assumed. */
  sealed interface Global extends Term permits GlobalNode, SharedNode {
    /** Builds it; throws {@link IllegalArgumentException} if the generation is negative. */
    static Global of(String name, int generation) {
      if (generation < 0) {
        throw new IllegalArgumentException("generations count from 0");
      }
      return new GlobalNode(name, generation, null);
    }

    /** Returns the name as written. */
    String name();

    /** Returns how many earlier definitions of the same name this one hides. */
    int generation();
  }

  /** A natural number of any size. */
  @ByHand
  sealed interface NatLit extends Term permits NatLitNode {
    /** Returns the numeral; throws {@link IllegalArgumentException} if {@code n} is negative. */
    static NatLit of(long n) {
      return NatLitNode.of(n, null);
    }

    /** Returns the numeral; throws {@link IllegalArgumentException} if {@code n} is negative. */
    static NatLit of(BigInteger n) {
      return NatLitNode.of(n, null);
    }

    /** Returns the number. */
    BigInteger value();
  }

  /** A function: {@code lambda x:T. t}. */
  @ByHand
  sealed interface Lam extends Term permits LamNode {
    /** Builds it from its parts. */
    static Lam of(Option<Type> annotation, Binder<Term, Term> body) {
      return of(annotation, body, false);
    }

    /** Builds it from all that its accessors return. Without an annotation, nothing is inferred. */
    static Lam of(Option<Type> annotation, Binder<Term, Term> body, boolean isInferred) {
      return new LamNode(annotation.getOrNull(), body, isInferred && annotation.isDefined(), null);
    }

    /** Returns the type of the parameter, if it is given. */
    Option<Type> annotation();

    /** Returns the body. */
    Binder<Term, Term> body();

    /**
     * Tells whether the checker put the annotation there; then only an explicit printer shows it.
     */
    boolean isInferred();
  }

  /** An application: {@code t u}. */
  @ByHand
  sealed interface App extends Term permits AppNode {
    /** Builds it from its parts. */
    static App of(Term function, Term argument) {
      return new AppNode(function, argument, null);
    }

    /** Returns the function. */
    Term function();

    /** Returns the argument. */
    Term argument();
  }

  /** A type abstraction: {@code lambda X<:T. t}. */
  @IsValue
  sealed interface TypeLam extends Term permits TypeLamNode {
    /** Builds it from its parts. */
    static TypeLam of(Type bound, Binder<Type, Term> body) {
      return of(bound, body, false);
    }

    /** Builds it from all that its accessors return. */
    static TypeLam of(Type bound, Binder<Type, Term> body, boolean isInserted) {
      return new TypeLamNode(bound, body, isInserted, null);
    }

    /** Returns the bound, which is {@code Top} if none is written. */
    Type bound();

    /** Returns the body. */
    Binder<Type, Term> body();

    /** Tells whether the checker inserted this node; then only an explicit printer shows it. */
    boolean isInserted();
  }

  /** A type application: {@code t [T]}. */
  sealed interface TypeApp extends Term permits TypeAppNode {
    /** Builds it from its parts. */
    static TypeApp of(Term function, Type argument) {
      return of(function, argument, false);
    }

    /** Builds it from all that its accessors return. */
    static TypeApp of(Term function, Type argument, boolean isInserted) {
      return new TypeAppNode(function, argument, isInserted, null);
    }

    /** Returns the function. */
    Term function();

    /** Returns the argument. */
    Type argument();

    /** Tells whether the checker inserted this node; then only an explicit printer shows it. */
    boolean isInserted();
  }

  /** A local definition: {@code let x = t in u}. */
  sealed interface Let extends Term permits LetNode {
    /** Builds it from its parts. */
    static Let of(Term subject, Binder<Term, Term> body) {
      return new LetNode(subject, body, null);
    }

    /** Returns the subject. */
    Term subject();

    /** Returns the body. */
    Binder<Term, Term> body();
  }

  /** A sequence: {@code (t; u)}. */
  sealed interface Seq extends Term permits SeqNode {
    /** Builds it from its parts. */
    static Seq of(Term first, Term second) {
      return new SeqNode(first, second, null);
    }

    /** Returns the first part. */
    Term first();

    /** Returns the second part. */
    Term second();
  }

  /** An ascription: {@code t as T}. */
  sealed interface Ascribe extends Term permits AscribeNode {
    /** Builds it from its parts. */
    static Ascribe of(Term subject, Type type) {
      return new AscribeNode(subject, type, null);
    }

    /** Returns the subject. */
    Term subject();

    /** Returns the type. */
    Type type();
  }

  /** {@code true} or {@code false}. */
  @IsValue
  sealed interface BoolLit extends Term permits BoolLitNode {
    /** Builds it from its parts. */
    static BoolLit of(boolean value) {
      return new BoolLitNode(value, null);
    }

    /** Returns the value. */
    boolean value();
  }

  /** {@code unit}. */
  @IsValue
  sealed interface UnitLit extends Term permits UnitLitNode {
    /** Returns it. */
    static UnitLit of() {
      return new UnitLitNode(null);
    }
  }

  /** A float, such as {@code 1.5}. */
  @IsValue
  sealed interface FloatLit extends Term permits FloatLitNode {
    /** Builds it from its parts. */
    static FloatLit of(double value) {
      return new FloatLitNode(value, null);
    }

    /** Returns the value. */
    double value();
  }

  /** A string, such as {@code "text"}. */
  @IsValue
  sealed interface StringLit extends Term permits StringLitNode, HostNode {
    /** Builds it from its parts. */
    static StringLit of(String value) {
      return new StringLitNode(value, null);
    }

    /** Returns the value. */
    String value();
  }

  /** A conditional: {@code if t then u else w}. */
  sealed interface If extends Term permits IfNode {
    /** Builds it from its parts. */
    static If of(Term condition, Term thenBranch, Term elseBranch) {
      return new IfNode(condition, thenBranch, elseBranch, null);
    }

    /** Returns the condition. */
    Term condition();

    /** Returns the branch for {@code true}. */
    Term thenBranch();

    /** Returns the branch for {@code false}. */
    Term elseBranch();
  }

  /** A predecessor: {@code pred t}. */
  sealed interface Pred extends Term permits PredNode {
    /** Builds it from its parts. */
    static Pred of(Term operand) {
      return new PredNode(operand, null);
    }

    /** Returns the operand. */
    Term operand();
  }

  /** A test for zero: {@code iszero t}. */
  sealed interface IsZero extends Term permits IsZeroNode {
    /** Builds it from its parts. */
    static IsZero of(Term operand) {
      return new IsZeroNode(operand, null);
    }

    /** Returns the operand. */
    Term operand();
  }

  /** System T's recursor: {@code rec t of 0 ==> u | succ x with y ==> w}. */
  sealed interface NatRec extends Term permits NatRecNode {
    /** Builds it from its parts. */
    static NatRec of(Term subject, Term zero, MultiBinder<Term, Term> successor) {
      if (successor.arity() != 2) {
        throw new IllegalArgumentException("the successor branch must bind two variables");
      }
      return new NatRecNode(subject, zero, successor, null);
    }

    /** Returns the subject. */
    Term subject();

    /** Returns the branch for zero. */
    Term zero();

    /** Returns the branch that binds the predecessor, then the result for it. */
    MultiBinder<Term, Term> successor();
  }

  /** A built-in operation, such as {@code t + u}. */
  sealed interface Prim extends Term permits PrimNode {
    /** Builds it from its parts. */
    static Prim of(Operator operator, Term left, Term right) {
      return new PrimNode(operator, left, right, null);
    }

    /** Returns the operator. */
    Operator operator();

    /** Returns the left part. */
    Term left();

    /** Returns the right part. */
    Term right();
  }

  /** A record or tuple: {@code {a=t, b=u}}. */
  @IsValue(after = "fields")
  sealed interface Rcd extends Term permits RcdNode {
    /** Builds it; throws {@link IllegalArgumentException} if a label is repeated. */
    static Rcd of(List<Field<Term>> fields) {
      return new RcdNode(Fields.of(fields), null);
    }

    /** Returns the fields, in written order. */
    List<Field<Term>> fields();

    /** Returns the field with this label, if there is one. */
    default Option<Term> field(String label) {
      return Option.of(Fields.of(fields()).find(label));
    }
  }

  /** A pair of unevaluated terms, with the labels {@code l} and {@code r}: {@code {|t, u|}}. */
  @IsValue
  sealed interface LazyPair extends Term permits LazyPairNode {
    /** Builds it from its parts. */
    static LazyPair of(Term left, Term right) {
      return new LazyPairNode(left, right, null);
    }

    /** Returns the left part. */
    Term left();

    /** Returns the right part. */
    Term right();
  }

  /** A projection: {@code t.l}. */
  sealed interface Proj extends Term permits ProjNode {
    /** Builds it from its parts. */
    static Proj of(Term subject, String label) {
      return new ProjNode(subject, label, null);
    }

    /** Returns the subject. */
    Term subject();

    /** Returns the label. */
    String label();
  }

  /** A variant: {@code <l=t> as T}. */
  @IsValue(after = "payload")
  sealed interface Tag extends Term permits TagNode {
    /** Builds it from its parts. */
    static Tag of(String label, Term payload, Option<Type> annotation) {
      return of(label, payload, annotation, false);
    }

    /** Builds it from all that its accessors return. Without an annotation, nothing is inferred. */
    static Tag of(String label, Term payload, Option<Type> annotation, boolean isInferred) {
      return new TagNode(
          label, payload, annotation.getOrNull(), isInferred && annotation.isDefined(), null);
    }

    /** Returns the label. */
    String label();

    /** Returns the payload. */
    Term payload();

    /** Returns the variant type, if it is given. */
    Option<Type> annotation();

    /**
     * Tells whether the checker put the annotation there; then only an explicit printer shows it.
     */
    boolean isInferred();
  }

  /** A match: {@code case t of p ==> u | ...}. */
  sealed interface Case extends Term permits CaseNode {
    /** Builds it from its parts. */
    static Case of(Term subject, List<Arm> arms) {
      return new CaseNode(subject, arms, null);
    }

    /** Returns the subject. */
    Term subject();

    /** Returns the arms, in the order in which they are tried. */
    List<Arm> arms();
  }

  /** A fixed point: {@code fix t}. */
  sealed interface Fix extends Term permits FixNode {
    /** Builds it from its parts. */
    static Fix of(Term operand) {
      return new FixNode(operand, null);
    }

    /** Returns the operand. */
    Term operand();
  }

  /** The introduction of a recursive type: {@code fold [T] t}. */
  @IsValue(after = "operand")
  sealed interface Fold extends Term permits FoldNode {
    /** Builds it from its parts. */
    static Fold of(Option<Type> annotation, Term operand) {
      return of(annotation, operand, false);
    }

    /** Builds it from all that its accessors return. Without an annotation, nothing is inferred. */
    static Fold of(Option<Type> annotation, Term operand, boolean isInferred) {
      return new FoldNode(
          annotation.getOrNull(), operand, isInferred && annotation.isDefined(), null);
    }

    /** Returns the recursive type, if it is given. */
    Option<Type> annotation();

    /** Returns the operand. */
    Term operand();

    /**
     * Tells whether the checker put the annotation there; then only an explicit printer shows it.
     */
    boolean isInferred();
  }

  /** The elimination of a recursive type: {@code unfold [T] t}. */
  sealed interface Unfold extends Term permits UnfoldNode {
    /** Builds it from its parts. */
    static Unfold of(Option<Type> annotation, Term operand) {
      return of(annotation, operand, false);
    }

    /** Builds it from all that its accessors return. Without an annotation, nothing is inferred. */
    static Unfold of(Option<Type> annotation, Term operand, boolean isInferred) {
      return new UnfoldNode(
          annotation.getOrNull(), operand, isInferred && annotation.isDefined(), null);
    }

    /** Returns the recursive type, if it is given. */
    Option<Type> annotation();

    /** Returns the operand. */
    Term operand();

    /**
     * Tells whether the checker put the annotation there; then only an explicit printer shows it.
     */
    boolean isInferred();
  }

  /** A package: {@code {*S, t} as T}. */
  @IsValue(after = "payload")
  sealed interface Pack extends Term permits PackNode {
    /** Builds it from its parts. */
    static Pack of(Type witness, Term payload, Type type) {
      return new PackNode(witness, payload, type, null);
    }

    /** Returns the hidden type. */
    Type witness();

    /** Returns the payload. */
    Term payload();

    /** Returns the existential type. */
    Type type();
  }

  /** The opening of a package: {@code let {X, x} = t in u}. */
  sealed interface Unpack extends Term permits UnpackNode {
    /** Builds it from its parts. */
    static Unpack of(Term subject, Binder<Type, Binder<Term, Term>> body) {
      return new UnpackNode(subject, body, null);
    }

    /** Returns the subject. */
    Term subject();

    /** Returns the body. */
    Binder<Type, Binder<Term, Term>> body();
  }

  /** An allocation: {@code ref t}. */
  sealed interface Ref extends Term permits RefNode {
    /** Builds it from its parts. */
    static Ref of(Term operand) {
      return of(Option.none(), operand);
    }

    /** Builds it from all that its accessors return. */
    static Ref of(Option<Type> annotation, Term operand) {
      return new RefNode(annotation.getOrNull(), operand, null);
    }

    /** Returns the type of the cell, once the checker has inferred it. */
    Option<Type> annotation();

    /** Returns the operand. */
    Term operand();
  }

  /** A read: {@code !t}. */
  sealed interface Deref extends Term permits DerefNode {
    /** Builds it from its parts. */
    static Deref of(Term operand) {
      return new DerefNode(operand, null);
    }

    /** Returns the operand. */
    Term operand();
  }

  /** A write: {@code t := u}. */
  sealed interface Assign extends Term permits AssignNode {
    /** Builds it from its parts. */
    static Assign of(Term target, Term value) {
      return new AssignNode(target, value, null);
    }

    /** Returns the target. */
    Term target();

    /** Returns the value. */
    Term value();
  }

  /** A location in the store. It arises only at run time, and does not parse back. */
  @IsValue
  sealed interface Loc extends Term permits LocNode {
    /** Builds it from its parts. */
    static Loc of(int index) {
      if (index < 0) {
        throw new IllegalArgumentException("locations count from 0");
      }
      return new LocNode(index, null);
    }

    /** Returns the number of the cell, from 0. */
    int index();
  }

  /** The exception that carries nothing: {@code error}. */
  sealed interface Fail extends Term permits FailNode {
    /** Returns it. */
    static Fail of() {
      return new FailNode(null);
    }
  }

  /** An exception that carries a number: {@code raise t}. */
  sealed interface Raise extends Term permits RaiseNode {
    /** Builds it from its parts. */
    static Raise of(Term operand) {
      return new RaiseNode(operand, null);
    }

    /** Returns the operand. */
    Term operand();
  }

  /** A handler of numbers: {@code try t with h}. */
  sealed interface Try extends Term permits TryNode {
    /** Builds it from its parts. */
    static Try of(Term body, Term handler) {
      return new TryNode(body, handler, null);
    }

    /** Returns the body. */
    Term body();

    /** Returns the handler. */
    Term handler();
  }

  /** A handler of every exception: {@code try t catch u}. */
  sealed interface Catch extends Term permits CatchNode {
    /** Builds it from its parts. */
    static Catch of(Term body, Term handler) {
      return new CatchNode(body, handler, null);
    }

    /** Returns the body. */
    Term body();

    /** Returns the handler. */
    Term handler();
  }

  /** Quoted code: {@code box t}. */
  @IsValue
  sealed interface Box extends Term permits BoxNode {
    /** Builds it from its parts. */
    static Box of(Term body) {
      return new BoxNode(body, null);
    }

    /** Returns the body. */
    Term body();
  }

  /** The use of quoted code: {@code let box u = t in w}. */
  sealed interface LetBox extends Term permits LetBoxNode {
    /** Builds it from its parts. */
    static LetBox of(Term subject, Binder<Term, Term> body) {
      return new LetBoxNode(subject, body, null);
    }

    /** Returns the subject. */
    Term subject();

    /** Returns the body. */
    Binder<Term, Term> body();
  }

  /** A stuck term of any type: {@code inert[T]}. */
  sealed interface Inert extends Term permits InertNode {
    /** Builds it from its parts. */
    static Inert of(Type type) {
      return new InertNode(type, null);
    }

    /** Returns the type. */
    Type type();
  }

  /** A successor: {@code succ t}. Its operand is never a numeral. */
  @ByHand
  sealed interface Succ extends Term permits SuccNode {
    /** Returns the successor; that of a numeral is the next numeral. */
    static Term of(Term operand) {
      return (Term) SuccNode.of(operand, null);
    }

    /** Returns the operand. */
    Term operand();
  }

  /** One arm of a {@link Case}: {@code p ==> t}. */
  @Nodes(base = TermNode.Arm.class, data = "pattern")
  sealed interface Arm permits ArmNode {
    /**
     * Builds it; throws {@link IllegalArgumentException} unless the body binds one name for each
     * variable of the pattern.
     */
    static Arm of(Pattern pattern, MultiBinder<Term, Term> body) {
      if (pattern.variables() != body.arity()) {
        throw new IllegalArgumentException(
            "the pattern has %d variables, but the body binds %d"
                .formatted(pattern.variables(), body.arity()));
      }
      return new ArmNode(pattern, body);
    }

    /** Returns the pattern. */
    Pattern pattern();

    /** Returns the body, which binds the variables of the pattern from left to right. */
    MultiBinder<Term, Term> body();
  }
}
