package dev.reduct.core.typing;

import dev.reduct.core.Field;
import dev.reduct.core.Pattern;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.VarPatternNode;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;

/**
 * Looks for a value that no arm matches, by splitting the type column by column (Maranget,
 * "Warnings for pattern matching", 2007). The patterns are known to fit the type.
 */
final class Coverage {
  private static final Pattern ANY = Pattern.Var.of();

  /** The rest of an arm: a pattern for each column, and how many of them are not variables. */
  private record Row(List<Pattern> patterns, int tests) {
    static final Row EMPTY = new Row(List.empty(), 0);

    Pattern first() {
      return patterns.head();
    }

    Row rest() {
      return new Row(patterns.tail(), tests - (isTest(first()) ? 1 : 0));
    }

    Row after(Pattern pattern) {
      return new Row(patterns.prepend(pattern), tests + (isTest(pattern) ? 1 : 0));
    }
  }

  /** The numbers that a pattern matches: {@code least} alone, or all from there on. */
  private record Numbers(BigInteger least, boolean isExact) {
    static Numbers of(Pattern pattern) {
      long successors = 0;
      Pattern rest = pattern;
      while (rest instanceof Pattern.Succ succ) {
        successors++;
        rest = succ.predecessor();
      }
      BigInteger least = BigInteger.valueOf(successors);
      return rest instanceof Pattern.Literal literal
          ? new Numbers(least.add(((Term.NatLit) literal.value()).value()), true)
          : new Numbers(least, false);
    }
  }

  private final Variables variables;
  private final Budget budget;

  Coverage(Variables variables, Budget budget) {
    this.variables = variables;
    this.budget = budget;
  }

  /** Returns a pattern for values of {@code type} that no arm matches, if there are any. */
  Option<Pattern> gap(Term.Case match, Type type) {
    List<Row> rows = List.ofAll(match.arms()).map(arm -> Row.EMPTY.after(arm.pattern()));
    return gap(List.of(type), rows).map(List::head);
  }

  /** Returns a pattern for each column, such that no row matches them all. */
  private Option<List<Pattern>> gap(List<Type> columns, List<Row> rows) {
    budget.countRows(rows.size());
    if (rows.exists(row -> row.tests == 0)) {
      return Option.none();
    }
    return columns.isEmpty()
        ? Option.some(List.empty())
        : budget.descend(() -> split(columns.head(), columns.tail(), rows));
  }

  private Option<List<Pattern>> split(Type first, List<Type> others, List<Row> rows) {
    if (isEmpty(first)) {
      return Option.none();
    }
    if (!rows.exists(row -> isTest(row.first()))) {
      return beyondTests(ANY, others, rows);
    }
    Type type = Heads.promoted(first, variables);
    return switch (Heads.shape(type, variables)) {
      case Type.Variant variant -> tags(variant, others, rows);
      case Type.Rcd record -> fields(record, others, rows);
      case Type.Rec rec -> content(Heads.unrolled(type, rec), others, rows);
      case Type.Primitive it when it.kind() == Type.Primitive.Kind.NAT -> numbers(others, rows);
      case Type.Primitive it when it.kind() == Type.Primitive.Kind.BOOL ->
          truthValues(others, rows);
      case Type.Primitive it when it.kind() == Type.Primitive.Kind.UNIT ->
          gap(others, rows.map(Row::rest)).map(gap -> gap.prepend(ANY));
      default -> beyondTests(ANY, others, rows);
    };
  }

  private boolean isEmpty(Type type) {
    Type shape = Heads.exposed(type, variables);
    return shape instanceof Type.Bot
        || (shape instanceof Type.Variant variant && variant.fields().isEmpty());
  }

  /**
   * Tries a value that no row tests for. If the arms cover that one, they cover all such values.
   */
  private Option<List<Pattern>> beyondTests(Pattern value, List<Type> others, List<Row> rows) {
    return gap(others, withVariableFirst(rows)).map(gap -> gap.prepend(value));
  }

  private Option<List<Pattern>> tags(Type.Variant variant, List<Type> others, List<Row> rows) {
    Map<String, List<Row>> tested = new HashMap<>();
    for (Row row : rows) {
      if (row.first() instanceof Pattern.Tag tag) {
        List<Row> same = tested.getOrDefault(tag.label(), List.empty());
        tested.put(tag.label(), same.prepend(row.rest().after(tag.payload())));
      }
    }
    for (Field<Type> tag : variant.fields()) {
      if (!tested.containsKey(tag.label()) && !isEmpty(tag.value())) {
        return beyondTests(Pattern.Tag.of(tag.label(), ANY), others, rows);
      }
    }
    List<Row> untested = withVariableFirst(rows).map(row -> row.after(ANY));
    for (Field<Type> tag : variant.fields()) {
      List<Row> matching = untested.prependAll(tested.getOrDefault(tag.label(), List.empty()));
      for (List<Pattern> gap : gap(others.prepend(tag.value()), matching)) {
        return Option.some(gap.tail().prepend(Pattern.Tag.of(tag.label(), gap.head())));
      }
    }
    return Option.none();
  }

  private Option<List<Pattern>> fields(Type.Rcd record, List<Type> others, List<Row> rows) {
    List<Field<Type>> fields = List.ofAll(record.fields());
    budget.countRows((long) rows.size() * fields.size());
    List<Row> spread =
        rows.map(
            row ->
                fields.foldRight(
                    row.rest(), (field, rest) -> rest.after(part(row.first(), field.label()))));
    return gap(others.prependAll(fields.map(Field::value)), spread)
        .map(
            gap -> {
              List<Field<Pattern>> parts =
                  fields.zipWith(gap, (field, part) -> new Field<>(field.label(), part));
              return gap.drop(fields.size()).prepend(Pattern.Rcd.of(parts.toJavaList()));
            });
  }

  private static Pattern part(Pattern pattern, String label) {
    return pattern instanceof Pattern.Rcd record ? record.field(label).getOrElse(ANY) : ANY;
  }

  private Option<List<Pattern>> content(Type content, List<Type> others, List<Row> rows) {
    List<Row> unfolded =
        rows.map(
            row ->
                row.rest().after(row.first() instanceof Pattern.Fold fold ? fold.content() : ANY));
    return gap(others.prepend(content), unfolded)
        .map(gap -> gap.tail().prepend(Pattern.Fold.of(gap.head())));
  }

  private Option<List<Pattern>> truthValues(List<Type> others, List<Row> rows) {
    List<Pattern> values =
        List.of(true, false).map(value -> Pattern.Literal.of(Term.BoolLit.of(value)));
    for (Pattern untested : values.find(value -> !rows.exists(row -> row.first().equals(value)))) {
      return beyondTests(untested, others, rows);
    }
    for (Pattern value : values) {
      List<Row> matching = rows.filter(row -> !isTest(row.first()) || row.first().equals(value));
      for (List<Pattern> gap : gap(others, matching.map(Row::rest))) {
        return Option.some(gap.prepend(value));
      }
    }
    return Option.none();
  }

  /** Tries 0, 1, ... up to the first number without a row of its own. Later ones match no less. */
  private Option<List<Pattern>> numbers(List<Type> others, List<Row> rows) {
    Map<Numbers, List<Row>> byNumbers = new HashMap<>();
    for (Row row : rows) {
      byNumbers.merge(Numbers.of(row.first()), List.of(row.rest()), List::prependAll);
    }
    List<Row> open = List.empty();
    for (BigInteger n = BigInteger.ZERO; ; n = n.add(BigInteger.ONE)) {
      open = open.prependAll(byNumbers.getOrDefault(new Numbers(n, false), List.empty()));
      List<Row> exact = byNumbers.getOrDefault(new Numbers(n, true), List.empty());
      for (List<Pattern> gap : gap(others, open.prependAll(exact))) {
        return Option.some(gap.prepend(Pattern.Literal.of(Term.NatLit.of(n))));
      }
      if (exact.isEmpty()) {
        return Option.none();
      }
    }
  }

  private static List<Row> withVariableFirst(List<Row> rows) {
    return rows.filter(row -> !isTest(row.first())).map(Row::rest);
  }

  private static boolean isTest(Pattern pattern) {
    return !(pattern instanceof VarPatternNode);
  }
}
