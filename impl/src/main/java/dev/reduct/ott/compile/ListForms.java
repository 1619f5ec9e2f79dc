package dev.reduct.ott.compile;

import dev.reduct.binding.internal.Node;
import dev.reduct.ott.grammar.Symbol;
import dev.reduct.ott.parse.Tree.Spread;
import dev.reduct.rules.Pattern;
import dev.reduct.rules.Pattern.Variable;
import dev.reduct.rules.Relation;
import dev.reduct.rules.builtin.Sequences;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Lists;
import dev.reduct.signature.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Makes a relation of each list form, which walks all the lists that it mentions in step. So a list
 * form is matched, built and guessed by the same search as any rule.
 */
final class ListForms {
  private static final Pattern NIL = new Pattern.Constant(Lists.NIL);
  private static final Pattern UNIT = new Pattern.Constant(Lists.item(List.of()));

  private final Clause outer;
  private final Clause some;
  private final Clause none;

  // The arguments at the call, in the conclusions of the two rules, and in the recursion.
  private final List<Pattern> call = new ArrayList<>();
  private final List<Pattern> ofNone = new ArrayList<>();
  private final List<Pattern> ofSome = new ArrayList<>();
  private final List<Pattern> recursion = new ArrayList<>();
  private final List<Sort> sorts = new ArrayList<>();
  private int lists;

  private ListForms(Clause outer) {
    this.outer = outer;
    this.some = outer.inner();
    this.none = outer.inner();
  }

  /**
   * Returns the pattern of a list that starts with the items of {@code spread}, and goes on as
   * {@code rest}.
   */
  static Pattern segment(Clause outer, Spread spread, Sort sort, Pattern rest) {
    ListForms form = new ListForms(outer);
    Pattern item = form.some.pattern(spread.item(), Objects.requireNonNull(sort.item()));
    form.addVariables(spread);
    Pattern end = NIL;
    if (!(rest instanceof Pattern.Constant(Node list) && list == Lists.NIL)) {
      end = form.none.temporary(sort);
      Pattern passed = form.some.temporary(sort);
      form.add(sort, rest, end, passed, passed);
    }
    int allButExtent = (1 << form.sorts.size()) - (form.lists == 1 ? 1 : 2);
    Variable whole = outer.temporary(sort);
    Variable tail = form.some.temporary(sort);
    int own = 1 << form.sorts.size();
    form.add(sort, whole, end, Pattern.apply(Constructor.CONS, item, tail), tail);
    form.finish(form.lists | own, List.of(own, allButExtent), true);
    return whole;
  }

  /** Adds the premise that what {@code body} requires holds at each index of {@code spread}. */
  static void forEach(Clause outer, Spread spread, Consumer<Clause> body) {
    ListForms form = new ListForms(outer);
    body.accept(form.some);
    form.addVariables(spread);
    List<Integer> anyList =
        IntStream.range(0, form.sorts.size())
            .map(i -> 1 << i)
            .filter(it -> (it & form.lists) != 0)
            .boxed()
            .toList();
    form.finish(form.lists, anyList, false);
  }

  private void addVariables(Spread spread) {
    if (hasVaryingList(spread)) {
      outer.refuse(
          spread.place(),
          "a list form that changes with the index of another has no meaning",
          "give the inner list a nonterminal of its own");
    }
    Variable extent =
        outer.variable(
            Clause.Extent.of(spread.lower(), spread.upper()), outer.grammar().listOf(List.of()));
    addList(extent, UNIT);
    for (Map.Entry<Object, Variable> entry : List.copyOf(some.variables.entrySet())) {
      Variable inner = entry.getValue();
      if (entry.getKey() instanceof Symbol symbol && symbol.runs()) {
        addList(outer.whole(symbol), inner);
      } else if (entry.getKey() instanceof Symbol symbol
          && symbol.toString().equals(spread.index())) {
        Variable indices = outer.temporary(outer.grammar().listOf(List.of(inner.sort())));
        outer.derive(Sequences.indices(inner.sort(), spread.lower()), extent, indices);
        addList(indices, inner);
      } else {
        add(
            inner.sort(),
            outer.variable(entry.getKey(), some),
            none.temporary(inner.sort()),
            inner,
            inner);
      }
    }
  }

  private static boolean hasVaryingList(Spread spread) {
    return spread.symbols().stream().anyMatch(Symbol::runsTwice)
        || spread
            .item()
            .subtrees(Spread.class)
            .map(it -> Clause.Extent.of(it.lower(), it.upper()).bound())
            .anyMatch(spread.index()::equals);
  }

  private void addList(Variable whole, Pattern item) {
    lists |= 1 << Math.min(sorts.size(), Relation.MOST_ARGUMENTS);
    Variable tail = some.temporary(whole.sort());
    add(whole.sort(), whole, NIL, Pattern.apply(Constructor.CONS, item, tail), tail);
  }

  private void add(Sort sort, Pattern given, Pattern whenNone, Pattern whenSome, Pattern passed) {
    sorts.add(sort);
    call.add(given);
    ofNone.add(whenNone);
    ofSome.add(whenSome);
    recursion.add(passed);
  }

  private void finish(int drivers, List<Integer> modes, boolean isDerived) {
    Relation relation =
        outer.origin.theory().add(Relation.Kind.TRAVERSAL, sorts, null, outer.origin.place());
    relation.setDrivers(drivers, modes);
    some.add(relation, recursion, false);
    relation.add(none.rule(ofNone, null));
    relation.add(some.rule(ofSome, null));
    outer.add(relation, call, isDerived);
  }
}
