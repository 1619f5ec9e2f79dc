package dev.reduct.metatheory.generate;

import static dev.reduct.dsl.Patterns.ANY;
import static dev.reduct.dsl.Patterns.foldPattern;
import static dev.reduct.dsl.Patterns.literalPattern;
import static dev.reduct.dsl.Patterns.recordPattern;
import static dev.reduct.dsl.Patterns.succPattern;
import static dev.reduct.dsl.Patterns.tagPattern;
import static dev.reduct.dsl.Terms.FALSE;
import static dev.reduct.dsl.Terms.TRUE;
import static dev.reduct.dsl.Terms.nat;
import static dev.reduct.dsl.Terms.string;
import static dev.reduct.dsl.Terms.unit;
import static dev.reduct.dsl.Types.BOOL;
import static dev.reduct.dsl.Types.NAT;
import static dev.reduct.dsl.Types.UNIT;

import dev.reduct.core.Field;
import dev.reduct.core.Pattern;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Random lists of patterns that cover a type. */
record RandomArms(Dice dice, boolean isEquirecursive) {
  private static final int MOST_ARMS = 4;

  /** A pattern, with the types of its variables. */
  record Typed(Pattern pattern, List<Type> variables) {
    Typed inside(UnaryOperator<Pattern> form) {
      return new Typed(form.apply(pattern), variables);
    }
  }

  List<Typed> covering(Type type) {
    List<Typed> arms = split(type);
    if (arms.size() <= MOST_ARMS && !dice.oneIn(5)) {
      return arms;
    }
    return both(arms.subList(0, Math.min(arms.size(), 2)), List.of(variable(type)));
  }

  private List<Typed> perhapsSplit(Type type) {
    return dice.oneIn(3) ? split(type) : List.of(variable(type));
  }

  private List<Typed> split(Type type) {
    return switch (type) {
      case Type.Variant it ->
          it.fields().stream()
              .flatMap(
                  tag ->
                      inside(perhapsSplit(tag.value()), p -> tagPattern(tag.label(), p)).stream())
              .toList();
      case Type.Rcd it -> records(it.fields());
      case Type.Rec it ->
          inside(split(it.body().instantiate(it)), p -> isEquirecursive ? p : foldPattern(p));
      case Type.Primitive it ->
          switch (it.kind()) {
            case NAT ->
                both(List.of(literal(nat(0))), inside(perhapsSplit(NAT), p -> succPattern(p)));
            case BOOL -> List.of(literal(FALSE), literal(TRUE));
            case UNIT -> List.of(literal(unit()));
            case STRING -> List.of(literal(string("a")), variable(type));
            case FLOAT -> List.of(variable(type));
          };
      default -> List.of(variable(type));
    };
  }

  /** Returns each combination of patterns for the fields, of which some are left out. */
  private List<Typed> records(List<Field<Type>> fields) {
    List<Typed> records = List.of(new Typed(recordPattern(List.of()), List.of()));
    for (Field<Type> field : dice.oneIn(3) ? fields.reversed() : fields) {
      if (!dice.oneIn(6)) {
        List<Typed> parts = perhapsSplit(field.value());
        records =
            records.stream()
                .flatMap(
                    record -> parts.stream().map(part -> extended(record, field.label(), part)))
                .toList();
      }
    }
    return records;
  }

  private static Typed extended(Typed record, String label, Typed part) {
    List<Field<Pattern>> fields =
        both(((Pattern.Rcd) record.pattern).fields(), List.of(new Field<>(label, part.pattern)));
    return new Typed(recordPattern(fields), both(record.variables, part.variables));
  }

  private static List<Typed> inside(List<Typed> patterns, UnaryOperator<Pattern> form) {
    return patterns.stream().map(it -> it.inside(form)).toList();
  }

  private static Typed variable(Type type) {
    return new Typed(ANY, List.of(type));
  }

  private static Typed literal(Term value) {
    return new Typed(literalPattern(value), List.of());
  }

  private static <T> List<T> both(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
