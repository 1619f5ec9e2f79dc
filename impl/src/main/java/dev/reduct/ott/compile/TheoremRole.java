package dev.reduct.ott.compile;

import dev.reduct.hunt.Domain;
import dev.reduct.rules.Pattern;
import dev.reduct.rules.Relation;
import dev.reduct.signature.Sort;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the theorems of a definition: the standard ones that its roles allow, and its own. */
final class TheoremRole {
  private final Theory theory;

  /** What the directives say under each name. Nothing means that it was removed. */
  private final Map<String, Optional<TheoremDirective>> directives = new LinkedHashMap<>();

  TheoremRole(Theory theory) {
    this.theory = theory;
  }

  void add(TheoremDirective directive) {
    Optional<TheoremDirective> earlier =
        directives.getOrDefault(directive.name(), Optional.empty());
    if (earlier.isPresent() && earlier.get().place().source() == directive.place().source()) {
      throw new Rejection(
          Report.of(
                  "bad-directive",
                  directive.place(),
                  "two theorems are called `" + directive.name() + "`")
              .withLabel(earlier.get().place(), "this is the first"));
    }
    directives.put(directive.name(), Optional.of(directive));
  }

  /** Drops the theorem of this name, and tells whether there could be one. */
  boolean remove(String name) {
    boolean isKnown = directives.containsKey(name) || Theorems.STANDARD.contains(name);
    if (isKnown) {
      directives.put(name, Optional.empty());
    }
    return isKnown;
  }

  Stream<TheoremDirective> stated() {
    return directives.values().stream().flatMap(Optional::stream).filter(it -> !it.isStandard());
  }

  Theorems find(@Nullable Typing typing, @Nullable Running running, Set<String> idleRules) {
    List<String> standard = new ArrayList<>();
    for (String name : Theorems.STANDARD) {
      Optional<TheoremDirective> said = directives.getOrDefault(name, Optional.empty());
      String obstacle = obstacleTo(name, typing, running);
      if (said.filter(TheoremDirective::isStandard).isPresent()) {
        if (obstacle != null) {
          throw Quotations.error(said.get().place(), "`%s` needs %s".formatted(name, obstacle));
        }
        standard.add(name);
      } else if (obstacle == null && !directives.containsKey(name) && !name.equals("termination")) {
        standard.add(name);
      }
    }
    List<Theorems.Stated> stated = stated().map(TheoremDirective::compile).toList();
    return new Theorems(programs(typing, running), standard, stated, idleRules);
  }

  private static @Nullable String obstacleTo(
      String theorem, @Nullable Typing typing, @Nullable Running running) {
    if (running == null || (typing != null && !runsTyped(typing, running))) {
      return "a judgment that runs the programs";
    }
    if (theorem.equals("determinism") || theorem.equals("termination")) {
      return null;
    }
    if (typing == null) {
      return "a judgment that types the programs";
    }
    if (theorem.equals("progress")) {
      return running.isBigStep() || running.ends() == null ? "small steps and values" : null;
    }
    // The results of an evaluation in an environment are closures, which need a typing of their
    // own.
    boolean hasEnvironment = running.stepping().fixed().stream().anyMatch(Optional::isPresent);
    return running.isBigStep() && hasEnvironment
        ? "a statement of its own, as there is an environment"
        : null;
  }

  private static boolean runsTyped(Typing typing, Running running) {
    return running.program().family().includes(typing.program().family());
  }

  private @Nullable Domain programs(@Nullable Typing typing, @Nullable Running running) {
    List<Sort> sorts = new ArrayList<>();
    if (typing != null) {
      List<Sort> all = typing.relation().sorts();
      sorts.add(typing.program());
      sorts.addAll(all.subList(typing.firstResult(), all.size()));
    } else if (running != null) {
      sorts.add(running.program());
    } else {
      return null;
    }
    Span place = theory.grammar().productions().getFirst().place();
    Clause clause = Clause.of(theory, "program", place, List.of());
    List<Pattern> head = sorts.stream().<Pattern>map(clause::temporary).toList();
    if (typing != null) {
      List<Pattern> arguments = new ArrayList<>();
      typing.contexts().forEach(it -> arguments.add(new Pattern.Constant(it)));
      arguments.add(head.getFirst());
      typing.modes().forEach(it -> arguments.add(new Pattern.Constant(it)));
      arguments.addAll(head.subList(1, head.size()));
      clause.add(typing.relation(), arguments, false);
    }
    Relation premises = theory.addCondition(sorts, place);
    premises.add(clause.rule(head, null));
    List<Relation> tested = running == null ? List.of() : List.of(running.stepping().whole());
    return new Domain(premises, sorts.stream().map(Sort::hint).toList(), tested);
  }
}
