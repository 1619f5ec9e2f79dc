package dev.reduct.dsl;

import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.binding.Name;
import dev.reduct.session.Channel;
import dev.reduct.session.DataExpr;
import dev.reduct.session.DataSort;
import dev.reduct.session.Labelled;
import dev.reduct.session.Proc;
import dev.reduct.session.ProcBranch;
import dev.reduct.session.SessionProgram;
import dev.reduct.session.SessionType;
import dev.reduct.session.internal.DataVariableNode;
import dev.reduct.session.internal.Declaration.TypeDef;
import dev.reduct.session.internal.Home;
import dev.reduct.session.internal.NamedNode;
import dev.reduct.session.internal.Spelling;
import dev.reduct.session.internal.TypeVariableNode;
import dev.reduct.source.Source;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/**
 * Builds session types and processes. The actions are methods of {@link Channel}.
 *
 * {@snippet :
 * SessionType bin = protocol("bin", self -> internalChoice("b0", self, "b1", self, "e", END));
 * ProcDef zero = process("zero").provides("z", bin).as((self, z) -> z.send("e", z.close()));
 * }
 *
 * <p>A function among the arguments runs once, at once. A name or a label that could not be written
 * in a file is an {@link IllegalArgumentException}; every other mistake is left to the checker.
 */
public final class Sessions {
  /** {@code 1}: the provider closes. */
  public static final SessionType END = SessionType.One.of();

  private Sessions() {}

  /** Returns the type that {@code text} spells, or throws with the diagnostic. */
  public static SessionType sessionType(String text) {
    return orThrow(Reduct.sessions().parseType(text));
  }

  /** Returns the program that {@code text} spells, or throws with the diagnostic. */
  public static SessionProgram sessionProgram(String text) {
    return orThrow(Reduct.sessions().parseProgram(Source.of("<program>", text)));
  }

  /** Defines {@code type name = body}, where the body is given the type itself. */
  public static SessionType protocol(String name, UnaryOperator<SessionType> body) {
    Home home = new Home();
    SessionType self = new NamedNode(Spelling.name(name), List.of(), home, null);
    home.settle(List.of(new TypeDef(name, List.of(), body.apply(self), null)));
    return self;
  }

  /**
   * Defines {@code type name[parameter] = body}, and returns the function from A to {@code
   * name[A]}. The body is given that function and the parameter.
   */
  public static UnaryOperator<SessionType> protocol(
      String name,
      String parameter,
      BiFunction<UnaryOperator<SessionType>, SessionType, SessionType> body) {
    Spelling.name(name);
    Home home = new Home();
    UnaryOperator<SessionType> self = type -> new NamedNode(name, List.of(type), home, null);
    SessionType.Var a = typeParameter(parameter);
    home.settle(List.of(new TypeDef(name, List.of(a.name()), body.apply(self, a), null)));
    return self;
  }

  /** Returns <code>+{l : A, ...}</code>: the provider sends a label. */
  public static SessionType internalChoice(List<Labelled<SessionType>> alternatives) {
    return SessionType.Plus.of(alternatives);
  }

  /** Returns <code>+{k : a}</code>. */
  public static SessionType internalChoice(String k, SessionType a) {
    return internalChoice(List.of(new Labelled<>(k, a)));
  }

  /** Returns <code>+{k : a, l : b}</code>. */
  public static SessionType internalChoice(String k, SessionType a, String l, SessionType b) {
    return internalChoice(List.of(new Labelled<>(k, a), new Labelled<>(l, b)));
  }

  /** Returns <code>+{k : a, l : b, m : c}</code>. */
  public static SessionType internalChoice(
      String k, SessionType a, String l, SessionType b, String m, SessionType c) {
    return internalChoice(
        List.of(new Labelled<>(k, a), new Labelled<>(l, b), new Labelled<>(m, c)));
  }

  /** Returns <code>&amp;{l : A, ...}</code>: the provider receives a label. */
  public static SessionType externalChoice(List<Labelled<SessionType>> alternatives) {
    return SessionType.With.of(alternatives);
  }

  /** Returns <code>&amp;{k : a}</code>. */
  public static SessionType externalChoice(String k, SessionType a) {
    return externalChoice(List.of(new Labelled<>(k, a)));
  }

  /** Returns <code>&amp;{k : a, l : b}</code>. */
  public static SessionType externalChoice(String k, SessionType a, String l, SessionType b) {
    return externalChoice(List.of(new Labelled<>(k, a), new Labelled<>(l, b)));
  }

  /** Returns <code>&amp;{k : a, l : b, m : c}</code>. */
  public static SessionType externalChoice(
      String k, SessionType a, String l, SessionType b, String m, SessionType c) {
    return externalChoice(
        List.of(new Labelled<>(k, a), new Labelled<>(l, b), new Labelled<>(m, c)));
  }

  /** Returns {@code carried * next}: the provider sends a channel. */
  public static SessionType sending(SessionType carried, SessionType next) {
    return SessionType.Tensor.of(carried, next);
  }

  /** Returns {@code sort ^ next}: the provider sends a value. */
  public static SessionType sending(DataSort sort, SessionType next) {
    return SessionType.Output.of(sort, next);
  }

  /** Returns {@code ?[a]. next}: the provider sends a type. */
  public static SessionType sendingType(String hint, UnaryOperator<SessionType> next) {
    return SessionType.Exists.of(SessionType.SYNTAX.bind(hint, next));
  }

  /** Returns {@code carried -o next}: the provider receives a channel. */
  public static SessionType receiving(SessionType carried, SessionType next) {
    return SessionType.Lolli.of(carried, next);
  }

  /** Returns {@code sort -> next}: the provider receives a value. */
  public static SessionType receiving(DataSort sort, SessionType next) {
    return SessionType.Input.of(sort, next);
  }

  /** Returns {@code ![a]. next}: the provider receives a type. */
  public static SessionType receivingType(String hint, UnaryOperator<SessionType> next) {
    return SessionType.Forall.of(SessionType.SYNTAX.bind(hint, next));
  }

  /** Returns a variable to give to {@link ProcHead#takes(SessionType.Var)}. */
  public static SessionType.Var typeParameter(String name) {
    return TypeVariableNode.free(Name.of(SessionType.class, Spelling.name(name)));
  }

  /** Returns a variable to give to {@link ProcHead#takes(DataExpr.Var, DataSort)}. */
  public static DataExpr.Var valueParameter(String name) {
    if (Spelling.isOperation(name)) {
      throw new IllegalArgumentException("`" + name + "` has a meaning of its own in expressions");
    }
    return DataVariableNode.free(Name.of(DataExpr.class, Spelling.name(name)), null);
  }

  /** Starts the definition of a process. */
  public static ProcHead process(String name) {
    return new ProcHead(ProcSignature.named(name));
  }

  /** Returns the branch {@code label => body}, for {@link Channel#branch}. */
  public static ProcBranch on(String label, Proc body) {
    return new ProcBranch(label, body);
  }
}
