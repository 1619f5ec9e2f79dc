package dev.reduct.core.rules.search;

import dev.reduct.core.rules.notation.Claim;
import dev.reduct.core.rules.notation.Clause;
import dev.reduct.core.rules.notation.Schema;
import dev.reduct.core.rules.notation.Schema.Meta;
import dev.reduct.core.rules.tree.Atom;
import dev.reduct.core.rules.tree.Head;
import dev.reduct.core.rules.tree.Hole;
import dev.reduct.core.rules.tree.Labels;
import dev.reduct.core.rules.tree.Node;
import dev.reduct.core.rules.tree.Row;
import dev.reduct.core.rules.tree.Sort;
import dev.reduct.core.rules.tree.Tree;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One use of a rule, with the bindings of its metavariables. */
final class Instance {
  /** What the slot of {@code T_l} holds. */
  private record Members(Map<String, Tree> byLabel) {}

  /** The current label of a {@code for} loop, linked to those of the enclosing loops. */
  private record Index(int slot, Tree label, @Nullable Index outer) {}

  final Clause rule;
  private final Search search;
  private final Unifier unifier;
  private final @Nullable Object[] slots;

  private final @Nullable Index indices;

  Instance(Clause rule, Search search, Unifier unifier) {
    this.rule = rule;
    this.search = search;
    this.unifier = unifier;
    this.slots = new Object[rule.metavariables().size()];

    this.indices = null;
  }

  private Instance(Instance whole, Index indices) {
    this.rule = whole.rule;
    this.search = whole.search;
    this.unifier = whole.unifier;
    this.slots = whole.slots;

    this.indices = indices;
  }

  /** Returns this instance with the loop variable {@code index} bound to {@code label}. */
  Instance at(Meta index, String label) {
    return new Instance(this, new Index(index.slot(), Node.label(label), indices));
  }

  Labels labels(Meta set) {
    if (slots[set.slot()] instanceof Labels labels) {
      return labels;
    }
    Labels labels = Labels.open();
    assign(set.slot(), labels);
    return labels;
  }

  /** Requires that {@code schema} stands for {@code given}. */
  boolean match(Schema schema, Tree given) {
    Tree tree = given.resolved();
    if (!(tree instanceof Hole) && tree.head() == Head.ABSENT && !isStep()) {
      tree = search.unknown(Sort.TYPE);
    }
    if (schema instanceof Meta meta) {
      return matchMetavariable(meta, tree);
    }
    if (schema instanceof Schema.Omitted) {
      return true;
    }
    if (!(tree instanceof Hole)) {
      if (schema instanceof Schema.Form form) {
        return matchForm(form, tree);
      }
      if (schema instanceof Schema.Listed listed) {
        return tree instanceof Row row && row.head() == listed.head() && matchListed(listed, row);
      }
      if (schema instanceof Schema.Family family
          && family.except() == null
          && slots[family.labels().slot()] == null) {
        return tree instanceof Row row && row.head() == family.head() && matchFamily(family, row);
      }
    }
    return unifier.unify(build(schema), tree);
  }

  /**
   * Returns what {@code schema} stands for, with a hole for each metavariable that is not known.
   */
  Tree build(Schema schema) {
    return switch (schema) {
      case Meta it -> buildMetavariable(it);
      case Schema.Omitted it -> isStep() ? Node.of(Head.ABSENT) : search.unknown(Sort.TYPE);
      case Schema.Form it -> buildForm(it);
      case Schema.Listed it -> buildListed(it);
      case Schema.Family it -> buildFamily(it);
      case Schema.Substituted it ->
          unifier.substitute(build(it.variable()), build(it.replacement()), build(it.body()));
    };
  }

  /** Returns the atom that {@code variable} binds, which is new if it is not known. */
  Atom binder(Meta variable) {
    Tree name = build(variable).resolved();
    if (name instanceof Unknown) {
      boolean isOfTerm = rule.sortOf(variable) == Sort.VARIABLE;
      unifier.unify(name, Atom.fresh(isOfTerm ? Head.VAR : Head.TYPE_VAR, hint(variable)));
    }
    return unifier.named(name);
  }

  static String text(Tree label) {
    return ((Node) label.resolved()).payload(String.class);
  }

  private String hint(Meta variable) {
    String name = rule.metavariables().get(variable.slot()).name();
    return name.charAt(0) == '_' ? "_" : name.substring(0, 1);
  }

  private boolean matchMetavariable(Meta meta, Tree tree) {
    Head wanted = rule.sortOf(meta).head();
    boolean isDirect =
        (wanted == null || !(tree instanceof Hole))
            && awaitedIndex(meta) == null
            && known(meta) == null;
    if (!isDirect) {
      return unifier.unify(build(meta), tree);
    }
    if (wanted != null && tree.head() != wanted) {
      return false;
    }
    assign(meta, tree);
    return rule.sortOf(meta) != Sort.VALUE || unifier.isValue(tree);
  }

  private boolean matchForm(Schema.Form form, Tree tree) {
    if (!(tree instanceof Node node)) {
      return false;
    }
    if (form.head() == Head.SUCC && node.head() == Head.NUMERAL) {
      BigInteger n = node.payload(BigInteger.class);
      return n.signum() > 0
          && match(
              form.parts().getFirst(), Node.carrying(Head.NUMERAL, n.subtract(BigInteger.ONE)));
    }
    if (form.head() != node.head() || !Objects.equals(form.payload(), node.payload())) {
      return false;
    }
    if (form.head() == Head.BIND && known((Meta) form.parts().getFirst()) != null) {
      return unifier.unify(build(form), tree);
    }
    for (int i = 0; i < form.parts().size(); i++) {
      if (!match(form.parts().get(i), node.part(i))) {
        return false;
      }
    }
    return true;
  }

  private boolean matchFamily(Schema.Family family, Row row) {
    assign(family.labels().slot(), row.labels());
    return search.forEach(
        row.labels(),
        label -> at(family.index(), label).match(family.member(), unifier.member(row, label)));
  }

  private boolean matchListed(Schema.Listed listed, Row row) {
    if (row.labels().isOpen()) {
      return unifier.unify(build(listed), row);
    }
    return row.members().size() == listed.entries().size()
        && matchEntries(listed.entries(), row.labels().known(), row);
  }

  /** The order of fields does not count, so a metavariable may stand for any label that is left. */
  private boolean matchEntries(List<Schema.Entry> entries, List<String> left, Row row) {
    return entries.isEmpty()
        || search.choose(
            left,
            label ->
                match(entries.getFirst().label(), Node.label(label))
                    && match(entries.getFirst().member(), unifier.member(row, label))
                    && matchEntries(
                        entries.subList(1, entries.size()),
                        left.stream().filter(it -> !it.equals(label)).toList(),
                        row));
  }

  private Tree buildMetavariable(Meta meta) {
    Sort sort = rule.sortOf(meta);
    Unknown awaited = awaitedIndex(meta);
    if (awaited != null) {
      return unifier.later(awaited, sort, () -> build(meta));
    }
    Tree known = known(meta);
    if (known != null) {
      return known;
    }
    Unknown unknown = search.unknown(sort);
    assign(meta, unknown);
    if (sort == Sort.VALUE) {
      unifier.isValue(unknown);
    }
    return unknown;
  }

  private Tree buildForm(Schema.Form form) {
    if (form.head() == Head.BIND
        && form.parts().getFirst() instanceof Meta name
        && (isStep() || rule.sortOf(name) == Sort.VARIABLE)) {
      binder(name);
    }
    Tree[] parts = new Tree[form.parts().size()];
    Arrays.setAll(parts, i -> build(form.parts().get(i)));
    return Node.carrying(form.head(), form.payload(), parts);
  }

  private Tree buildListed(Schema.Listed listed) {
    Map<String, Tree> fields = new LinkedHashMap<>();
    for (Schema.Entry entry : listed.entries()) {
      if (build(entry.label()).resolved() instanceof Unknown awaited) {
        Sort sort =
            listed.head().isType() ? Sort.TYPE : listed.head().isTerm() ? Sort.TERM : Sort.ARMS;
        return unifier.later(awaited, sort, () -> build(listed));
      }
      if (fields.put(text(build(entry.label())), build(entry.member())) != null) {
        search.push(() -> false);
      }
    }
    return Row.of(listed.head(), fields);
  }

  private Tree buildFamily(Schema.Family family) {
    Schema.Entry except = family.except();
    if (except != null && build(except.label()).resolved() instanceof Unknown awaited) {
      return unifier.later(
          awaited, family.head().isType() ? Sort.TYPE : Sort.TERM, () -> build(family));
    }
    return unifier.row(
        family.head(),
        labels(family.labels()),
        label ->
            except != null && label.equals(text(build(except.label())))
                ? build(except.member())
                : at(family.index(), label).build(family.member()));
  }

  private @Nullable Unknown awaitedIndex(Meta meta) {
    return meta.index() != null && build(meta.index()).resolved() instanceof Unknown unknown
        ? unknown
        : null;
  }

  private @Nullable Tree known(Meta meta) {
    if (meta.index() != null) {
      return awaitedIndex(meta) == null ? members(meta).get(text(build(meta.index()))) : null;
    }
    for (Index it = indices; it != null; it = it.outer) {
      if (it.slot == meta.slot()) {
        return it.label;
      }
    }
    return (Tree) slots[meta.slot()];
  }

  private Map<String, Tree> members(Meta family) {
    if (slots[family.slot()] instanceof Members members) {
      return members.byLabel;
    }
    Members members = new Members(new HashMap<>());
    slots[family.slot()] = members;
    return members.byLabel;
  }

  private void assign(Meta meta, Tree tree) {
    if (meta.index() == null) {
      assign(meta.slot(), tree);
    } else {
      search.put(members(meta), text(build(meta.index())), tree);
    }
  }

  private void assign(int slot, Object value) {
    slots[slot] = value;
    search.onUndo(() -> slots[slot] = null);
  }

  private boolean isStep() {
    return rule.inferred() instanceof Claim.Steps;
  }
}
