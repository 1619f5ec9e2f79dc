package dev.reduct.core.rules.compile;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Operator;
import dev.reduct.core.Pattern;
import dev.reduct.core.Term;
import dev.reduct.core.engine.reduce.Primitives;
import dev.reduct.core.rules.notation.NativeRule;
import dev.reduct.core.rules.syntax.Decoder;
import dev.reduct.core.rules.syntax.Encoder;
import dev.reduct.core.rules.syntax.FieldLists;
import dev.reduct.core.rules.syntax.Head;
import dev.reduct.core.rules.syntax.Sorts;
import dev.reduct.core.rules.syntax.Trees;
import dev.reduct.meter.LimitReached;
import dev.reduct.meter.Meter;
import dev.reduct.rules.Pattern.Variable;
import dev.reduct.rules.Rule;
import dev.reduct.rules.Solver;
import dev.reduct.rules.Unknown;
import dev.reduct.signature.Binding;
import dev.reduct.signature.Form;
import dev.reduct.signature.Lists;
import dev.reduct.transition.Limits;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;

/** The evaluation rules that the notation cannot express. */
final class NativeSteps {
  private NativeSteps() {}

  /** Returns those that the book has, as rules about {@code t, μ, t', μ'}. */
  static List<Rule> of(RuleBook book) {
    List<Rule> rules = new ArrayList<>();
    Map<NativeRule, Head> forms =
        new EnumMap<>(
            Map.of(
                NativeRule.E_PRIM_V,
                Head.PRIM,
                NativeRule.E_CASE_MATCH,
                Head.CASE,
                NativeRule.E_GLOBAL,
                Head.GLOBAL));
    forms.keySet().removeIf(it -> !book.has(it));
    forms.forEach(
        (rule, head) -> {
          RuleDraft draft = new RuleDraft(0);
          Variable[] parts =
              head.constructor().parts().stream().map(draft::fresh).toArray(Variable[]::new);
          Variable store = draft.fresh(Sorts.OPAQUE);
          Variable after = draft.fresh(Sorts.TERM);
          draft.test(
              (solver, it) ->
                  solver.whenGround(
                      new Node[] {it[0]}, redex -> contract(solver, (Form) redex[0], it[1])),
              RuleDraft.apply(head, parts),
              after);
          rules.add(draft.rule(rule.title(), RuleDraft.apply(head, parts), store, after, store));
        });
    return rules;
  }

  /** Relates {@code succ t} and t, where a numeral other than 0 is a successor too. */
  static boolean predecessor(Solver solver, Node[] it) {
    if (!Head.NUMERAL.isRootOf(Unknown.follow(it[0]))) {
      return solver.unify(it[0], Head.SUCC.form(it[1]));
    }
    return solver.whenGround(
        new Node[] {it[0]},
        numeral -> predecessorOf(numeral[0]).exists(n -> solver.unify(it[1], n)));
  }

  private static Option<Node> predecessorOf(Node numeral) {
    return Option.of(Trees.numberOf(numeral))
        .filter(n -> n.signum() > 0)
        .map(n -> Head.NUMERAL.carrying(n.subtract(BigInteger.ONE)));
  }

  private static boolean contract(Solver solver, Form redex, Node after) {
    try {
      return contractum(solver, redex).exists(it -> solver.unify(after, it));
    } catch (LimitReached tooManyDigits) {
      solver.effort().meter().poll();
      return solver.giveUp();
    }
  }

  private static Option<Node> contractum(Solver solver, Form redex) {
    if (Head.PRIM.isRootOf(redex)) {
      return operation(redex.part(0), Trees.datum(redex.part(1), Operator.class), redex.part(2));
    }
    if (Head.CASE.isRootOf(redex)) {
      return Head.MATCH.isRootOf(redex.part(1)) && solver.isOfSort(Sorts.VALUE, redex.part(0))
          ? firstArm(solver, redex.part(0), (Form) redex.part(1))
          : Option.none();
    }
    SearchSettings settings = SearchSettings.of(solver);
    return Option.of(settings.globals.valueOf(Trees.datum(redex, Term.Global.class)))
        .map(settings.encoder::term);
  }

  private static Option<Node> operation(Node left, Operator operator, Node right) {
    if (Primitives.isShortCircuit(operator)) {
      Head decisive = operator == Operator.AND ? Head.FALSE : Head.TRUE;
      return Option.when(
          Head.TRUE.isRootOf(left) || Head.FALSE.isRootOf(left),
          decisive.isRootOf(left) ? left : right);
    }
    if (!isLiteral(left) || !isLiteral(right)) {
      return Option.none();
    }
    Decoder decoder = new Decoder();
    Meter meter = new Meter(Limits.DEFAULT.withMaxAllocation(Encoder.MOST_NODES));
    return Option.of(Primitives.apply(operator, decoder.term(left), decoder.term(right), meter))
        .map(new Encoder()::term);
  }

  private static boolean isLiteral(Node term) {
    Head head = Head.of(term);
    return head != null && head.isAlwaysValue() && Trees.subterms(term).isEmpty();
  }

  private static Option<Node> firstArm(Solver solver, Node value, Form arms) {
    for (Node clause : Lists.items(arms.part(0))) {
      List<Node> parts = new ArrayList<>();
      if (matches(solver, Trees.datum(clause, Pattern.class), value, parts)) {
        Node body = ((Form) clause).part(2);
        for (Node part : parts) {
          body = Binding.instantiate(body, part);
        }
        return Option.some(body);
      }
    }
    return Option.none();
  }

  private static boolean matches(Solver solver, Pattern pattern, Node value, List<Node> parts) {
    BiPredicate<Pattern, Node> inside =
        (part, tree) -> solver.descend(() -> matches(solver, part, tree, parts));
    return switch (pattern) {
      case Pattern.Var it -> parts.add(value);
      case Pattern.Literal it -> isLiteral(value) && it.value().equals(new Decoder().term(value));
      case Pattern.Succ it -> predecessorOf(value).exists(n -> inside.test(it.predecessor(), n));
      case Pattern.Fold it ->
          Head.FOLD.isRootOf(value) && inside.test(it.content(), ((Form) value).part(1));
      case Pattern.Tag it ->
          (Head.TAG.isRootOf(value) || Head.TAG_AS.isRootOf(value))
              && Trees.datum(value, String.class).equals(it.label())
              && inside.test(it.payload(), ((Form) value).part(1));
      case Pattern.Rcd it ->
          Head.RECORD.isRootOf(value)
              && it.fields().stream()
                  .allMatch(
                      field ->
                          Option.of(
                                  FieldLists.members(((Form) value).part(0))
                                      .get(Head.LABEL.carrying(field.label())))
                              .exists(part -> inside.test(field.value(), part)));
    };
  }
}
