package dev.reduct.conformance.cell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellProgram;
import dev.reduct.cell.CellState;
import dev.reduct.cell.CellStep;
import dev.reduct.metatheory.CellGenerator;
import dev.reduct.metatheory.Trials;
import dev.reduct.transition.Limits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Routing is deterministic. Each rule is stated here on its own, as in the tables of the calculus.
 */
class RoutingTest {
  private static final Limits LIMITS = Limits.DEFAULT.withMaxStates(40).withFuel(300);

  private enum Stand {
    TOP,
    MEMBRANE,
    PLASM
  }

  @Test
  void atMostOneRuleFitsAMessageAndThatIsTheStepItTakes() {
    Set<String> used = new TreeSet<>();

    CellGenerator.wellTyped()
        .withMaxSize(30)
        .check(
            Trials.DEFAULT.withCount(300),
            program -> {
              for (CellState state :
                  Reduct.cells().explore(program, LIMITS).get().graph().states()) {
                Set<String> taken = routingSteps(state);
                assertThat(taken).isEqualTo(fitting(state.program()));
                used.addAll(taken);
              }
            });

    assertThat(used).hasSize(17);
  }

  private static Set<String> routingSteps(CellState state) {
    return state.successors().get().stream()
        .map(CellStep::rule)
        .filter(rule -> rule.contains("Mess") || rule.startsWith("Addr"))
        .collect(Collectors.toSet());
  }

  private static Set<String> fitting(CellProgram program) {
    Set<CellProc> outputs =
        program.declarations().stream()
            .filter(CellProgram.Declaration::isOutput)
            .map(CellProgram.Declaration::name)
            .collect(Collectors.toSet());
    Tables tables = new Tables(outputs, new TreeSet<>());
    CellProc top = program.process();
    while (top instanceof CellProc.Restrict restrict) {
      top = restrict.body().open().body();
    }
    tables.visit(top, Stand.TOP, null, Stand.TOP);
    return tables.found();
  }

  private record Tables(Set<CellProc> outputs, Set<String> found) {
    /** Visits a {@code place} that is one {@code side} of the cell {@code a}, or the top. */
    void visit(CellProc place, Stand side, CellProc.Cell a, Stand aStands) {
      for (CellProc.App message : all(CellProc.App.class, place).toList()) {
        List<String> rules = new ArrayList<>();
        if (message.function() instanceof CellProc.Address address) {
          all(CellProc.Cell.class, place).forEach(cell -> beside(address, cell, rules));
          if (side != Stand.TOP) {
            inside(address, side, a, rules);
          }
        } else if (side != Stand.TOP && !isFilter(message.function())) {
          local(message.function(), side, a, aStands, rules);
        }
        assertThat(rules).as("the rules for %s", message).hasSizeLessThan(2);
        found.addAll(rules);
      }
      for (CellProc.Cell cell : all(CellProc.Cell.class, place).toList()) {
        visit(cell.membrane(), Stand.MEMBRANE, cell, side);
        visit(cell.plasm(), Stand.PLASM, cell, side);
      }
    }

    private void local(CellProc r, Stand side, CellProc.Cell a, Stand aStands, List<String> rules) {
      boolean inP = dln(a.membrane()).contains(r);
      boolean inQ = dln(a.plasm()).contains(r);
      boolean leaves = side == Stand.MEMBRANE && !inP && !inQ;
      add(rules, "Mess-Plasm-In", side == Stand.MEMBRANE && !inP && inQ);
      add(rules, "Mess-Plasm-Out", side == Stand.PLASM && inP && !inQ);
      add(rules, "Mess-Filter-Out", side == Stand.PLASM && !inP && !inQ);
      add(rules, "Mem-Mess-Out", leaves && aStands == Stand.MEMBRANE);
      add(rules, "Plasm-Mess-Out", leaves && aStands == Stand.PLASM);
      add(rules, "Mess-Err", leaves && aStands == Stand.TOP && !outputs.contains(r));
      add(rules, "Mess-Output", leaves && aStands == Stand.TOP && outputs.contains(r));
    }
  }

  private static void beside(CellProc.Address to, CellProc.Cell a, List<String> rules) {
    boolean own = to.target().equals(a.name());
    boolean inP = cells(a.membrane()).contains(to.target());
    boolean inQ = cells(a.plasm()).contains(to.target());
    boolean forPlasm =
        dln(a.plasm()).contains(to.resource()) && !dln(a.membrane()).contains(to.resource());
    add(rules, "Addr-Final-Plasm", own && forPlasm);
    add(rules, "Addr-Final-Mem", own && !forPlasm);
    add(rules, "Addr-Mem-In", !own && inP);
    add(rules, "Addr-Filter-In", !own && !inP && inQ);
  }

  private static void inside(CellProc.Address to, Stand side, CellProc.Cell a, List<String> rules) {
    boolean own = to.target().equals(a.name());
    boolean inP = cells(a.membrane()).contains(to.target());
    boolean inQ = cells(a.plasm()).contains(to.target());
    add(rules, "Addr-Mem", own && side == Stand.MEMBRANE);
    add(rules, "Addr-Plasm", own && side == Stand.PLASM);
    add(rules, "Addr-Plasm-In", !own && side == Stand.MEMBRANE && !inP && inQ);
    add(rules, "Addr-Mem-Out", !own && side == Stand.MEMBRANE && !inP && !inQ);
    add(rules, "Addr-Plasm-Out", !own && side == Stand.PLASM && inP && !inQ);
    add(rules, "Addr-Filter-Out", !own && side == Stand.PLASM && !inP && !inQ);
  }

  private static void add(List<String> rules, String rule, boolean fits) {
    if (fits) {
      rules.add(rule);
    }
  }

  private static boolean isFilter(CellProc name) {
    return Stream.of("i", "o", "e").map(CellProc.Ref::of).anyMatch(name::equals);
  }

  private static Set<CellProc> dln(CellProc place) {
    return all(CellProc.Define.class, place)
        .flatMap(define -> define.reactions().stream())
        .flatMap(reaction -> reaction.joins().stream())
        .map(CellProc.Join::resource)
        .collect(Collectors.toSet());
  }

  private static Set<CellProc> cells(CellProc place) {
    Set<CellProc> names = new HashSet<>();
    for (CellProc.Cell cell : all(CellProc.Cell.class, place).toList()) {
      names.add(cell.name());
      names.addAll(cells(cell.membrane()));
      names.addAll(cells(cell.plasm()));
    }
    return names;
  }

  private static <T> Stream<T> all(Class<T> kind, CellProc place) {
    return place instanceof CellProc.Parallel parallel
        ? parallel.items().stream().flatMap(item -> all(kind, item))
        : Stream.of(place).filter(kind::isInstance).map(kind::cast);
  }
}
