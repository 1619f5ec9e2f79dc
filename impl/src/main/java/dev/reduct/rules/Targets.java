package dev.reduct.rules;

import dev.reduct.binding.internal.Node;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Form;
import dev.reduct.signature.Leaf.Literal;
import dev.reduct.signature.Sort;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The patterns that some rules look for, such as the left sides of steps. Typing rules alone would
 * seldom write {@code fst (v1, v2)}, so a generator starts some subjects as one of these.
 */
final class Targets {
  /** A pattern, with the list forms and the contexts within it, which are premises of its rule. */
  record Target(Relation owner, Rule rule, Pattern pattern, List<Premise> within) {
    Target(Relation owner, Rule rule, Pattern pattern) {
      this(owner, rule, pattern, new ArrayList<>());
      BitSet slots = pattern.slots();
      for (Premise premise : rule.premises().reversed()) {
        if (takesApart(premise, slots) && !premise.arguments().contains(pattern)) {
          within.add(premise);
          slots.or(premise.slots());
        }
      }
    }

    /** Returns a new instance. What lies within it is put on the agenda. */
    Node instance(Solver solver) {
      @Nullable Node[] slots = new Node[rule.slots()];
      Node instance = solver.matcher.build(pattern, slots);
      for (Premise premise : within) {
        Node[] arguments =
            premise.arguments().stream()
                .map(it -> solver.matcher.build(it, slots))
                .toArray(Node[]::new);
        solver.push(
            () -> {
              Goal goal = solver.root(premise.relation(), arguments.clone(), 0);
              goal.room = 1;
              return solver.call(goal);
            });
      }
      return instance;
    }
  }

  private static final int SMALL_NUMBERS = 4;
  private static final int MOST_NUMBERS = 12;

  private List<BigInteger> numbers = List.of();
  private final Set<Relation> relations = new LinkedHashSet<>();
  private final Map<Sort, List<Target>> bySort = new HashMap<>();

  /** Makes the targets of these relations, and of all that they ask. */
  Targets(List<Relation> roots) {
    relations.addAll(roots);
    for (Deque<Relation> rest = new ArrayDeque<>(relations); !rest.isEmpty(); ) {
      rest.pop().rules().stream()
          .flatMap(it -> it.premises().stream())
          .map(Premise::relation)
          .filter(relations::add)
          .forEach(rest::add);
    }
  }

  /** Returns a few small numbers, and those that the rules mention with their successors. */
  List<BigInteger> numbers() {
    if (numbers.isEmpty()) {
      Stream<BigInteger> mentioned =
          relations.stream()
              .flatMap(it -> it.rules().stream())
              .flatMap(
                  it ->
                      Stream.concat(
                          it.head().stream(),
                          it.premises().stream().flatMap(premise -> premise.arguments().stream())))
              .flatMap(Pattern::subpatterns)
              .flatMap(
                  it ->
                      it instanceof Pattern.Constant(Literal literal)
                              && literal.value() instanceof BigInteger n
                          ? Stream.of(n, n.add(BigInteger.ONE))
                          : Stream.empty());
      numbers =
          Stream.concat(IntStream.range(0, SMALL_NUMBERS).mapToObj(BigInteger::valueOf), mentioned)
              .distinct()
              .limit(MOST_NUMBERS)
              .toList();
    }
    return numbers;
  }

  /** Returns the patterns that a tree of {@code sort} may have. */
  List<Target> of(Sort sort) {
    return bySort.computeIfAbsent(sort, this::find);
  }

  private List<Target> find(Sort sort) {
    List<Target> found = new ArrayList<>();
    for (Relation owner : relations) {
      for (Rule rule : owner.rules()) {
        inputsOf(owner, rule)
            .flatMap(it -> within(it, sort))
            .map(it -> new Target(owner, rule, it))
            .filter(it -> !it.within.isEmpty() || looksInside(it.pattern))
            .forEach(found::add);
      }
    }
    return found;
  }

  /** A rule about {@code E[l]} has its {@code l} in the premise that takes the subject apart. */
  private static Stream<Pattern> inputsOf(Relation owner, Rule rule) {
    List<Pattern> inputs = rule.head().subList(0, owner.subject() + 1);
    BitSet slots = new BitSet();
    inputs.forEach(it -> slots.or(it.slots()));
    return Stream.concat(
        inputs.stream(),
        rule.premises().stream()
            .filter(it -> takesApart(it, slots))
            .flatMap(it -> it.arguments().stream()));
  }

  private static boolean takesApart(Premise premise, BitSet slots) {
    return premise.isDerived()
        && premise.relation().kind() == Relation.Kind.TRAVERSAL
        && premise.arguments().getLast().slots().intersects(slots);
  }

  private static Stream<Pattern> within(Pattern pattern, Sort sort) {
    Constructor root = pattern.root();
    if (root != null && root.isOwn() && !sort.shapesOf(root).isEmpty()) {
      return Stream.of(pattern);
    }
    return pattern instanceof Pattern.Apply form
        ? Stream.of(form.parts()).flatMap(it -> within(it, sort))
        : Stream.empty();
  }

  private static boolean looksInside(Pattern pattern) {
    return pattern instanceof Pattern.Constant(Form form)
        ? form.size() > 0
        : pattern
            .subpatterns()
            .skip(1)
            .anyMatch(it -> !(it instanceof Pattern.Variable variable) || variable.isTested());
  }
}
