package dev.reduct.metatheory.records;

import dev.reduct.binding.Aside;
import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.binding.internal.derived.DeclaredContainers;
import dev.reduct.binding.internal.derived.DerivedSyntax;
import dev.reduct.binding.internal.derived.Mirrors;
import dev.reduct.binding.internal.derived.Slot;
import dev.reduct.metatheory.records.Production.Binding;
import dev.reduct.metatheory.records.Production.Form;
import dev.reduct.metatheory.records.Production.Use;
import io.vavr.Tuple;
import io.vavr.control.Either;
import io.vavr.control.Option;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The productions of each slot of a user's records. */
public final class Grammar {
  private static final int MOST_MEMBERS = 3;

  private static final Map<Class<?>, List<?>> DATA =
      Map.ofEntries(
          Map.entry(Aside.class, List.of(Aside.empty())),
          Map.entry(Boolean.class, List.of(false, true)),
          Map.entry(String.class, List.of("a", "b", "c")),
          Map.entry(Character.class, List.of('a', 'b', 'c')),
          numbers(Byte.class, n -> (byte) n),
          numbers(Short.class, n -> (short) n),
          numbers(Integer.class, n -> n),
          numbers(Long.class, n -> (long) n),
          numbers(Float.class, n -> n / 2f),
          numbers(Double.class, n -> n / 2d),
          numbers(BigInteger.class, BigInteger::valueOf),
          numbers(BigDecimal.class, BigDecimal::valueOf));

  final DerivedSyntax<?> syntax;
  final Mirrors mirrors;
  final Choices choices;
  final Slot start;
  private final Map<Slot, List<Production>> productions = new HashMap<>();

  public Grammar(DerivedSyntax<?> syntax, Choices choices) {
    this.syntax = syntax;
    this.mirrors = new Mirrors(syntax);
    this.choices = choices;
    this.start = Slot.of(syntax.sort());
  }

  List<Production> productionsOf(Slot slot) {
    return productions.computeIfAbsent(slot, it -> List.copyOf(read(it).toList()));
  }

  /** Once all slots have been read, throws if the user gave values that fit none. */
  void requireAllValuesRead() {
    for (Class<?> type : choices.values().keySet()) {
      if (productions.keySet().stream().noneMatch(it -> Choices.boxed(it.type()) == type)) {
        throw new IllegalStateException(
            "there are values for %s, but no component is declared so"
                .formatted(type.getSimpleName()));
      }
    }
  }

  /** Returns the constants that fill {@code slot}, if nothing else does. */
  Option<List<?>> constantsOf(Slot slot) {
    Class<?> type = Choices.boxed(slot.type());
    return choices
        .values()
        .get(type)
        .orElse(() -> Option.of(type.isEnum() ? List.of(type.getEnumConstants()) : DATA.get(type)));
  }

  private Stream<? extends Production> read(Slot slot) {
    for (List<?> constants : constantsOf(slot)) {
      return constants.stream().map(it -> Form.of(List.of(), none -> it));
    }
    Class<?> type = slot.type();
    if (type == Binder.class) {
      return Stream.of(new Binding(slot.argument(0).type(), 1, false, slot.argument(1)));
    }
    if (type == MultiBinder.class) {
      return upToMost(n -> new Binding(slot.argument(0).type(), n, true, slot.argument(1)));
    }
    return mirrors.reaches(type) || slot.arguments().isEmpty()
        ? slot.cases().stream().flatMap(it -> ofCase(it, slot))
        : ofContainer(slot);
  }

  private Stream<Production> ofCase(Slot form, Slot sort) {
    Class<?> type = form.type();
    int weight = choices.weights().getOrElse(type, 1);
    if (weight == 0) {
      return Stream.empty();
    }
    if (constantsOf(form).isDefined()) {
      return Stream.of(new Form(weight, 1, List.of(form), List::getFirst));
    }
    if (!type.isRecord() || !mirrors.reaches(type)) {
      throw new IllegalStateException(
          "cannot make a random %1$s; give some with withValues(%1$s.class, ...)"
              .formatted(sort.type().getSimpleName()));
    }
    List<Slot> parts = form.components();
    for (Slot part : parts) {
      if (part.type() == Name.class) {
        return Stream.of(new Use(weight, part.argument(0).type(), name -> variable(type, name)));
      }
    }
    return Stream.of(new Form(weight, 1, parts, values -> mirrors.construct(type, values)));
  }

  private Object variable(Class<?> form, Name<?> name) {
    return Objects.requireNonNull(mirrors.valueOf(mirrors.variable(form, name)));
  }

  private static Stream<Production> ofContainer(Slot slot) {
    Class<?> type = slot.type();
    List<Slot> arguments = slot.arguments();
    if (type == Either.class) {
      return Stream.of(
          Form.of(arguments.subList(0, 1), parts -> Either.left(parts.getFirst())),
          Form.of(arguments.subList(1, 2), parts -> Either.right(parts.getFirst())));
    }
    Stream<Production> lengths =
        upToMost(
            n ->
                Form.of(
                    Collections.nCopies(n, arguments).stream().flatMap(List::stream).toList(),
                    parts -> DeclaredContainers.of(type, parts)));
    if (Tuple.class.isAssignableFrom(type)) {
      return lengths.skip(1).limit(1);
    }
    return type == Optional.class || type == Option.class ? lengths.limit(2) : lengths;
  }

  private static Stream<Production> upToMost(IntFunction<Production> ofLength) {
    return IntStream.rangeClosed(0, MOST_MEMBERS).mapToObj(ofLength);
  }

  // Few values, so that two of them are often equal. Many syntaxes have no negative literal.
  private static Map.Entry<Class<?>, List<?>> numbers(Class<?> type, IntFunction<?> number) {
    return Map.entry(type, IntStream.of(0, 1, 2, 3, 7).mapToObj(number).toList());
  }
}
