package dev.reduct.core.program;

import dev.reduct.binding.MultiBinder;
import dev.reduct.core.Type;
import dev.reduct.core.internal.BaseTypeNode;
import dev.reduct.core.internal.GlobalNode;
import dev.reduct.core.internal.print.Style;
import dev.reduct.core.parse.Declarations;
import dev.reduct.core.scope.Globals;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Lists what the commands of {@code .f} have defined and allocated. */
final class Inventory {
  private static final int LONGEST_PHRASE = 1000;

  private final State state;
  private final Wording wording;

  Inventory(State state) {
    this.state = state;
    this.wording =
        new Wording(Style.commandLine(state.declarations()::declares).abridgedTo(LONGEST_PHRASE));
  }

  /** Returns the lines of the {@code definitions} in force, by name, and of the {@code cells}. */
  Map<String, Object> items() {
    Declarations declared = state.declarations();
    SortedMap<String, String> definitions = new TreeMap<>();
    state
        .globals()
        .bounds()
        .forEach((x, bound) -> definitions.put(x.text(), wording.bounded(x.text(), bound)));
    for (String name : declared.typeNames()) {
      declared.abbreviation(name).forEach(it -> definitions.put(name, abbreviation(name, it)));
    }
    declared.globals().forEach(name -> definitions.put(name, term(name)));
    declared.synonyms().forEach(name -> definitions.put("pattern " + name, "pattern " + name));
    List<String> cells = new ArrayList<>();
    wording.cells(state.store(), cells::add);
    return Map.of("definitions", List.copyOf(definitions.values()), "cells", cells);
  }

  private String abbreviation(String name, MultiBinder<Type, Type> definition) {
    List<Type> parameters = definition.hints().stream().<Type>map(BaseTypeNode::new).toList();
    String head =
        name + definition.hints().stream().map(it -> " " + it).collect(Collectors.joining());
    return head + " = " + wording.style().text(definition.instantiate(parameters));
  }

  /** Returns the line that the latest definition of {@code name} has printed. */
  private String term(String name) {
    Globals globals = state.globals();
    Globals.Definition latest =
        Objects.requireNonNull(
            globals.find(new GlobalNode(name, globals.generations(name) - 1, null)));
    return latest.type() == null && latest.value() != null
        ? name + " = " + wording.style().text(state.store().expand(latest.value()))
        : wording.typed(name, latest.type());
  }
}
