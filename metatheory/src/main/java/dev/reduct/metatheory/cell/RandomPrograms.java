package dev.reduct.metatheory.cell;

import dev.reduct.metatheory.generate.Dice;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * Writes random programs over one set of declarations. Values always have the right types, but
 * cells are made, copied and thawed freely: it is for the checker to say which programs are safe.
 */
public final class RandomPrograms {
  private static final String DECLARATIONS =
      """
      output out;
      name a, b, c, d : cell, ping, pong : unit -> {}, count : int -> {}, pair : (int, bool) -> {},
           call : (unit -> {}) -> {}, add : (unit -> {'r}) -> {'r}, go : cell -> {}, make : unit -> {d};
      """;

  /** The types of what messages carry. A task is a thunk that makes no cell; a parcel may. */
  private enum Sort {
    UNIT,
    INT,
    PAIR,
    TASK,
    PARCEL,
    CELL
  }

  private record Entry(String text, Sort sort) {}

  /** What a process may mention, and the cell whose membrane it is in. */
  private record Scope(
      Vector<Entry> resources,
      Vector<Entry> variables,
      Vector<String> cells,
      Option<String> owner) {
    Scope withResource(String name, Sort sort) {
      // Listed thrice, since a fresh name that is never used tests little.
      Entry entry = new Entry(name, sort);
      return new Scope(resources.appendAll(List.of(entry, entry, entry)), variables, cells, owner);
    }

    Scope withVariable(String name, Sort sort) {
      return new Scope(resources, variables.append(new Entry(name, sort)), cells, owner);
    }

    Scope withCell(String name) {
      return new Scope(resources, variables, cells.append(name), owner);
    }

    Scope ownedBy(Option<String> cell) {
      return new Scope(resources, variables, cells, cell);
    }

    List<String> variablesOf(Sort sort) {
      return variables.filter(it -> it.sort() == sort).map(Entry::text).asJava();
    }
  }

  private static final List<Entry> RESOURCES =
      List.of(
          new Entry("ping", Sort.UNIT),
          new Entry("pong", Sort.UNIT),
          new Entry("count", Sort.INT),
          new Entry("pair", Sort.PAIR),
          new Entry("call", Sort.TASK),
          new Entry("add", Sort.PARCEL),
          new Entry("go", Sort.CELL),
          new Entry("make", Sort.UNIT));

  private final Dice dice;
  private int names;
  private int cells;

  public RandomPrograms(Dice dice) {
    this.dice = dice;
  }

  /** Returns the text of a program with about {@code size} processes in it. */
  public String next(int size) {
    names = 0;
    cells = 0;
    // With few resources in play, messages and reactions meet.
    Vector<Entry> resources = Vector.fill(3, () -> dice.pick(RESOURCES));
    Scope top = new Scope(resources, Vector.empty(), Vector.of("a", "b", "c"), Option.none());
    return DECLARATIONS + parallel(top, size);
  }

  private String process(Scope scope, int size) {
    if (size <= 1) {
      return leaf(scope);
    }
    return switch (dice.below(12)) {
      case 0, 1 -> parallel(scope, size);
      case 2, 3, 4 -> cell(scope, size - 1);
      case 5, 6, 7 -> "{ %s } | %s".formatted(reaction(scope, size - 1), message(scope, 1));
      case 8 -> restriction(scope, size - 1);
      case 9 -> expression(scope, size - 1);
      case 10 ->
          scope
              .owner()
              .map(it -> passivation(scope, it, size - 1))
              .getOrElse(() -> cell(scope, size - 1));
      default -> message(scope, size - 1);
    };
  }

  private String parallel(Scope scope, int size) {
    int left = 1 + dice.below(Math.max(1, size - 1));
    return process(scope, left) + " | " + process(scope, size - left);
  }

  private String leaf(Scope scope) {
    List<String> thunks = new ArrayList<>(scope.variablesOf(Sort.TASK));
    thunks.addAll(scope.variablesOf(Sort.PARCEL));
    if (!thunks.isEmpty() && dice.flip()) {
      return dice.pick(thunks) + " ()";
    }
    return switch (dice.below(8)) {
      case 0 -> "nil";
      case 1, 2 -> "out " + value(scope, dice.pick(List.of(Sort.INT, Sort.PAIR, Sort.CELL)), 1);
      default -> message(scope, 1);
    };
  }

  private String message(Scope scope, int size) {
    Entry resource = dice.pick(scope.resources().asJava());
    String target = dice.flip() ? "" : value(scope, Sort.CELL, 1) + ".";
    return target + resource.text() + " " + value(scope, resource.sort(), size);
  }

  private String cell(Scope scope, int size) {
    String name = dice.oneIn(10) ? dice.pick(scope.cells().append("d").asJava()) : unusedCell();
    if (!scope.cells().contains(name) && !name.equals("d")) {
      return "(new %s : cell in %s)".formatted(name, cell(scope.withCell(name), name, size));
    }
    return cell(scope, name, size);
  }

  private String cell(Scope scope, String name, int size) {
    int inMembrane = dice.below(size + 1);
    String filters =
        switch (dice.below(6)) {
          case 0 -> "";
          case 1 -> "{ i m = m (); o m = m (); e _ = out 0 } | ";
          default -> "{ i m = m (); o m = m () } | ";
        };
    return "%s(%s%s)[%s]"
        .formatted(
            name,
            filters,
            process(scope.ownedBy(Option.some(name)), inMembrane),
            process(scope.ownedBy(Option.none()), size - inMembrane));
  }

  private String unusedCell() {
    return cells < 3 ? "abc".substring(cells, ++cells) : fresh("k");
  }

  private String passivation(Scope scope, String cell, int size) {
    String p = fresh("p");
    String q = fresh("q");
    Scope outside = scope.ownedBy(Option.none());
    String thawed = "%s(%s ())[%s () | %s]".formatted(cell, p, q, process(outside, size / 2));
    String body =
        switch (dice.below(4)) {
          case 0 ->
              parallel(outside.withVariable(p, Sort.PARCEL).withVariable(q, Sort.PARCEL), size);
          case 1 -> "%s.add (\\. %s)".formatted(value(scope, Sort.CELL, 1), thawed);
          default -> thawed;
        };
    return "pass %s (\\%s %s. %s)".formatted(cell, p, q, body);
  }

  private String reaction(Scope scope, int size) {
    StringJoiner joins = new StringJoiner(" | ");
    Scope inner = scope;
    for (int more = dice.below(3) / 2; more >= 0; more--) {
      Entry resource = dice.pick(scope.resources().asJava());
      String variable = fresh("x");
      if (resource.sort() == Sort.PAIR && dice.flip()) {
        joins.add("%s (%s, _)".formatted(resource.text(), variable));
        inner = inner.withVariable(variable, Sort.INT);
      } else {
        joins.add(resource.text() + " " + variable);
        inner = inner.withVariable(variable, resource.sort());
      }
    }
    return joins + " = " + process(inner, size);
  }

  private String restriction(Scope scope, int size) {
    String name = fresh("r");
    boolean carriesUnit = dice.flip();
    Scope inner = scope.withResource(name, carriesUnit ? Sort.UNIT : Sort.INT);
    return "(new %s : %s -> {} in %s)"
        .formatted(name, carriesUnit ? "unit" : "int", parallel(inner, size));
  }

  private String expression(Scope scope, int size) {
    if (dice.flip()) {
      return "(if %s then %s else %s)"
          .formatted(condition(scope), process(scope, size / 2), process(scope, size - size / 2));
    }
    String variable = fresh("x");
    Sort sort = dice.pick(List.of(Sort.INT, Sort.CELL, Sort.PARCEL));
    return "(let %s = %s in %s)"
        .formatted(
            variable,
            value(scope, sort, size / 2),
            process(scope.withVariable(variable, sort), size - size / 2));
  }

  private String value(Scope scope, Sort sort, int size) {
    List<String> variables = scope.variablesOf(sort);
    if (!variables.isEmpty() && dice.flip()) {
      return dice.pick(variables);
    }
    return switch (sort) {
      case UNIT -> "()";
      case CELL -> dice.pick(scope.cells().asJava());
      case PAIR -> "(%s, %s)".formatted(value(scope, Sort.INT, 1), condition(scope));
      case TASK -> "(\\. out %s)".formatted(value(scope, Sort.INT, 1));
      case PARCEL ->
          size <= 1 && dice.flip() ? "(\\. nil)" : "(\\. %s)".formatted(process(scope, size));
      case INT ->
          dice.below(4) > 0
              ? Integer.toString(dice.below(3))
              : "((%s + 1) %% 3)".formatted(value(scope, Sort.INT, 1));
    };
  }

  private String condition(Scope scope) {
    Sort sort = dice.flip() ? Sort.INT : Sort.CELL;
    return value(scope, sort, 1) + dice.pick(List.of(" == ", " != ")) + value(scope, sort, 1);
  }

  private String fresh(String stem) {
    return stem + ++names;
  }
}
