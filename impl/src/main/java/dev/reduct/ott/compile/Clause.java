package dev.reduct.ott.compile;

import dev.reduct.binding.internal.Node;
import dev.reduct.ott.grammar.Grammar;
import dev.reduct.ott.grammar.Production;
import dev.reduct.ott.grammar.Symbol;
import dev.reduct.ott.parse.Tree;
import dev.reduct.ott.parse.Tree.Applied;
import dev.reduct.ott.parse.Tree.Spread;
import dev.reduct.rules.Pattern;
import dev.reduct.rules.Pattern.Variable;
import dev.reduct.rules.Premise;
import dev.reduct.rules.Primitive;
import dev.reduct.rules.Relation;
import dev.reduct.rules.Rule;
import dev.reduct.rules.builtin.Builtin;
import dev.reduct.rules.builtin.Sequences;
import dev.reduct.signature.Binding;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Leaf;
import dev.reduct.signature.Lists;
import dev.reduct.signature.Sort;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Report;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One rule of a relation, while it is made from trees. A function or a list form in a pattern
 * becomes a variable, and a premise that relates it to its arguments.
 */
final class Clause {
  /**
   * What the clauses that come from one written rule share.
   *
   * @param lists the symbols that some list form runs over, each with such a list form
   */
  record Origin(
      Theory theory, String name, Span place, List<Tree> trees, Map<Symbol, Spread> lists) {
    static Origin of(Theory theory, String name, Span place, List<Tree> trees) {
      Map<Symbol, Spread> lists = new LinkedHashMap<>();
      for (Spread spread : trees.stream().flatMap(it -> it.subtrees(Spread.class)).toList()) {
        spread.symbols().stream()
            .filter(it -> it.runs() && isOwn(it, spread))
            .forEach(it -> lists.putIfAbsent(it, spread));
      }
      return new Origin(theory, name, place, trees, lists);
    }

    private static boolean isOwn(Symbol symbol, Spread list) {
      return list.item().subtrees(Spread.class).noneMatch(it -> it.symbols().contains(symbol));
    }
  }

  /** The key of the list of all that a running symbol stands for. */
  record Whole(Symbol symbol) {}

  /** The key of a list with one empty item for each value of an index up to this bound. */
  record Extent(String bound, int surplus) {
    static Extent of(int lower, String upper) {
      boolean isOneLess = upper.endsWith("-1");
      return new Extent(
          isOneLess ? upper.substring(0, upper.length() - 2) : upper,
          1 - lower - (isOneLess ? 1 : 0));
    }
  }

  final Origin origin;
  final List<Premise> premises = new ArrayList<>();

  /** The variables that other clauses can share, under a symbol, a whole or an extent. */
  final Map<Object, Variable> variables = new LinkedHashMap<>();

  /** The variables for single items of lists, such as {@code tj}. */
  final Map<Symbol, Variable> projections = new HashMap<>();

  private int slots;
  private int position;
  private Span line;

  Clause(Origin origin) {
    this.origin = origin;
    this.line = origin.place;
  }

  /** Returns the first clause of a written rule that consists of these trees. */
  static Clause of(Theory theory, String name, Span place, List<Tree> trees) {
    return new Clause(Origin.of(theory, name, place, trees));
  }

  /** Returns a clause for a part of the current line. */
  Clause inner() {
    Clause inner = new Clause(origin);
    inner.startLine(position, line);
    return inner;
  }

  void startLine(int number, Span place) {
    position = number;
    line = place;
  }

  Grammar grammar() {
    return origin.theory.grammar();
  }

  Variable temporary(Sort sort) {
    return new Variable(slots++, sort, false);
  }

  Variable variable(Object key, Sort sort) {
    return variables.computeIfAbsent(key, it -> temporary(sort));
  }

  /** Returns this clause's variable for one that {@code other} has under {@code key}. */
  Variable variable(Object key, Clause other) {
    return variable(key, Objects.requireNonNull(other.variables.get(key)).sort());
  }

  Premise add(Relation relation, List<Pattern> arguments, boolean isDerived) {
    premises.add(new Premise(relation, arguments, line, position, isDerived));
    return premises.getLast();
  }

  void derive(Primitive primitive, Variable... arguments) {
    add(
        Relation.of(primitive, Stream.of(arguments).map(Variable::sort).toList()),
        List.of(arguments),
        true);
  }

  /** Adds a premise that can never be decided, for this reason. */
  void refuse(Span place, String reason, String help) {
    Relation lacking = origin.theory.addCondition(List.of(), place);
    lacking.setLack(Report.of("no-meaning", place, reason).withHelp(help));
    add(lacking, List.of(), false);
  }

  Rule rule(List<Pattern> head, @Nullable Premise congruence) {
    for (Map.Entry<Object, Variable> it : List.copyOf(variables.entrySet())) {
      Symbol bound =
          it.getKey() instanceof Extent extent ? grammar().symbols().spelled(extent.bound) : null;
      Variable number =
          bound == null
              ? null
              : boundsSeveral(bound) ? variable(bound, bound.sort()) : variables.get(bound);
      if (number != null && it.getKey() instanceof Extent extent) {
        derive(Sequences.length(number.sort(), -extent.surplus), it.getValue(), number);
      }
    }
    return new Rule(origin.name, origin.place, head, List.copyOf(premises), slots, congruence);
  }

  /** Lists such as {@code t1 .. tn-1} and {@code u1 .. un} are linked only by that number. */
  private boolean boundsSeveral(Symbol bound) {
    return variables.keySet().stream()
            .filter(it -> it instanceof Extent extent && extent.bound.equals(bound.toString()))
            .count()
        > 1;
  }

  /** Returns the patterns of the parts of a conclusion. */
  List<Pattern> head(Applied conclusion) {
    List<Pattern> head = new ArrayList<>(parts(conclusion));
    head.replaceAll(it -> withBindersLast(it, it));
    return head;
  }

  /**
   * A binder gets a new name when it is matched, so it must wait if the same argument says which.
   */
  private Pattern withBindersLast(Pattern pattern, Pattern argument) {
    if (!(pattern instanceof Pattern.Apply(Constructor constructor, Pattern[] parts))) {
      return pattern;
    }
    Binding binding = constructor.binding();
    if (binding != null
        && pattern != argument
        && IntStream.range(0, parts.length)
            .anyMatch(
                i ->
                    binding.isSite(i)
                        && parts[i] instanceof Variable name
                        && isFree(name, argument))) {
      Variable form = temporary(grammar().productionOf(constructor).sort());
      add(
          Relation.of(Builtin.EQUAL, List.of(form.sort(), form.sort())),
          List.of(pattern, form),
          true);
      return form;
    }
    return new Pattern.Apply(
        constructor,
        Stream.of(parts).map(it -> withBindersLast(it, argument)).toArray(Pattern[]::new));
  }

  private static boolean isFree(Variable name, Pattern pattern) {
    if (!(pattern instanceof Pattern.Apply(Constructor constructor, Pattern[] parts))) {
      return pattern.isVariable(name.slot());
    }
    Binding binding = constructor.binding();
    boolean bindsIt =
        binding != null
            && IntStream.range(0, parts.length)
                .anyMatch(i -> binding.isSite(i) && parts[i].isVariable(name.slot()));
    return IntStream.range(0, parts.length)
        .anyMatch(
            i ->
                !(bindsIt && binding != null && (binding.isSite(i) || binding.isBody(i)))
                    && isFree(name, parts[i]));
  }

  List<Pattern> parts(Applied tree) {
    List<Sort> places = tree.production().constructor().parts();
    return patterns(
        tree.parts(),
        tree.production().kind() == Production.Kind.FORMULA
            ? places.stream().map(this::widest).toList()
            : places);
  }

  private Sort widest(Sort sort) {
    return grammar().isMetavariable(sort)
        ? sort
        : grammar().sorts().stream()
            .filter(it -> it.includes(sort))
            .max(Comparator.comparingInt(it -> it.included().size()))
            .orElse(sort);
  }

  private List<Pattern> patterns(List<Tree> trees, List<Sort> places) {
    return IntStream.range(0, trees.size())
        .mapToObj(i -> pattern(trees.get(i), places.get(i)))
        .toList();
  }

  /** Returns the pattern of {@code tree}, where any tree of the sort {@code place} may stand. */
  Pattern pattern(Tree tree, Sort place) {
    return switch (tree) {
      case Tree.Variable it -> occurrence(it.symbol(), place);
      case Applied it -> applied(it, place);
      case Tree.Sequence it -> list(it, place);
      case Tree.Item it -> item(it, place);
      default -> new Pattern.Constant(Trees.concrete().nodeOf(tree));
    };
  }

  private Pattern occurrence(Symbol symbol, Sort place) {
    Variable variable = projection(symbol).orElseGet(() -> variable(symbol, symbol.sort()));
    // A built-in or an unknown may bring any tree of the family to the place of a subrule.
    return new Variable(variable.slot(), variable.sort(), !symbol.sort().includes(place.family()));
  }

  //  tj or t1, in a rule that has t1 .. tn
  private Optional<Variable> projection(Symbol symbol) {
    for (String item : projections.containsKey(symbol) ? List.<String>of() : symbol.suffix()) {
      Spread list = origin.lists.get(symbol.over(item));
      String root = item.replaceFirst("-1$", "");
      Pattern index = list == null ? null : indexOf(root, list);
      if (index != null && list != null) {
        Variable projected = temporary(symbol.sort());
        Variable whole = whole(symbol.over(item));
        Sort number =
            index instanceof Variable it
                ? it.sort()
                : ((Leaf) ((Pattern.Constant) index).tree()).sort();
        Primitive projection =
            Sequences.projection(number, list.lower() + (root.equals(item) ? 0 : 1));
        add(
            Relation.of(projection, List.of(whole.sort(), number, symbol.sort())),
            List.of(whole, index, projected),
            true);
        projections.put(symbol, projected);
        break;
      }
    }
    return Optional.ofNullable(projections.get(symbol));
  }

  /** Returns the index that an item of a suffix is, if it can be one of {@code list}. */
  private @Nullable Pattern indexOf(String item, Spread list) {
    boolean isNumeral =
        item.matches("\\d+")
            && new BigInteger(item).compareTo(BigInteger.valueOf(list.lower())) >= 0;
    String root = isNumeral ? Extent.of(list.lower(), list.upper()).bound : item;
    Symbol index = grammar().symbols().isIndex(root) ? grammar().symbols().spelled(root) : null;
    if (index == null) {
      return null;
    }
    return isNumeral
        ? new Pattern.Constant(Leaf.spelled(index.sort(), item, null))
        : variable(index, index.sort());
  }

  Variable whole(Symbol running) {
    return variable(new Whole(running), grammar().listOf(List.of(running.sort())));
  }

  private Pattern applied(Applied tree, Sort place) {
    Production production = tree.production();
    Node leaf = Trees.leafOf(tree);
    if (leaf != null) {
      return new Pattern.Constant(leaf);
    }
    Sort sort = production.sort();
    if (sort.leaves() == Sort.Leaves.NAMES
        && production.kind() == Production.Kind.FORM
        && tree.parts().getFirst() instanceof Tree.Variable(Symbol name, Span at)) {
      return occurrence(new Symbol(sort, name.root(), name.suffix()), place);
    }
    List<Pattern> parts = new ArrayList<>(parts(tree));
    if (production.kind() != Production.Kind.META) {
      return Pattern.apply(production.constructor(), parts.toArray(Pattern[]::new));
    }
    Variable result = temporary(sort.family());
    parts.add(result);
    premises.add(
        new Premise(
            origin.theory.relationOf(production),
            parts,
            tree.place().source() == line.source() ? tree.place() : line,
            position,
            true));
    return new Variable(result.slot(), result.sort(), !result.sort().includes(place));
  }

  private Pattern list(Tree.Sequence sequence, Sort place) {
    Sort item = Objects.requireNonNull(place.item());
    Pattern rest = new Pattern.Constant(Lists.NIL);
    for (Tree entry : sequence.entries().reversed()) {
      rest =
          entry instanceof Spread spread
              ? ListForms.segment(this, spread, place, rest)
              : Pattern.apply(Constructor.CONS, pattern(entry, item), rest);
    }
    return rest;
  }

  private Pattern item(Tree.Item item, Sort place) {
    return item.parts().size() == 1
        ? pattern(item.parts().getFirst(), place)
        : Pattern.apply(
            Constructor.TUPLE,
            patterns(item.parts(), place.shapes().getFirst().parts()).toArray(Pattern[]::new));
  }
}
