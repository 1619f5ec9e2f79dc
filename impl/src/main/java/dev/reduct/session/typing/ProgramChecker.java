package dev.reduct.session.typing;

import dev.reduct.binding.Name;
import dev.reduct.derivation.Derivation;
import dev.reduct.session.SessionJudgment;
import dev.reduct.session.SessionJudgment.Typed;
import dev.reduct.session.SessionType;
import dev.reduct.session.internal.ChannelNode;
import dev.reduct.session.internal.Declaration;
import dev.reduct.session.internal.Declaration.Decl;
import dev.reduct.session.internal.Declaration.Eqtype;
import dev.reduct.session.internal.Declaration.Exec;
import dev.reduct.session.internal.Declaration.Parameters;
import dev.reduct.session.internal.Declaration.ProcBody;
import dev.reduct.session.internal.Declaration.TypeDef;
import dev.reduct.source.Span;
import dev.reduct.source.internal.ErrorLog;
import dev.reduct.source.internal.Rejection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks a program phase by phase, and then answers questions about it from any thread. */
public final class ProgramChecker {
  private final Signature signature;
  private final Subtyping subtyping;

  private ProgramChecker(Signature signature) {
    this.signature = signature;
    this.subtyping = new Subtyping(signature);
  }

  /** Throws a {@link Rejection} with the faults of the earliest phase that has any. */
  public static ProgramChecker check(List<Declaration> declarations) {
    Signature signature = new Signature(declarations);
    Rejection.checkEach(declarations, declaration -> checkTypesOf(declaration, signature));
    checkContractive(signature);
    ProgramChecker checker = new ProgramChecker(signature);
    Rejection.checkEach(declarations, checker::checkUse);
    return checker;
  }

  public Signature signature() {
    return signature;
  }

  public Subtyping subtyping() {
    return subtyping;
  }

  /** Returns the derivation of a body, whose parameters take their types from its {@code decl}. */
  public Derivation derive(ProcBody proc) {
    Decl decl = signature.decl(proc.name(), proc.span());
    Parameters names = proc.parameters();
    Premises.checkArity(decl, names.types(), names.values(), names.used(), proc.span());
    checkDistinct(names, proc.span());
    ProcChecker checker = new ProcChecker(signature, subtyping, proc.span());
    names.types().forEach(checker::assumeType);
    for (int i = 0; i < names.values().size(); i++) {
      checker.assumeValue(names.values().get(i), decl.sorts().get(i));
    }
    Instance types =
        Instance.of(decl, names.types().stream().map(SessionType.SYNTAX::variable).toList());
    Typed provides = new Typed(ChannelNode.free(names.provided()), types.provides());
    return checker.check(Delta.of(names.usedAt(types.uses()), provides), proc.body());
  }

  /** Returns the derivation of a judgment that has no free variables of types or values. */
  public Derivation derive(SessionJudgment judgment) {
    return new ProcChecker(signature, subtyping, null)
        .check(Delta.of(judgment.uses(), judgment.provides()), judgment.process());
  }

  /** Checks that a process is declared, and without parameters. */
  public void checkExec(Exec exec) {
    Decl decl = signature.decl(exec.name(), exec.span());
    Premises.checkArity(decl, List.of(), List.of(), List.of(), exec.span());
  }

  private static void checkTypesOf(Declaration declaration, Signature signature) {
    if (declaration instanceof TypeDef type) {
      checkDistinct(type.parameters(), type.span());
      Formation.check(type.body(), signature, Set.copyOf(type.parameters()));
    } else if (declaration instanceof Decl decl) {
      checkDistinct(decl.parameters(), decl.span());
      Set<Name<SessionType>> variables = Set.copyOf(decl.parameters().types());
      decl.uses().forEach(type -> Formation.check(type, signature, variables));
      Formation.check(decl.provides(), signature, variables);
    }
  }

  private static void checkContractive(Signature signature) {
    Set<String> circular = new HashSet<>();
    Map<String, String> firstReachedFrom = new HashMap<>();
    ErrorLog log = new ErrorLog();
    for (TypeDef start : signature.types()) {
      TypeDef type = start;
      while (type != null && firstReachedFrom.putIfAbsent(type.name(), start.name()) == null) {
        type = aliased(type, signature);
      }
      boolean cameRound = type != null && start.name().equals(firstReachedFrom.get(type.name()));
      while (cameRound && type != null && circular.add(type.name())) {
        type = aliased(type, signature);
      }
      if (circular.contains(start.name()) || start.body() instanceof SessionType.Var) {
        log.add(TypeErrors.notContractive(start));
      }
      // One error does for a whole cycle.
      for (type = start; type != null && circular.remove(type.name()); ) {
        type = aliased(type, signature);
      }
    }
    log.rejectIfAny();
  }

  /** Returns the definition of the name at the head of a body, if there is a name. */
  private static @Nullable TypeDef aliased(TypeDef type, Signature signature) {
    return type.body() instanceof SessionType.Named named ? signature.type(named.name()) : null;
  }

  private void checkUse(Declaration declaration) {
    switch (declaration) {
      case Eqtype claim -> checkClaim(claim);
      case ProcBody proc -> derive(proc);
      case Exec exec -> checkExec(exec);
      case TypeDef type -> {}
      case Decl decl -> {}
    }
  }

  private void checkClaim(Eqtype claim) {
    Formation.check(claim.left(), signature, variable -> true);
    Formation.check(claim.right(), signature, variable -> true);
    subtyping.require("the left side", claim.left(), claim.right(), claim.span());
    if (claim.bothWays()) {
      subtyping.require("the right side", claim.right(), claim.left(), claim.span());
    }
  }

  private static void checkDistinct(Parameters parameters, @Nullable Span place) {
    checkDistinct(parameters.types(), place);
    checkDistinct(parameters.values(), place);
    checkDistinct(parameters.channels(), place);
  }

  private static void checkDistinct(List<? extends Name<?>> names, @Nullable Span place) {
    Set<Name<?>> met = new HashSet<>();
    for (Name<?> name : names) {
      if (!met.add(name)) {
        throw TypeErrors.parameterTwice(name.text(), place);
      }
    }
  }
}
