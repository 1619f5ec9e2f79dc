package dev.reduct.rules.builtin;

import dev.reduct.binding.internal.Node;
import dev.reduct.meter.LongArithmetic;
import dev.reduct.meter.LongArithmetic.Division;
import dev.reduct.rules.Primitive;
import dev.reduct.rules.Replacement;
import dev.reduct.rules.Solver;
import dev.reduct.rules.Unknown;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Sort;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A meaning that a definition can name. A function has its result as its last argument.
 *
 * @param parameters what the arguments are, for messages; one that ends in dots may repeat
 */
public record Builtin(String name, String parameters, Factory factory) {
  /** The sorts of the arguments at one use, and what else a meaning may need there. */
  public record Use(
      List<Sort> sorts, Constructor form, Function<String, Optional<Node>> constants) {}

  public interface Factory {
    /** Returns the primitive, or null if the sorts do not suit it. */
    @Nullable Primitive at(Use use);
  }

  public static final Primitive EQUAL =
      new Primitive(List.of(0b01, 0b10), (solver, it) -> solver.unify(it[0], it[1]));

  public static final List<Builtin> ALL =
      List.of(
          new Builtin("true", "...", use -> needing(0, (solver, it) -> true)),
          new Builtin("false", "...", use -> needing(0, (solver, it) -> false)),
          new Builtin("equal", "a, b", use -> Builtin.EQUAL),
          new Builtin(
              "differ",
              "a, b",
              use -> needing(0b11, (solver, it) -> Leaves.differ(solver, it[0], it[1]))),
          new Builtin(
              "substitute",
              "x, v, t, result",
              use -> Replacement.primitive(use.sorts.get(0), use.sorts.get(1), use.sorts.get(2))),
          new Builtin("substitute-all", "sigma, t, result", Builtin::substituteAll),
          new Builtin("free", "x, t", use -> needing(0b10, Builtin::isFree)),
          new Builtin(
              "not-free",
              "x, t",
              use -> needing(0b11, (solver, it) -> Leaves.isAbsent(solver, it[0], it[1]))),
          new Builtin(
              "fresh",
              "x, ...",
              use ->
                  needing(
                      (1 << use.sorts.size()) - 2,
                      (solver, it) -> Leaves.fresh(solver, use.sorts.getFirst(), it))),
          new Builtin("lookup", "x, ..., G", use -> lookup(use, false)),
          new Builtin("member", "x, ..., G", use -> lookup(use, true)),
          new Builtin(
              "not-in-domain",
              "x, G",
              use ->
                  needing(0b11, (solver, it) -> contexts(use, 1).lacksKey(solver, it[0], it[1]))),
          new Builtin(
              "uniq",
              "G",
              use -> needing(0b1, (solver, it) -> contexts(use, 0).hasDistinctKeys(solver, it[0]))),
          new Builtin("update", "s, l, v, result", use -> change(use, 2)),
          new Builtin("remove", "s, l, result", use -> change(use, 0)),
          new Builtin("append", "G1, ..., result", Builtin::append),
          new Builtin(
              "split",
              "G1, G2, G",
              use ->
                  ifContext(
                      use,
                      2,
                      new Primitive(
                          List.of(0b100, 0b011),
                          (solver, it) -> contexts(use, 2).split(solver, it[0], it[1], it[2])))),
          new Builtin("distinct", "list", use -> Sequences.distinct()),
          new Builtin("indexes", "j, list", Builtin::indexes),
          new Builtin(
              "length",
              "list, n",
              use -> ifNumbers(use, 1, 2, Sequences.length(use.sorts.get(1), 0))),
          new Builtin(
              "permutation",
              "a, b",
              use ->
                  new Primitive(
                      List.of(0b01, 0b10),
                      (solver, it) -> Sequences.permutation(solver, it[0], it[1]))),
          new Builtin(
              "generalise",
              "G, t, scheme",
              use ->
                  schemes(
                      use,
                      2,
                      all ->
                          needing(
                              0b11, (solver, it) -> all.generalise(solver, it[0], it[1], it[2])))),
          new Builtin(
              "instance",
              "scheme, t",
              use ->
                  schemes(
                      use,
                      0,
                      all ->
                          needing(
                              0b1,
                              (solver, it) ->
                                  all.instantiate(solver, it[0], it[1], use.sorts.get(1))))),
          new Builtin(
              "successor",
              "n, result",
              use -> ifNumbers(use, 0, 2, Arithmetic.successor(use.sorts))),
          new Builtin(
              "add", "m, n, result", use -> ifNumbers(use, 0, 3, Arithmetic.add(use.sorts))),
          new Builtin(
              "subtract",
              "m, n, result",
              use -> ifNumbers(use, 0, 3, Arithmetic.subtract(use.sorts))),
          operation("monus", (m, n, meter) -> m.subtract(n).max(BigInteger.ZERO)),
          operation("multiply", LongArithmetic::multiply),
          division("divide", Division::quotient),
          division("remainder", Division::remainder),
          comparison("less", order -> order < 0),
          comparison("at-most", order -> order <= 0),
          comparison("greater", order -> order > 0),
          comparison("at-least", order -> order >= 0),
          comparison("same", order -> order == 0));

  public static Optional<Builtin> named(String name) {
    return ALL.stream().filter(it -> it.name.equals(name)).findFirst();
  }

  /**
   * Returns the primitive for a use, or null if its arguments are too many, too few or of the wrong
   * sorts.
   */
  public @Nullable Primitive at(Use use) {
    int named = parameters.split(", ", -1).length;
    int given = use.sorts.size();
    return (parameters.contains("...") ? given >= named - 1 : given == named)
        ? factory.at(use)
        : null;
  }

  private static Primitive needing(int mode, Primitive.Procedure procedure) {
    return new Primitive(List.of(mode), procedure);
  }

  private static Primitive lookup(Use use, boolean takesAny) {
    return use.sorts.size() == 2 && Sequences.isListOfForms(use.sorts.get(1), use.sorts.get(0))
        ? Sequences.element()
        : new Lookup(use.sorts.getLast(), Set.of(), takesAny).primitive(use.sorts.size());
  }

  private static Contexts contexts(Use use, int argument) {
    return new Contexts(use.sorts.get(argument), null);
  }

  private static @Nullable Primitive ifContext(Use use, int argument, Primitive primitive) {
    return use.sorts.get(argument).empty() == null ? null : primitive;
  }

  private static @Nullable Primitive ifNumbers(Use use, int from, int to, Primitive primitive) {
    return use.sorts.subList(from, to).stream()
            .allMatch(it -> Arithmetic.numbersOf(it).leaves() == Sort.Leaves.NUMBERS)
        ? primitive
        : null;
  }

  private static Builtin operation(String name, Arithmetic.Operation operation) {
    return new Builtin(
        name,
        "m, n, result",
        use -> ifNumbers(use, 0, 3, Arithmetic.operation(use.sorts, operation)));
  }

  private static Builtin division(String name, Function<Division, BigInteger> part) {
    return operation(
        name,
        (m, n, meter) -> n.signum() == 0 ? null : part.apply(LongArithmetic.divide(m, n, meter)));
  }

  private static Builtin comparison(String name, IntPredicate test) {
    return new Builtin(
        name,
        "m, n, ...",
        use -> {
          List<Node> truths =
              use.sorts.size() == 2
                  ? List.of()
                  : Stream.of("false", "true")
                      .flatMap(it -> use.constants.apply(it).stream())
                      .toList();
          return use.sorts.size() == 2 + truths.size() / 2
              ? ifNumbers(use, 0, 2, Arithmetic.comparison(test, truths))
              : null;
        });
  }

  private static @Nullable Primitive schemes(
      Use use, int argument, Function<Schemes, Primitive> primitive) {
    Schemes schemes = Schemes.of(use.sorts.get(argument));
    return schemes == null ? null : primitive.apply(schemes);
  }

  private static boolean isFree(Solver solver, Node[] arguments) {
    return solver.whenGround(
        new Node[] {arguments[1]},
        it ->
            solver.resolve(arguments[0]) instanceof Unknown name
                ? solver.choose(
                    Leaves.of(solver, name.sort(), it[0]), leaf -> solver.unify(name, leaf))
                : Leaves.occursIn(solver, solver.resolve(arguments[0]), it[0]));
  }

  private static @Nullable Primitive indexes(Use use) {
    Sort item = use.sorts.get(1).item();
    Primitive projection = Sequences.projection(use.sorts.getFirst(), 1);
    return item == null
        ? null
        : needing(
            0b10,
            (solver, it) ->
                projection.procedure().run(solver, new Node[] {it[1], it[0], new Unknown(item)}));
  }

  private static @Nullable Primitive change(Use use, int partsOfEntry) {
    Contexts contexts = contexts(use, 0);
    int last = use.sorts.size() - 1;
    boolean hasEntries =
        partsOfEntry == 0 || contexts.cellOf(partsOfEntry) != null || contexts.listForm() != null;
    return !hasEntries
        ? null
        : ifContext(
            use,
            0,
            needing(
                (1 << last) - 1,
                (solver, it) ->
                    contexts.change(solver, it[0], it[1], List.of(it).subList(2, last), it[last])));
  }

  private static @Nullable Primitive append(Use use) {
    int last = use.sorts.size() - 1;
    Sort sort = use.sorts.getLast();
    Contexts contexts =
        new Contexts(sort, use.form.parts().equals(List.of(sort, sort)) ? use.form : null);
    return ifContext(
        use,
        last,
        new Primitive(
            List.of((1 << last) - 1, 1 << last),
            (solver, it) -> contexts.append(solver, List.of(it).subList(0, last), it[last])));
  }

  /** Of two entries for a name, the newer counts. */
  private static Primitive substituteAll(Use use) {
    // A bare list has no constructor of its own to say where its keys are.
    boolean isReversed = use.sorts.getFirst().item() != null && use.form.hasKeyLast();
    return needing(
        0b11,
        (solver, it) ->
            solver.whenGround(
                new Node[] {it[0]},
                ground -> {
                  Map<Node, Node> replacements = new HashMap<>();
                  for (Entry entry :
                      Entry.allOf(solver, use.sorts.getFirst(), ground[0]).entries()) {
                    List<Node> parts = isReversed ? entry.parts().reversed() : entry.parts();
                    replacements.putIfAbsent(parts.getFirst(), parts.getLast());
                  }
                  return solver.unify(
                      it[2], new Replacement(solver, replacements, false).in(it[1]));
                }));
  }
}
