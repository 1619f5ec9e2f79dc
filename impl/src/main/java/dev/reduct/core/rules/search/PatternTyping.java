package dev.reduct.core.rules.search;

import dev.reduct.binding.Name;
import dev.reduct.core.Context;
import dev.reduct.core.Pattern;
import dev.reduct.core.Term;
import dev.reduct.core.rules.notation.NativeRule;
import dev.reduct.core.rules.tree.Atom;
import dev.reduct.core.rules.tree.Decoder;
import dev.reduct.core.rules.tree.Head;
import dev.reduct.core.rules.tree.Labels;
import dev.reduct.core.rules.tree.Node;
import dev.reduct.core.rules.tree.Patterns;
import dev.reduct.core.rules.tree.Row;
import dev.reduct.core.rules.tree.Sort;
import dev.reduct.core.rules.tree.Tree;
import dev.reduct.core.typing.Checker;
import dev.reduct.source.internal.Rejection;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The rule T-Match, for a case with nested patterns. */
final class PatternTyping {
  private final Solver solver;
  private final Search search;

  PatternTyping(Solver solver) {
    this.solver = solver;
    this.search = solver.search;
  }

  boolean match(Proof proof, Node form) {
    Node arms = (Node) form.part(1);
    List<Pattern> patterns = arms.payload(Patterns.class).all();
    Tree subjectType = search.unknown(Sort.TYPE);
    List<Goal> goals = new ArrayList<>();
    goals.add(
        () ->
            solver.typing.hasType(
                proof.premise(search, 0, proof.scope, form.part(0), subjectType)));
    for (int i = 0; i < patterns.size(); i++) {
      int arm = i;
      goals.add(() -> arm(proof, arm + 1, patterns.get(arm), subjectType, arms.part(arm)));
    }
    solver.guessing.atTheEnd(() -> covers(patterns, subjectType));
    return proof.by(NativeRule.T_MATCH.title()) && search.pushAll(goals);
  }

  private boolean arm(Proof proof, int position, Pattern pattern, Tree subjectType, Tree arm) {
    List<Tree> types = new ArrayList<>();
    List<Goal> goals = new ArrayList<>();
    fit(pattern, subjectType, proof.scope, types, goals);
    Scope scope = proof.scope;
    Tree body = arm;
    for (Tree type : types) {
      scope = scope.with((Atom) ((Node) body).part(0), type, false);
      body = ((Node) body).part(1);
    }
    Proof premise = proof.premise(search, position, scope, body, proof.result);
    goals.add(() -> solver.typing.hasType(premise));
    return search.pushAll(goals);
  }

  /** Collects the types of the pattern's variables, and what it asks of {@code type}. */
  private void fit(
      Pattern pattern, Tree type, Scope scope, List<Tree> variables, List<Goal> goals) {
    Consumer<Tree> isBelow =
        shape -> goals.add(() -> solver.subtyping.isSubtype(new Proof(scope, type, shape, 0)));
    switch (pattern) {
      case Pattern.Var it -> variables.add(type);
      case Pattern.Literal it -> isBelow.accept(Node.of(typeOfLiteral(it.value())));
      case Pattern.Succ it -> {
        isBelow.accept(Node.of(Head.NAT));
        fit(it.predecessor(), Node.of(Head.NAT), scope, variables, goals);
      }
      case Pattern.Fold it -> {
        Tree name = search.unknown(Sort.TYPE_VARIABLE);
        Tree body = search.unknown(Sort.TYPE);
        Tree recursive = Node.of(Head.REC, Node.of(Head.BIND, name, body));
        isBelow.accept(recursive);
        fit(
            it.content(),
            solver.unifier.substitute(name, recursive, body),
            scope,
            variables,
            goals);
      }
      case Pattern.Rcd it -> {
        Row row = solver.unifier.row(Head.RECORD_TYPE, Labels.open());
        isBelow.accept(row);
        it.fields()
            .forEach(
                field -> fit(field.value(), field(row, field.label()), scope, variables, goals));
      }
      case Pattern.Tag it -> {
        Row row = solver.unifier.row(Head.VARIANT_TYPE, Labels.open());
        isBelow.accept(row);
        fit(it.payload(), field(row, it.label()), scope, variables, goals);
      }
    }
  }

  private Tree field(Row open, String label) {
    search.include(open.labels(), label);
    return solver.unifier.member(open, label);
  }

  private static Head typeOfLiteral(Term literal) {
    return switch (literal) {
      case Term.NatLit it -> Head.NAT;
      case Term.BoolLit it -> Head.BOOL;
      case Term.StringLit it -> Head.STRING_TYPE;
      default -> Head.UNIT_TYPE;
    };
  }

  /** Asks the checker about a case with these patterns, whose arms do nothing. */
  private boolean covers(List<Pattern> patterns, Tree type) {
    List<Term.Arm> arms = patterns.stream().map(PatternTyping::idleArm).toList();
    Term probe =
        Term.Case.of(Term.Inert.of(new Decoder().type(solver.unifier.snapshot(type))), arms);
    return Rejection.caught(
            () ->
                new Checker(solver.book.language(), solver.definitions.globals())
                    .infer(Context.empty(), probe))
        .isRight();
  }

  private static Term.Arm idleArm(Pattern pattern) {
    List<Name<Term>> names =
        Stream.generate(() -> Name.fresh(Term.class, "_")).limit(pattern.variables()).toList();
    return Term.Arm.of(pattern, Term.SYNTAX.close(names, Term.UnitLit.of()));
  }
}
