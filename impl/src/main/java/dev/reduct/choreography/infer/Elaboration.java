package dev.reduct.choreography.infer;

import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyProgram;
import dev.reduct.choreography.internal.Results;
import dev.reduct.choreography.parse.ChoreographyParser;
import dev.reduct.choreography.parse.Raw;
import dev.reduct.choreography.parse.Statement;
import dev.reduct.source.Source;
import java.util.List;

/** Reads text into choreographies that carry their types. */
public final class Elaboration {
  private Elaboration() {}

  public static Choreography choreography(Source source) {
    Raw raw = ChoreographyParser.choreography(source);
    ChoreographyInference inference = new ChoreographyInference();
    Inferred<Choreography> whole = inference.infer(Scope.ofBuiltins(inference.shapes), raw);
    inference.finish();
    return whole.build();
  }

  public static ChoreographyProgram program(Source source) {
    List<Statement> statements = ChoreographyParser.file(source);
    ChoreographyInference inference = new ChoreographyInference();
    Shapes shapes = inference.shapes;
    Block block = new Block(inference, Scope.ofBuiltins(shapes), statements, source.span(0, 0));
    Inferred<Choreography> whole = block.asFile();
    inference.finish();
    List<ChoreographyProgram.Definition> definitions =
        block.defined().stream()
            .map(it -> new ChoreographyProgram.Definition(it.name(), shapes.type(it.type())))
            .toList();
    return new Results.Program(whole.build(), shapes.named(), definitions);
  }
}
