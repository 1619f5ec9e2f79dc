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
    Typing body = process("TOP", Context.EMPTY, program.process());
    log.attempt(() -> Unicity.ofProgram(program, body.cells()));
    log.rejectIfAny();
    return conclusions.conclude(
        Context.EMPTY, program.process(), null, RuleUse.giving("TOP", body.type(), body));
  }

  private Typing infer(Context gamma, CellProc term, @Nullable Arguments stack) {
    return depth.descend(
        () ->
            effort.once(
                term,
                stack,
                () -> conclusions.conclude(gamma, term, stack, rule(gamma, term, stack))));
  }

  private RuleUse rule(Context gamma, CellProc term, @Nullable Arguments stack) {
    return switch (term) {
      case CellProc.App apply -> application(gamma, apply, stack);
      case CellProc.Lam lambda when stack == null -> function(gamma, lambda);
      case CellProc.Lam lambda -> applied(gamma, lambda, Objects.requireNonNull(stack));
      case CellProc.Var variable -> variable(variable);
      case CellProc.Ref name -> name(name, stack);
      case CellProc.Address address -> address(gamma, address, stack);
      case CellProc.Literal literal -> literal(literal);
      case CellProc.Tuple tuple -> tuple(gamma, tuple);
      case CellProc.Unary unary -> unary(gamma, unary);
      case CellProc.Binary binary -> binary(gamma, binary);
      case CellProc.If test -> test(gamma, test);
      case CellProc.Inert nil -> RuleUse.giving("NIL", Multiset.EMPTY);
      case CellProc.Parallel parallel -> parallel(gamma, parallel);
      case CellProc.Cell cell -> domain(gamma, cell);
      case CellProc.Restrict restrict -> restriction(gamma, restrict);
      case CellProc.Passivate pass -> passivation(gamma, pass);
      case CellProc.Define define -> definition(gamma, define);
    };
  }

  //  Γ ⊢ Q : A    Γ ⊢ P @ A : R
  //  ────────────────────────── APP
  //         Γ ⊢ P Q : R
  private RuleUse application(Context gamma, CellProc.App apply, @Nullable Arguments stack) {
    // The body of a `let` is worth checking, whatever is wrong with the term that it binds.
    Typing argument =
        apply.function() instanceof CellProc.Lam
            ? log.attempt(() -> operand("APP", gamma, apply.argument()), () -> FAULTY_VALUE)
            : operand("APP", gamma, apply.argument());
    Typing function = infer(gamma, apply.function(), new Arguments(argument.type(), apply, stack));
    return RuleUse.afterArguments("APP", function.type(), argument, function);
  }

  //     Γ, p : A ⊢ P : R
  //  ───────────────────── FUN
  //   Γ ⊢ λp. P @ A : R
  private RuleUse applied(Context gamma, CellProc.Lam lambda, Arguments stack) {
    List<Ty> variables = new ArrayList<>();
    patterns.bind(lambda.pattern(), stack.top(), stack.application(), variables);
    MultiOpened<CellProc, CellProc> opened = MultiBinderNode.of(lambda.body()).open(variables::get);
    Typing body = infer(gamma.with(opened.names(), variables), opened.body(), stack.rest());
    return RuleUse.afterArguments("FUN", body.type(), body);
  }

  //  the annotations of p give A    Γ, p : A ⊢ P : R
  //  ─────────────────────────────────────────────── FUN
  //                Γ ⊢ λp. P : A → R
  private RuleUse function(Context gamma, CellProc.Lam lambda) {
    List<Ty> variables = new ArrayList<>();
    Ty parameter = patterns.annotated(lambda.pattern(), variables);
    MultiOpened<CellProc, CellProc> opened = MultiBinderNode.of(lambda.body()).open(variables::get);
    Typing body = infer(gamma.with(opened.names(), variables), opened.body(), null);
    return RuleUse.afterArguments("FUN", new Ty.Arrow(parameter, body.type()), body);
  }

  private static RuleUse variable(CellProc.Var variable) {
    if (!(Atom.meaningOf(variable.name()) instanceof Ty type)) {
      throw TypeErrors.undeclared(variable);
    }
    if (type == Ty.FAULTY) {
      throw new ErrorLog.Consequence();
    }
    return RuleUse.giving("NAME", type);
  }

  private RuleUse name(CellProc.Ref name, @Nullable Arguments stack) {
    return RuleUse.giving("NAME", names.instance(name, name, stack));
  }

  //  Γ ⊢ P : cell    r : A → Δ
  //  ───────────────────────── ADDR
  //      Γ ⊢ P.r : A → Δ
  private RuleUse address(Context gamma, CellProc.Address address, @Nullable Arguments stack) {
    Typing target = check("ADDR", gamma, address.target(), Ty.Base.CELL);
    names.resource("ADDR", address.resource());
    Ty type = names.instance(address.resource(), address, stack);
    return RuleUse.giving("ADDR", type, target);
  }

  private static RuleUse literal(CellProc.Literal literal) {
    Ty type =
        switch (literal) {
          case CellProc.IntLit integer -> Ty.Base.INT;
          case CellProc.StringLit text -> Ty.Base.STRING;
          case CellProc.BoolLit bool -> Ty.Base.BOOL;
        };
    return RuleUse.giving("VOID", type);
  }

  private RuleUse tuple(Context gamma, CellProc.Tuple tuple) {
    List<Typing> items = new ArrayList<>();
    for (CellProc item : tuple.items()) {
      items.add(operand("VOID", gamma, item));
    }
    Ty type = new Ty.Product(items.stream().map(Typing::type).toList());
    return RuleUse.giving("VOID", type, items);
  }

  private RuleUse unary(Context gamma, CellProc.Unary unary) {
    Ty.Base takes = unary.operator() == CellProc.Prefix.NOT ? Ty.Base.BOOL : Ty.Base.INT;
    Ty gives = unary.operator() == CellProc.Prefix.SHOW ? Ty.Base.STRING : takes;
    Typing operand = check("VOID", gamma, unary.operand(), takes);
    return RuleUse.giving("VOID", gives, operand);
  }

  private RuleUse binary(Context gamma, CellProc.Binary binary) {
    return switch (binary.operator()) {
      case EQUAL, UNEQUAL -> equality(gamma, binary);
      case LESS, AT_MOST, GREATER, AT_LEAST -> operation(gamma, binary, Ty.Base.INT, Ty.Base.BOOL);
      case PLUS, MINUS, TIMES, DIVIDE, REMAINDER ->
          operation(gamma, binary, Ty.Base.INT, Ty.Base.INT);
      case CONCAT -> operation(gamma, binary, Ty.Base.STRING, Ty.Base.STRING);
    };
  }

  private RuleUse operation(Context gamma, CellProc.Binary binary, Ty.Base takes, Ty.Base gives) {
    Typing left = check("VOID", gamma, binary.left(), takes);
    Typing right = check("VOID", gamma, binary.right(), takes);
    return RuleUse.giving("VOID", gives, left, right);
  }

  private RuleUse equality(Context gamma, CellProc.Binary binary) {
    Typing left = operand("VOID", gamma, binary.left());
    Typing right = operand("VOID", gamma, binary.right());
    if (lattice.upperBound(left.type(), right.type()) == null) {
      throw TypeErrors.noUpperBound("VOID", binary, "operands", left.type(), right.type());
    }
    return RuleUse.giving("VOID", Ty.Base.BOOL, left, right);
  }

  //  Γ ⊢ P : bool    Γ ⊢ Q : A    Γ ⊢ R : B
  //  ────────────────────────────────────── TEST
  //      Γ ⊢ if P then Q else R : A ∨ B
  private RuleUse test(Context gamma, CellProc.If test) {
    Typing condition = check("TEST", gamma, test.condition(), Ty.Base.BOOL);
    Typing thenBranch = infer(gamma, test.thenBranch(), null);
    Typing elseBranch = infer(gamma, test.elseBranch(), null);
    Ty type = lattice.upperBound(thenBranch.type(), elseBranch.type());
    if (type == null) {
      throw TypeErrors.noUpperBound("TEST", test, "branches", thenBranch.type(), elseBranch.type());
    }
    return RuleUse.giving("TEST", type, condition, thenBranch, elseBranch);
  }

  //  Γ ⊢ P : Δ1    Γ ⊢ Q : Δ2
  //  ──────────────────────── PAR
  //     Γ ⊢ P | Q : Δ1 + Δ2
  private RuleUse parallel(Context gamma, CellProc.Parallel parallel) {

    List<Typing> items = new ArrayList<>();
    Multiset sum = Multiset.EMPTY;
    for (CellProc item : parallel.items()) {
      items.add(process("PAR", gamma, item));
      sum = sum.plus(items.getLast().cells());
    }
    return RuleUse.giving("PAR", sum, items);
  }

  //  Γ ⊢ a : cell    Γ ⊢ P : Δ1    Γ ⊢ Q : Δ2
  //  ──────────────────────────────────────── DOM
  //        Γ ⊢ a(P)[Q] : {a} + Δ1 + Δ2
  private RuleUse domain(Context gamma, CellProc.Cell cell) {
    Typing name = cellName("DOM", gamma, cell.name());
    Typing membrane = process("DOM", gamma, cell.membrane());
    Typing plasm = process("DOM", gamma, cell.plasm());
    Multiset itself = Multiset.of(new Ty.Named(cell.name().name()), PlacedNode.spanOf(cell));
    Multiset type = itself.plus(membrane.cells()).plus(plasm.cells());
    return RuleUse.giving("DOM", type, name, membrane, plasm);
  }

  //  Γ, n : A ⊢ P : Δ    n is in Δ at most once
  //  ────────────────────────────────────────── NU
  //         Γ ⊢ new n : A in P : Δ - {n}
  private RuleUse restriction(Context gamma, CellProc.Restrict restrict) {
    Name<CellProc.Ref> name = FreshNames.of(restrict);
    Context inner = gamma.with(name, signature.restrict(name, restrict).type());
    Typing body = process("NU", inner, FreshNames.bodyWith(restrict, name));
    Ty.Element n = new Ty.Named(name);
    Unicity.ofRestricted(restrict, body.cells(), n);
    Multiset type = body.cells().minus(Multiset.of(n, null));
    return RuleUse.giving("NU", type, body);
  }

  //  Γ ⊢ a : cell    Γ ⊢ F @ unit → {ρ1} @ unit → {ρ2} : Δ    each ρ is in Δ at most once
  //  ──────────────────────────────────────────────────────────────────────────────────── PASS
  //                            Γ ⊢ pass a F : Δ - {a, ρ1, ρ2}
  private RuleUse passivation(Context gamma, CellProc.Passivate pass) {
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
    return RuleUse.giving("PASS", type, name, function);
  }

  private RuleUse definition(Context gamma, CellProc.Define define) {
    List<Typing> reactions = new ArrayList<>();
    for (CellProc.Reaction reaction : define.reactions()) {
      reactions.add(log.attempt(() -> join(gamma, reaction), () -> FAULTY_PROCESS));
    }
    return RuleUse.giving("DEF", Multiset.EMPTY, reactions);
  }

  //  ri : Ai → Δi, rigid    Γ, pi : Ai ⊢ P : Δ    Δ <= Δ1 + .. + Δn
  //  ────────────────────────────────────────────────────────────── JOIN
  //                 Γ ⊢ r1 p1 | .. | rn pn = P : {}
  private Typing join(Context gamma, CellProc.Reaction reaction) {
    List<Ty> variables = new ArrayList<>();
    Multiset allowed = Multiset.EMPTY;
    for (CellProc.Join join : reaction.joins()) {
      Ty.Arrow type = names.joined(join.resource());
      patterns.bind(join.pattern(), type.parameter(), join, variables);
      allowed = allowed.plus((Multiset) type.result());
    }
    MultiOpened<CellProc, CellProc> opened =
        MultiBinderNode.of(reaction.body()).open(variables::get);
    Typing body = process("JOIN", gamma.with(opened.names(), variables), opened.body());
    if (!lattice.isBelow(body.type(), allowed)) {
      throw TypeErrors.undeclaredCell(reaction, body.cells(), allowed);
    }
    return conclusions.conclude(
        gamma, reaction, null, RuleUse.giving("JOIN", Multiset.EMPTY, body));
  }

  private Typing process(String rule, Context gamma, CellProc term) {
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

  private Typing operand(String rule, Context gamma, CellProc term) {
    Typing typing = infer(gamma, term, null);
    if (typing.type() instanceof Multiset) {
      throw TypeErrors.expected(rule, term, "a value", typing.type());
    }
    return typing;
  }

  private Typing check(String rule, Context gamma, CellProc term, Ty.Base wanted) {
    Typing typing = infer(gamma, term, null);
    if (typing.type() != wanted) {
      throw TypeErrors.expected(rule, term, WrittenTypes.shown(wanted), typing.type());
    }
    return typing;
  }

  private Typing cellName(String rule, Context gamma, CellProc.Ref name) {
    Ty type = signature.of(name).type();
    if (type != Ty.Base.CELL) {
      throw TypeErrors.expected(rule, name, "the name of a cell", type);
    }
    return conclusions.conclude(gamma, name, null, name(name, null));
  }

  private static Ty thunk(Ty.Variable cells) {
    return new Ty.Arrow(Ty.UNIT, Multiset.of(cells, null));
  }
}
