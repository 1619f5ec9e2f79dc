package dev.reduct.session.program;

import dev.reduct.session.Proc;
import dev.reduct.session.SessionCalculus;
import dev.reduct.session.SessionProgram;
import dev.reduct.session.SessionSystem;
import dev.reduct.session.SessionType;
import dev.reduct.session.internal.DeclarationList;
import dev.reduct.session.parse.SessionParser;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import dev.reduct.source.internal.Rejection;
import io.vavr.control.Either;

/** The class behind {@link SessionCalculus}. */
public final class LinearCalculus implements SessionCalculus {
  @Override
  public Either<Diagnostics, Proc> parse(String text) {
    return Rejection.caught(() -> SessionParser.process(Source.of("<process>", text)));
  }

  @Override
  public Either<Diagnostics, SessionType> parseType(String text) {
    return Rejection.caught(() -> SessionParser.type(Source.of("<type>", text)));
  }

  @Override
  public Either<Diagnostics, SessionProgram> parseProgram(Source source) {
    return Rejection.caught(() -> SessionParser.program(source));
  }

  @Override
  public Either<Diagnostics, SessionSystem> check(SessionProgram program) {
    return Rejection.caught(() -> new CheckedProgram((DeclarationList) program));
  }
}
