package dev.reduct.cell.typing;

import dev.reduct.binding.MultiOpened;
import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Atom;
import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellProgram;
import dev.reduct.cell.CellType;
import dev.reduct.cell.scope.FreshNames;
import dev.reduct.derivation.Derivation;
import dev.reduct.source.internal.ErrorLog;
import dev.reduct.source.internal.PlacedNode;
import dev.reduct.stack.Depth;
import dev.reduct.transition.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The typing rules. They make one pass and carry a stack of argument types, so that {@code let} and
 * {@code pass} need no annotations. An opened variable carries its type as its meaning.
 */
public final class CellChecker {
  /** An ill-typed process is taken to create no cell, so that it causes no further errors. */
  private static final Typing FAULTY_PROCESS = new Typing(Multiset.EMPTY, null);

  private static final Typing FAULTY_VALUE = new Typing(Ty.FAULTY, null);

  private final ErrorLog log = new ErrorLog();
  private final Depth depth = new Depth();
  private final Lattice lattice = new Lattice(depth);
  private final Signature signature;
  private final NameTypes names;
  private final PatternTypes patterns;
  private final Conclusions conclusions;
  private final Effort effort;

  private CellChecker(CellProgram program, Limits limits, boolean derives) {
    this.signature = new Signature(program.declarations(), log);
    this.names = new NameTypes(signature, lattice, depth);
    this.patterns = new PatternTypes(signature, lattice, depth);
    this.conclusions = new Conclusions(lattice, derives);
    this.effort = new Effort(program, limits, derives);
  }

  /** Returns the type of the program, or throws a {@code Rejection}. */
  public static CellType.Cells typeOf(CellProgram program, Limits limits) {
    Typing typing = new CellChecker(program, limits, false).top(program);
    return (CellType.Cells) WrittenTypes.of(typing.type());
  }

  public static Derivation derive(CellProgram program) {
    // Check first: after an error, the derivation would lack premises.
    typeOf(program, Limits.DEFAULT);
    Typing typing = new CellChecker(program, Limits.DEFAULT, true).top(program);
    return Objects.requireNonNull(typing.derivation());
  }

  //  ⊢ P : Δ    no name is in Δ twice
  //  ──────────────────────────────── TOP
  //              ⊢ P : Δ
  private Typing top(CellProgram program) {
    Typing body = process("TOP", null, program.process());
    log.attempt(
        () -> {
          Unicity.ofProgram(program, body.cells());
          return body;
        },
        () -> body);
    log.rejectIfAny();
    return conclusions.conclude("TOP", null, program.process(), null, body.type(), List.of(body));
  }

  private Typing infer(@Nullable Context gamma, CellProc term, @Nullable Arguments stack) {
    return depth.descend(() -> effort.once(term, stack, () -> rule(gamma, term, stack)));
  }

  private Typing rule(@Nullable Context gamma, CellProc term, @Nullable Arguments stack) {
    return switch (term) {
      case CellProc.App apply -> application(gamma, apply, stack);
      case CellProc.Lam lambda when stack == null -> function(gamma, lambda);
      case CellProc.Lam lambda -> applied(gamma, lambda, Objects.requireNonNull(stack));
      case CellProc.Var variable -> variable(gamma, variable, stack);
      case CellProc.Ref name -> name(gamma, name, stack);
      case CellProc.Address address -> address(gamma, address, stack);
      case CellProc.Literal literal -> literal(gamma, literal, stack);
      case CellProc.Tuple tuple -> tuple(gamma, tuple, stack);
      case CellProc.Unary unary -> unary(gamma, unary, stack);
      case CellProc.Binary binary -> binary(gamma, binary, stack);
      case CellProc.If test -> test(gamma, test, stack);
      case CellProc.Inert nil ->
          conclusions.useUp("NIL", gamma, nil, stack, Multiset.EMPTY, List.of());
      case CellProc.Parallel parallel -> parallel(gamma, parallel, stack);
      case CellProc.Cell cell -> domain(gamma, cell, stack);
      case CellProc.Restrict restrict -> restriction(gamma, restrict, stack);
      case CellProc.Passivate pass -> passivation(gamma, pass, stack);
      case CellProc.Define define -> definition(gamma, define, stack);
    };
  }

  //  Γ ⊢ Q : A    Γ ⊢ P @ A : R
  //  ────────────────────────── APP
  //         Γ ⊢ P Q : R
  private Typing application(
      @Nullable Context gamma, CellProc.App apply, @Nullable Arguments stack) {
    // The body of a `let` is worth checking, whatever is wrong with the term that it binds.
    Typing argument =
        apply.function() instanceof CellProc.Lam
            ? log.attempt(() -> operand("APP", gamma, apply.argument()), () -> FAULTY_VALUE)
            : operand("APP", gamma, apply.argument());
    Typing function = infer(gamma, apply.function(), new Arguments(argument.type(), apply, stack));
    return conclusions.conclude(
        "APP", gamma, apply, stack, function.type(), List.of(argument, function));
  }

  //     Γ, p : A ⊢ P : R
  //  ───────────────────── FUN
  //   Γ ⊢ λp. P @ A : R
  private Typing applied(@Nullable Context gamma, CellProc.Lam lambda, Arguments stack) {
    List<Ty> variables = new ArrayList<>();
    patterns.bind(lambda.pattern(), stack.top(), stack.application(), variables);
    MultiOpened<CellProc, CellProc> opened = MultiBinderNode.of(lambda.body()).open(variables::get);
    Typing body = infer(extended(gamma, opened, variables), opened.body(), stack.rest());
    return conclusions.conclude("FUN", gamma, lambda, stack, body.type(), List.of(body));
  }

  //  the annotations of p give A    Γ, p : A ⊢ P : R
  //  ─────────────────────────────────────────────── FUN
  //                Γ ⊢ λp. P : A → R
  private Typing function(@Nullable Context gamma, CellProc.Lam lambda) {
    List<Ty> variables = new ArrayList<>();
    Ty parameter = patterns.annotated(lambda.pattern(), variables);
    MultiOpened<CellProc, CellProc> opened = MultiBinderNode.of(lambda.body()).open(variables::get);
    Typing body = infer(extended(gamma, opened, variables), opened.body(), null);
    return conclusions.conclude(
        "FUN", gamma, lambda, null, new Ty.Arrow(parameter, body.type()), List.of(body));
  }

  private Typing variable(
      @Nullable Context gamma, CellProc.Var variable, @Nullable Arguments stack) {
    if (!(Atom.meaningOf(variable.name()) instanceof Ty type)) {
      throw TypeErrors.undeclared(variable);
    }
    if (type == Ty.FAULTY) {
      throw new ErrorLog.Consequence();
    }
    return conclusions.useUp("NAME", gamma, variable, stack, type, List.of());
  }

  private Typing name(@Nullable Context gamma, CellProc.Ref name, @Nullable Arguments stack) {
    return conclusions.useUp(
        "NAME", gamma, name, stack, names.instance(name, name, stack), List.of());
  }

  //  Γ ⊢ P : cell    r : A → Δ
  //  ───────────────────────── ADDR
  //      Γ ⊢ P.r : A → Δ
  private Typing address(
      @Nullable Context gamma, CellProc.Address address, @Nullable Arguments stack) {
    Typing target = check("ADDR", gamma, address.target(), Ty.Base.CELL);
    names.resource("ADDR", address.resource());
    Ty type = names.instance(address.resource(), address, stack);
    return conclusions.useUp("ADDR", gamma, address, stack, type, List.of(target));
  }

  private Typing literal(
      @Nullable Context gamma, CellProc.Literal literal, @Nullable Arguments stack) {
    Ty type =
        switch (literal) {
          case CellProc.IntLit integer -> Ty.Base.INT;
          case CellProc.StringLit text -> Ty.Base.STRING;
          case CellProc.BoolLit bool -> Ty.Base.BOOL;
        };
    return conclusions.useUp("VOID", gamma, literal, stack, type, List.of());
  }

  private Typing tuple(@Nullable Context gamma, CellProc.Tuple tuple, @Nullable Arguments stack) {
    List<Typing> items = new ArrayList<>();
    for (CellProc item : tuple.items()) {
      items.add(operand("VOID", gamma, item));
    }
    Ty type = new Ty.Product(items.stream().map(Typing::type).toList());
    return conclusions.useUp("VOID", gamma, tuple, stack, type, items);
  }

  private Typing unary(@Nullable Context gamma, CellProc.Unary unary, @Nullable Arguments stack) {
    Ty.Base takes = unary.operator() == CellProc.Prefix.NOT ? Ty.Base.BOOL : Ty.Base.INT;
    Ty gives = unary.operator() == CellProc.Prefix.SHOW ? Ty.Base.STRING : takes;
    Typing operand = check("VOID", gamma, unary.operand(), takes);
    return conclusions.useUp("VOID", gamma, unary, stack, gives, List.of(operand));
  }

  private Typing binary(
      @Nullable Context gamma, CellProc.Binary binary, @Nullable Arguments stack) {
    return switch (binary.operator()) {
      case EQUAL, UNEQUAL -> equality(gamma, binary, stack);
      case LESS, AT_MOST, GREATER, AT_LEAST ->
          operation(gamma, binary, stack, Ty.Base.INT, Ty.Base.BOOL);
      case PLUS, MINUS, TIMES, DIVIDE, REMAINDER ->
          operation(gamma, binary, stack, Ty.Base.INT, Ty.Base.INT);
      case CONCAT -> operation(gamma, binary, stack, Ty.Base.STRING, Ty.Base.STRING);
    };
  }

  private Typing operation(
      @Nullable Context gamma,
      CellProc.Binary binary,
      @Nullable Arguments stack,
      Ty.Base takes,
      Ty.Base gives) {
    Typing left = check("VOID", gamma, binary.left(), takes);
    Typing right = check("VOID", gamma, binary.right(), takes);
    return conclusions.useUp("VOID", gamma, binary, stack, gives, List.of(left, right));
  }

  private Typing equality(
      @Nullable Context gamma, CellProc.Binary binary, @Nullable Arguments stack) {
    Typing left = operand("VOID", gamma, binary.left());
    Typing right = operand("VOID", gamma, binary.right());
    if (lattice.upperBound(left.type(), right.type()) == null) {
      throw TypeErrors.noUpperBound("VOID", binary, "operands", left.type(), right.type());
    }
    return conclusions.useUp("VOID", gamma, binary, stack, Ty.Base.BOOL, List.of(left, right));
  }

  //  Γ ⊢ P : bool    Γ ⊢ Q : A    Γ ⊢ R : B
  //  ────────────────────────────────────── TEST
  //      Γ ⊢ if P then Q else R : A ∨ B
  private Typing test(@Nullable Context gamma, CellProc.If test, @Nullable Arguments stack) {
    Typing condition = check("TEST", gamma, test.condition(), Ty.Base.BOOL);
    Typing thenBranch = infer(gamma, test.thenBranch(), null);
    Typing elseBranch = infer(gamma, test.elseBranch(), null);
    Ty type = lattice.upperBound(thenBranch.type(), elseBranch.type());
    if (type == null) {
      throw TypeErrors.noUpperBound("TEST", test, "branches", thenBranch.type(), elseBranch.type());
    }
    return conclusions.useUp(
        "TEST", gamma, test, stack, type, List.of(condition, thenBranch, elseBranch));
  }

  //  Γ ⊢ P : Δ1    Γ ⊢ Q : Δ2
  //  ──────────────────────── PAR
  //     Γ ⊢ P | Q : Δ1 + Δ2
  private Typing parallel(
      @Nullable Context gamma, CellProc.Parallel parallel, @Nullable Arguments stack) {

    List<Typing> items = new ArrayList<>();
    Multiset sum = Multiset.EMPTY;
    for (CellProc item : parallel.items()) {
      items.add(process("PAR", gamma, item));
      sum = sum.plus(items.getLast().cells());
    }
    return conclusions.useUp("PAR", gamma, parallel, stack, sum, items);
  }

  //  Γ ⊢ a : cell    Γ ⊢ P : Δ1    Γ ⊢ Q : Δ2
  //  ──────────────────────────────────────── DOM
  //        Γ ⊢ a(P)[Q] : {a} + Δ1 + Δ2
  private Typing domain(@Nullable Context gamma, CellProc.Cell cell, @Nullable Arguments stack) {
    Typing name = cellName("DOM", gamma, cell.name());
    Typing membrane = process("DOM", gamma, cell.membrane());
    Typing plasm = process("DOM", gamma, cell.plasm());
    Multiset itself = Multiset.of(new Ty.Named(cell.name().name()), PlacedNode.spanOf(cell));
    Multiset type = itself.plus(membrane.cells()).plus(plasm.cells());
    return conclusions.useUp("DOM", gamma, cell, stack, type, List.of(name, membrane, plasm));
  }

  //  Γ, n : A ⊢ P : Δ    n is in Δ at most once
  //  ────────────────────────────────────────── NU
  //         Γ ⊢ new n : A in P : Δ - {n}
  private Typing restriction(
      @Nullable Context gamma, CellProc.Restrict restrict, @Nullable Arguments stack) {
    Name<CellProc.Ref> name = FreshNames.of(restrict);
    Context inner = new Context(name, signature.restrict(name, restrict).type(), gamma);
    Typing body = process("NU", inner, FreshNames.bodyWith(restrict, name));
    Ty.Element n = new Ty.Named(name);
    Unicity.ofRestricted(restrict, body.cells(), n);
    Multiset type = body.cells().minus(Multiset.of(n, null));
    return conclusions.useUp("NU", gamma, restrict, stack, type, List.of(body));
  }

  //  Γ ⊢ a : cell    Γ ⊢ F @ unit → {ρ1} @ unit → {ρ2} : Δ    each ρ is in Δ at most once
  //  ──────────────────────────────────────────────────────────────────────────────────── PASS
  //                            Γ ⊢ pass a F : Δ - {a, ρ1, ρ2}
  private Typing passivation(
      @Nullable Context gamma, CellProc.Passivate pass, @Nullable Arguments stack) {
    Typing name = cellName("PASS", gamma, pass.cell());
    Ty.Variable rho1 = Ty.Variable.rigid("membrane");
    Ty.Variable rho2 = Ty.Variable.rigid("plasm");
    Arguments thunks = new Arguments(thunk(rho1), pass, new Arguments(thunk(rho2), pass, null));
    Typing function = infer(gamma, pass.function(), thunks);
    if (!(function.type() instanceof Multiset made)) {
      throw TypeErrors.expected("PASS", pass, "a process after both thunks", function.type());
    }
    Unicity.ofFrozen(pass, made, rho1);
    Unicity.ofFrozen(pass, made, rho2);
    Multiset type = made;
    for (Ty.Element frozen : List.of(new Ty.Named(pass.cell().name()), rho1, rho2)) {
      type = type.minus(Multiset.of(frozen, null));
    }
    return conclusions.useUp("PASS", gamma, pass, stack, type, List.of(name, function));
  }

  private Typing definition(
      @Nullable Context gamma, CellProc.Define define, @Nullable Arguments stack) {
    List<Typing> reactions = new ArrayList<>();
    for (CellProc.Reaction reaction : define.reactions()) {
      reactions.add(log.attempt(() -> join(gamma, reaction), () -> FAULTY_PROCESS));
    }
    return conclusions.useUp("DEF", gamma, define, stack, Multiset.EMPTY, reactions);
  }

  //  ri : Ai → Δi, rigid    Γ, pi : Ai ⊢ P : Δ    Δ <= Δ1 + .. + Δn
  //  ────────────────────────────────────────────────────────────── JOIN
  //                 Γ ⊢ r1 p1 | .. | rn pn = P : {}
  private Typing join(@Nullable Context gamma, CellProc.Reaction reaction) {
    List<Ty> variables = new ArrayList<>();
    Multiset allowed = Multiset.EMPTY;
    for (CellProc.Join join : reaction.joins()) {
      Ty.Arrow type = names.joined(join.resource());
      patterns.bind(join.pattern(), type.parameter(), join, variables);
      allowed = allowed.plus((Multiset) type.result());
    }
    MultiOpened<CellProc, CellProc> opened =
        MultiBinderNode.of(reaction.body()).open(variables::get);
    Typing body = process("JOIN", extended(gamma, opened, variables), opened.body());
    if (!lattice.isBelow(body.type(), allowed)) {
      throw TypeErrors.undeclaredCell(reaction, body.cells(), allowed);
    }
    return conclusions.conclude("JOIN", gamma, reaction, null, Multiset.EMPTY, List.of(body));
  }

  private Typing process(String rule, @Nullable Context gamma, CellProc term) {
    return log.attempt(
        () -> {
          Typing typing = infer(gamma, term, null);
          if (!(typing.type() instanceof Multiset)) {
            throw TypeErrors.expected(rule, term, "a process", typing.type());
          }
          return typing;
        },
        () -> FAULTY_PROCESS);
  }

  private Typing operand(String rule, @Nullable Context gamma, CellProc term) {
    Typing typing = infer(gamma, term, null);
    if (typing.type() instanceof Multiset) {
      throw TypeErrors.expected(rule, term, "a value", typing.type());
    }
    return typing;
  }

  private Typing check(String rule, @Nullable Context gamma, CellProc term, Ty.Base wanted) {
    Typing typing = infer(gamma, term, null);
    if (typing.type() != wanted) {
      throw TypeErrors.expected(rule, term, WrittenTypes.shown(wanted), typing.type());
    }
    return typing;
  }

  private Typing cellName(String rule, @Nullable Context gamma, CellProc.Ref name) {
    Ty type = signature.of(name).type();
    if (type != Ty.Base.CELL) {
      throw TypeErrors.expected(rule, name, "the name of a cell", type);
    }
    return name(gamma, name, null);
  }

  private static @Nullable Context extended(
      @Nullable Context gamma, MultiOpened<CellProc, CellProc> opened, List<Ty> types) {
    Context result = gamma;
    for (int i = 0; i < types.size(); i++) {
      result = new Context(opened.names().get(i), types.get(i), result);
    }
    return result;
  }

  private static Ty thunk(Ty.Variable cells) {
    return new Ty.Arrow(Ty.UNIT, Multiset.of(cells, null));
  }
}
