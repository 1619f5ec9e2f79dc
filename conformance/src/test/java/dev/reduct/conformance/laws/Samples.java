package dev.reduct.conformance.laws;

import static dev.reduct.conformance.laws.Laws.TRIALS;
import static dev.reduct.dsl.Terms.term;

import dev.reduct.Reduct;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellProgram;
import dev.reduct.cell.CellType;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.Network;
import dev.reduct.choreography.Part;
import dev.reduct.core.Calculus;
import dev.reduct.core.Program;
import dev.reduct.core.RunOptions;
import dev.reduct.core.Term;
import dev.reduct.metatheory.CellGenerator;
import dev.reduct.metatheory.ChoreographyGenerator;
import dev.reduct.metatheory.ProcGenerator;
import dev.reduct.metatheory.TermGenerator;
import dev.reduct.session.ProcDef;
import dev.reduct.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Generated syntax of the four languages, and the cases that no generator makes. */
final class Samples {
  private Samples() {}

  static List<Object> ofAllLanguages() {
    return List.of(core(), sessions(), choreographies(), cells());
  }

  private static List<Object> core() {
    Calculus core = Reduct.core();
    List<Object> samples = new ArrayList<>();
    for (Term term : some(TermGenerator.wellTyped(core).stream(TRIALS.seed()))) {
      samples.addAll(List.of(term, Laws.runnable(core, term)));
    }
    Program program = core.parseProgram(Source.of("a.f", "P X = {X, A}; a = 0;")).get();
    Calculus defined = program.run(RunOptions.DEFAULT, line -> {}).get();
    samples.add(defined.parse("{a, inert[P Bot]}").get());
    samples.add(core.evaluator().steps(term("ref 0")).toList().getLast().after());
    samples.add(Laws.runnable(core, term("(lambda x. x) as All X. X -> X")));
    return samples;
  }

  private static List<Object> sessions() {
    List<Object> samples = new ArrayList<>();
    for (ProcDef process : some(ProcGenerator.wellTyped().stream(TRIALS.seed()))) {
      samples.addAll(List.of(process.body(), process.uses(), process.provides()));
    }
    return samples;
  }

  private static List<Object> choreographies() {
    List<Object> samples = new ArrayList<>();
    for (Choreography it : some(ChoreographyGenerator.projectable().stream(TRIALS.seed()))) {
      Network network = Reduct.choreographies().project(it).get();
      samples.addAll(List.of(it, network.locations().stream().map(network::at).toList()));
    }
    Part data = Part.Data.of(Local.BoolLit.of(true));
    samples.add(
        Part.Pair.of(
            Part.Left.of(data), Part.Right.of(Part.Pair.of(Part.Unit.of(), Part.Opaque.of()))));
    return samples;
  }

  private static List<Object> cells() {
    List<Object> samples = new ArrayList<>();
    for (CellProgram program : some(CellGenerator.wellTyped().stream(TRIALS.seed()))) {
      samples.add(program.process());
    }
    CellType cells =
        CellType.Cells.of(
            List.of(CellType.Named.of(CellProc.Ref.of("a")), CellType.CellsVar.of("r")));
    samples.add(
        CellType.Product.of(
            List.of(cells, CellType.Bool.of(), CellType.Text.of(), CellType.Var.of("t"))));
    samples.add(
        CellProc.Unary.of(
            CellProc.Prefix.SHOW,
            CellProc.Tuple.of(List.of(CellProc.BoolLit.of(true), CellProc.StringLit.of("s")))));
    return samples;
  }

  private static <T> List<T> some(Stream<T> generated) {
    return generated.limit(TRIALS.count()).toList();
  }
}
