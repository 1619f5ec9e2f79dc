package dev.reduct.core.rules.compile;

import dev.reduct.core.rules.syntax.Head;
import dev.reduct.core.rules.syntax.Sorts;
import dev.reduct.rules.Pattern;
import dev.reduct.rules.Pattern.Variable;
import dev.reduct.rules.Premise;
import dev.reduct.rules.Primitive;
import dev.reduct.rules.Relation;
import dev.reduct.rules.Rule;
import dev.reduct.rules.Solver;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Lists;
import dev.reduct.signature.Marks;
import dev.reduct.signature.Sort;
import dev.reduct.source.Source;
import dev.reduct.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A rule of the engine that is being put together. Its premises run in the order in which they
 * come.
 */
class RuleDraft {
  private static final Span NOWHERE = Source.of("<built-in>", "").span(0, 0);
  private static final List<Integer> ALWAYS_READY = List.of(0);

  // The arguments of a typing judgment, which most rules have.
  final Variable context;
  final Variable type;
  final Variable term;

  private List<Premise> premises = new ArrayList<>();
  private int slots;

  /** Makes one whose first so many slots are taken. */
  RuleDraft(int taken) {
    this.context = new Variable(taken, Sorts.OPAQUE, false);
    this.type = new Variable(taken + 1, Sorts.TYPE, false);
    this.term = new Variable(taken + 2, Sorts.TERM, false);
    this.slots = taken + 3;
  }

  /** Returns a relation whose last argument selects the rule, and whose calls never wait. */
  static Relation relation(Relation.Kind kind, @Nullable Constructor form, Sort... sorts) {
    Relation relation = new Relation(kind, List.of(sorts), form);
    relation.setDrivers(0, ALWAYS_READY);
    if (kind == Relation.Kind.JUDGMENT) {
      relation.setSubject(sorts.length - 1);
    }
    return relation;
  }

  static void seal(Relation... relations) {
    Relation.seal(List.of(relations), new Marks());
  }

  static Pattern apply(Head head, Pattern... parts) {
    return Pattern.apply(head.constructor(), parts);
  }

  static Pattern list(List<Pattern> items) {
    Pattern list = new Pattern.Constant(Lists.NIL);
    for (Pattern item : items.reversed()) {
      list = Pattern.apply(Constructor.CONS, item, list);
    }
    return list;
  }

  final Variable fresh(Sort sort) {
    return new Variable(slots++, sort, false);
  }

  final void ask(Relation relation, Pattern... arguments) {
    premises.add(new Premise(relation, List.of(arguments), NOWHERE, premises.size() + 1, false));
  }

  final void test(Primitive.Procedure procedure, Pattern... arguments) {
    test(Relation.Kind.CONDITION, procedure, arguments);
  }

  private void test(Relation.Kind kind, Primitive.Procedure procedure, Pattern... arguments) {
    Relation relation =
        new Relation(
            kind,
            Stream.of(arguments)
                .map(it -> it instanceof Variable known ? known.sort() : Sorts.OPAQUE)
                .toList(),
            null);
    relation.define(new Primitive(ALWAYS_READY, procedure));
    ask(relation, arguments);
  }

  /**
   * Adds the premises of {@code body} for each item that a list has or gets.
   *
   * @param state what passes from one item to the next, through {@code body}
   * @param branches whether a generator has to write a term for each item
   * @return the state after the last item
   */
  final Pattern each(
      Pattern items, Pattern item, Pattern state, UnaryOperator<Pattern> body, boolean branches) {
    List<Premise> outer = premises;
    int firstOwn = slots;
    premises = new ArrayList<>();
    Variable before = fresh(Sorts.OPAQUE);
    Variable rest = fresh(Sorts.LABELS);
    Variable last = fresh(Sorts.OPAQUE);
    Pattern between = body.apply(before);
    Map<Integer, Pattern> shared = new LinkedHashMap<>();
    premises.stream()
        .flatMap(it -> it.arguments().stream())
        .flatMap(Pattern::variables)
        .filter(it -> it.slot() < firstOwn && !item.slots().get(it.slot()))
        .forEach(it -> shared.putIfAbsent(it.slot(), it));
    Pattern around = Pattern.apply(Constructor.TUPLE, shared.values().toArray(Pattern[]::new));
    Relation loop =
        relation(
            Relation.Kind.TRAVERSAL, null, Sorts.LABELS, Sorts.OPAQUE, Sorts.OPAQUE, Sorts.OPAQUE);
    // A generator would make up the end of a list for which the loop itself waited.
    Primitive.Procedure waiting =
        (solver, it) -> {
          Solver.Proxy proxy = solver.proxy();
          return Rows.once(solver, it[0], known -> proxy.call(loop, known, it[1], it[2], it[3]));
        };
    test(waiting, rest, around, between, last);
    loop.add(rule("", Pattern.apply(Constructor.CONS, item, rest), around, before, last));
    premises = new ArrayList<>();
    loop.add(rule("", list(List.of()), rest, last, last));
    premises = outer;
    Variable after = fresh(Sorts.OPAQUE);
    test(
        branches ? Relation.Kind.TRAVERSAL : Relation.Kind.CONDITION,
        waiting,
        items,
        around,
        state,
        after);
    return after;
  }

  final Rule rule(String name, Pattern... head) {
    return new Rule(name, NOWHERE, List.of(head), List.copyOf(premises), slots, null);
  }
}
