package dev.reduct.choreography.infer;

import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyProgram;
import dev.reduct.choreography.internal.Results;
import dev.reduct.choreography.parse.ChoreographyParser;
import dev.reduct.choreography.parse.Raw;
import dev.reduct.choreography.parse.Statement;
import dev.reduct.meter.Watch;
import dev.reduct.source.Resolver;
import dev.reduct.source.Source;
import java.util.List;
import java.util.function.BiFunction;

/** Reads text into choreographies that carry their types. */
public final class Elaboration {
  private record Pass<T>(ChoreographyInference inference, T result) {}

  private record File(Inferred<Choreography> whole, List<Block.Defined> defined) {}

  private Elaboration() {}

  public static Choreography choreography(Source source) {
    Watch watch = new Watch("checking", source.span(0, 0));
    Raw<Choreography> raw = ChoreographyParser.choreography(source);
    return solved(
            watch, (inference, scope) -> inference.attempt(raw, () -> inference.infer(scope, raw)))
        .result()
        .build();
  }

  public static ChoreographyProgram program(Source source, Resolver resolver) {
    Watch watch = new Watch("checking", source.span(0, 0));
    List<Statement> statements = ChoreographyParser.file(source, resolver);
    Pass<File> pass =
        solved(
            watch,
            (inference, scope) -> {
              Block block = new Block(inference, scope, statements, source.span(0, 0));
              return new File(block.asFile(), block.defined());
            });
    PartialTypes partials = pass.inference().partials;
    List<ChoreographyProgram.Definition> definitions =
        pass.result().defined().stream()
            .<ChoreographyProgram.Definition>map(
                it -> new Results.Definition(it.name(), partials.type(it.type())))
            .toList();
    return new Results.Program(pass.result().whole().build(), partials.named(), definitions);
  }

  private static <T> Pass<T> solved(Watch watch, BiFunction<ChoreographyInference, Scope, T> work) {
    Pass<T> pass =
        Salvage.infer(
            salvage -> {
              ChoreographyInference inference = new ChoreographyInference(salvage, watch);
              return new Pass<>(
                  inference, work.apply(inference, Scope.ofBuiltins(inference.partials)));
            });
    pass.inference().finish();
    return pass;
  }
}
