package dev.reduct.choreography.typing;

import static dev.reduct.choreography.LocalType.BOOL;
import static dev.reduct.choreography.LocalType.INT;
import static dev.reduct.choreography.LocalType.STRING;
import static dev.reduct.choreography.LocalType.UNIT;
import static dev.reduct.choreography.typing.TypeErrors.expect;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Opened;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.LocalType;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.internal.Results;
import dev.reduct.source.internal.PlacedNode;
import dev.reduct.stack.Depth;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Γ ⊢ e : t. Every binder is opened with a fresh name, so one table serves as all contexts. */
public final class LocalTyping {
  private record Assumption(@Nullable Role location, LocalType type) {}

  /** Is told when the check of each subexpression starts and ends, to build a derivation. */
  interface Listener {
    /** The next expression is checked under one more variable. */
    default void assumed(@Nullable Role l, Name<Local> x, LocalType type) {}

    default void entered() {}

    default void concluded(@Nullable Role l, Local e, LocalType type) {}
  }

  private final Depth depth;
  private final Listener listener;
  private final IdentityHashMap<Name<?>, Assumption> gamma = new IdentityHashMap<>();
  private final List<Results.HostUse> hostUses = new ArrayList<>();

  /** Where the expression stands; a network program does not say. */
  private @Nullable Role location;

  LocalTyping(Depth depth) {
    this(depth, new Listener() {});
  }

  LocalTyping(Depth depth, Listener listener) {
    this.depth = depth;
    this.listener = listener;
  }

  public static LocalType typeOf(Local e) {
    return new LocalTyping(new Depth()).infer(e);
  }

  /** Returns the type of {@code uncons} of a list of such elements. */
  public static LocalType.Sum unconsed(LocalType element) {
    return LocalType.Sum.of(UNIT, LocalType.Product.of(element, LocalType.ListOf.of(element)));
  }

  LocalType inferAt(@Nullable Role l, Local e) {
    location = l;
    return infer(e);
  }

  /** Opens a binder of a variable of {@code l}. */
  <B> Opened<Local, B> assume(@Nullable Role l, LocalType type, Binder<Local, B> binder) {
    Opened<Local, B> opened = binder.open();
    assume(l, type, opened.name());
    return opened;
  }

  void assume(@Nullable Role l, LocalType type, Name<?> x) {
    gamma.put(x, new Assumption(l, type));
  }

  List<Results.HostUse> hostUses() {
    return hostUses;
  }

  private LocalType infer(Local e) {
    listener.entered();
    LocalType type = depth.descend(() -> rule(e));
    listener.concluded(location, e, type);
    return type;
  }

  private LocalType rule(Local e) {
    return switch (e) {
      case Local.Var it -> variable(it);
      case Local.UnitLit it -> UNIT;
      case Local.IntLit it -> INT;
      case Local.BoolLit it -> BOOL;
      case Local.StringLit it -> STRING;
      case Local.Nil it -> LocalType.ListOf.of(it.element());
      case Local.Unary it -> unary(it);
      case Local.Binary it -> binary(it);
      case Local.HostCall it -> call(it);
      case Local.If it -> {
        check(it.condition(), BOOL);
        yield check(it.elseBranch(), infer(it.thenBranch()));
      }
      case Local.Let it -> infer(body(infer(it.subject()), it.body()));
      case Local.Pair it -> LocalType.Product.of(infer(it.first()), infer(it.second()));
      case Local.Fst it -> product(it.pair()).first();
      case Local.Snd it -> product(it.pair()).second();
      case Local.Left it -> injection(it.payload(), it.type().left(), it.type());
      case Local.Right it -> injection(it.payload(), it.type().right(), it.type());
      case Local.Match it -> match(it);
    };
  }

  private LocalType check(Local e, LocalType needed) {
    expect(e, infer(e), needed);
    return needed;
  }

  private Local body(LocalType type, Binder<Local, Local> binder) {
    Opened<Local, Local> x = assume(location, type, binder);
    listener.assumed(location, x.name(), type);
    return x.body();
  }

  private LocalType variable(Local.Var x) {
    Assumption assumption = gamma.get(x.name());
    if (assumption == null || !Objects.equals(assumption.location(), location)) {
      throw TypeErrors.unbound(x, location);
    }
    return assumption.type();
  }

  private LocalType unary(Local.Unary e) {
    return switch (e.operator()) {
      case MINUS -> check(e.operand(), INT);
      case NOT -> check(e.operand(), BOOL);
      case UNCONS ->
          unconsed(
              expect(e.operand(), infer(e.operand()), LocalType.ListOf.class, "a list").element());
    };
  }

  private LocalType binary(Local.Binary e) {
    return switch (e.operator()) {
      case OR, AND -> operands(e, BOOL, BOOL);
      case LESS, AT_MOST, GREATER, AT_LEAST -> operands(e, INT, BOOL);
      case PLUS, MINUS, TIMES, DIVIDE, REMAINDER -> operands(e, INT, INT);
      case CONCAT -> operands(e, STRING, STRING);
      case CONS -> check(e.right(), LocalType.ListOf.of(infer(e.left())));
      case EQUAL, UNEQUAL -> {
        check(e.right(), infer(e.left()));
        yield BOOL;
      }
    };
  }

  private LocalType operands(Local.Binary e, LocalType both, LocalType result) {
    check(e.left(), both);
    check(e.right(), both);
    return result;
  }

  private LocalType call(Local.HostCall call) {
    List<LocalType> parameters = call.signature().parameters();
    List<Local> arguments = call.arguments();
    if (arguments.size() != parameters.size()) {
      throw TypeErrors.arity(call);
    }
    if (location != null) {
      hostUses.add(new Results.HostUse(location, call.signature(), PlacedNode.spanOf(call)));
    }
    for (int i = 0; i < arguments.size(); i++) {
      check(arguments.get(i), parameters.get(i));
    }
    return call.signature().result();
  }

  private LocalType.Product product(Local e) {
    return expect(e, infer(e), LocalType.Product.class, "a product");
  }

  private LocalType injection(Local payload, LocalType side, LocalType sum) {
    check(payload, side);
    return sum;
  }

  private LocalType match(Local.Match e) {
    LocalType.Sum sum = expect(e.subject(), infer(e.subject()), LocalType.Sum.class, "a sum");
    LocalType result = infer(body(sum.left(), e.onLeft()));
    return check(body(sum.right(), e.onRight()), result);
  }
}
