package dev.reduct.ott.bridge;

import dev.reduct.ott.grammar.Production;
import dev.reduct.signature.Binding;
import dev.reduct.signature.Sort;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How the values of a Java type stand for the trees of a sort. Links form cycles. */
sealed interface Link {
  /** A string, for a name or a word. */
  record Text(Sort sort) implements Link {}

  record Numeral(Sort sort, Class<?> type) implements Link {}

  /** A {@code Variable}, whose name stands for a {@code meaning}. */
  record Use(Sort sort, Class<?> type, Class<?> meaning) implements Link {}

  record Items(Object emptyList, Link item) implements Link {}

  /** The keys are the classes of records, and the constants of enums. */
  record Cases(Sort sort, Class<?> type, Map<Object, Case> cases) implements Link {}

  record Case(Production production, Link link) {}

  /**
   * A record or a constant, for a production or else for an item of a list.
   *
   * @param components none for an aside
   */
  record Fields(
      Object key, @Nullable Production production, int parts, List<Optional<Field>> components)
      implements Link {}

  /**
   * A component for a part, under its binders from the outside in.
   *
   * @param declaring the site in this part, if its items leave their variables to a binder
   */
  record Field(int part, List<Layer> binders, Binding.@Nullable Site declaring, Link link) {}

  /** A {@code Binder} or a {@code MultiBinder}, for one list of variables or some single ones. */
  record Layer(
      List<Binding.Site> sites, boolean isMulti, boolean isList, Sort sort, Class<?> meaning) {}
}
