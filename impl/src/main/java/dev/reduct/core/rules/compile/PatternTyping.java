package dev.reduct.core.rules.compile;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Node;
import dev.reduct.core.Context;
import dev.reduct.core.Pattern;
import dev.reduct.core.Term;
import dev.reduct.core.rules.notation.NativeRule;
import dev.reduct.core.rules.syntax.Decoder;
import dev.reduct.core.rules.syntax.Head;
import dev.reduct.core.rules.syntax.Sorts;
import dev.reduct.core.rules.syntax.Trees;
import dev.reduct.core.typing.Checker;
import dev.reduct.rules.Pattern.Variable;
import dev.reduct.rules.Relation;
import dev.reduct.rules.Replacement;
import dev.reduct.rules.Rule;
import dev.reduct.rules.Solver;
import dev.reduct.rules.Unknown;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf.Literal;
import dev.reduct.signature.Leaf.Var;
import dev.reduct.signature.Lists;
import dev.reduct.source.internal.Rejection;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The rule T-Match, for a case with nested patterns. */
record PatternTyping(RuleBook book) {
  /**
   * Returns the rule, which asks {@code typing} about the subject and the arms, and may first make
   * up the patterns.
   */
  Rule rule(Relation typing, boolean isWriting) {
    RuleDraft draft = new RuleDraft(0);
    Variable clauses = draft.fresh(Sorts.OPAQUE);
    if (isWriting) {
      WritingDraft.needRoom(draft);
      draft.test((solver, it) -> write(solver, it[0]), clauses);
    }
    Variable subjectType = draft.fresh(Sorts.TYPE);
    Variable arms = draft.fresh(Sorts.OPAQUE);
    Variable inner = draft.fresh(Sorts.OPAQUE);
    Variable body = draft.fresh(Sorts.TERM);
    draft.ask(typing, draft.context, subjectType, draft.term);
    draft.test(
        (solver, it) ->
            Rows.once(
                solver,
                it[2],
                known -> solver.unify(it[3], arms(solver, it[0], it[1], Lists.items(known)))),
        draft.context,
        subjectType,
        clauses,
        arms);
    draft.each(
        arms,
        dev.reduct.rules.Pattern.apply(Constructor.TUPLE, inner, body),
        draft.context,
        same -> {
          draft.ask(typing, inner, draft.type, body);
          return same;
        },
        true);
    draft.test(
        (solver, it) ->
            solver.whenGround(
                new Node[] {it[0]},
                known ->
                    Rows.once(solver, it[1], all -> covers(solver, Lists.items(all), known[0]))),
        subjectType,
        clauses);
    return draft.rule(
        NativeRule.T_MATCH.title(),
        draft.context,
        draft.type,
        RuleDraft.apply(Head.CASE, draft.term, RuleDraft.apply(Head.MATCH, clauses)));
  }

  /** Makes up the patterns of some clauses that are being generated. */
  private boolean write(Solver solver, Node clauses) {
    Pattern any = Pattern.Var.of();
    List<List<Pattern>> samples = new ArrayList<>();
    samples.add(List.of(any));
    samples.add(List.of(Pattern.Literal.of(Term.BoolLit.of(true)), any));
    if (book.allows(Head.NAT)) {
      samples.add(List.of(Pattern.Succ.of(any), any));
    }
    return !(Unknown.follow(clauses) instanceof Unknown)
        || solver.choose(
            samples,
            patterns ->
                solver.unify(
                    clauses, Lists.of(patterns.stream().map(PatternTyping::unwritten).toList())));
  }

  private static Node unwritten(Pattern pattern) {
    List<Var> names =
        Stream.generate(() -> Var.fresh(Sorts.VARIABLE, "x")).limit(pattern.variables()).toList();
    return Head.CLAUSE.form(
        new Literal(Sorts.OPAQUE, pattern, null), Lists.of(names), new Unknown(Sorts.TERM));
  }

  /**
   * Returns the body of each clause with its context, and requires that the patterns fit {@code
   * type}.
   */
  private Node arms(Solver solver, Node context, Node type, List<Node> clauses) {
    List<Node> arms = new ArrayList<>();
    for (Node clause : clauses) {
      Node[] parts = ((Form) clause).opened();
      List<Node> types = new ArrayList<>();
      fit(solver, Trees.datum(clause, Pattern.class), type, context, types);
      Iterator<Node> rest = types.iterator();
      Node inner = context;
      for (Node name : Lists.items(parts[1])) {
        inner = Entry.VARIABLE.add(name, rest.next(), inner);
      }
      arms.add(Form.of(Constructor.TUPLE, inner, parts[2]));
    }
    return Lists.of(arms);
  }

  /** Collects the types of the pattern's variables, and requires what it asks of {@code type}. */
  private boolean fit(
      Solver solver, Pattern pattern, Node type, Node context, List<Node> variables) {
    BiPredicate<Pattern, Node> inside =
        (part, itsType) -> solver.descend(() -> fit(solver, part, itsType, context, variables));
    Predicate<Node> isBelow = shape -> book.subtyping().require(solver, context, type, shape);
    Node fields = new Unknown(Head.RECORD_TYPE.constructor().parts().getFirst());
    BiPredicate<String, Pattern> hasField =
        (label, part) -> {
          Node member = new Unknown(Sorts.TYPE);
          return Rows.hasField(solver, fields, Head.LABEL.carrying(label), member)
              && inside.test(part, member);
        };
    return switch (pattern) {
      case Pattern.Var it -> variables.add(type);
      case Pattern.Literal it -> isBelow.test(typeOfLiteral(it.value()).form());
      case Pattern.Succ it ->
          isBelow.test(Head.NAT.form()) && inside.test(it.predecessor(), Head.NAT.form());
      case Pattern.Fold it -> {
        Node name = Var.fresh(Sorts.TYPE_VARIABLE, "X");
        Node body = new Unknown(Sorts.TYPE);
        Node recursive = Head.REC.form(name, body);
        yield isBelow.test(recursive)
            && inside.test(
                it.content(), new Replacement(solver, Map.of(name, recursive), false).in(body));
      }
      case Pattern.Rcd it ->
          isBelow.test(Head.RECORD_TYPE.form(fields))
              && it.fields().stream()
                  .allMatch(field -> hasField.test(field.label(), field.value()));
      case Pattern.Tag it ->
          isBelow.test(Head.VARIANT_TYPE.form(fields)) && hasField.test(it.label(), it.payload());
    };
  }

  private static Head typeOfLiteral(Term literal) {
    return switch (literal) {
      case Term.NatLit it -> Head.NAT;
      case Term.BoolLit it -> Head.BOOL;
      case Term.StringLit it -> Head.STRING_TYPE;
      default -> Head.UNIT_TYPE;
    };
  }

  /** Asks the checker about a case with the patterns of these clauses, whose arms do nothing. */
  private boolean covers(Solver solver, List<Node> clauses, Node type) {
    List<Term.Arm> arms =
        clauses.stream().map(it -> idleArm(Trees.datum(it, Pattern.class))).toList();
    Term probe = Term.Case.of(Term.Inert.of(new Decoder().type(type)), arms);
    Checker checker = new Checker(book.language(), SearchSettings.of(solver).globals);
    return Rejection.caught(() -> checker.infer(Context.empty(), probe)).isRight()
        || solver.giveUp();
  }

  private static Term.Arm idleArm(Pattern pattern) {
    List<Name<Term>> names =
        Stream.generate(() -> Name.fresh(Term.class, "_")).limit(pattern.variables()).toList();
    return Term.Arm.of(pattern, Term.SYNTAX.close(names, Term.UnitLit.of()));
  }
}
