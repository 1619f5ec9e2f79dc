package dev.reduct.session.parse;

import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;

/** The parts of Rast that {@code .sess} leaves out, and the signs by which they are known. */
enum Omission {
  REFINEMENTS("arithmetic refinements"),
  POTENTIALS("potentials"),
  TIME("temporal types");

  private final String words;

  Omission(String words) {
    this.words = words;
  }

  /** Rejects {@code |{n}> A}, {@code <{n}| A}, {@code ()A}, {@code []A} and {@code <>A}. */
  static void rejectModality(Tokens tokens) {
    Token next = tokens.peek(1);
    POTENTIALS.rejectIf(tokens.at("|") && (next.is("{") || next.is(">")), tokens);
    POTENTIALS.rejectIf(tokens.at("<") && (next.is("{") || next.is("|")), tokens);
    TIME.rejectIf(tokens.at("(") && (next.is("{") || next.is(")")), tokens);
    TIME.rejectIf((tokens.at("[") && next.is("]")) || (tokens.at("<") && next.is(">")), tokens);
    boolean isStray = tokens.peek().kind() == Token.Kind.INVALID;
    TIME.rejectIf(isStray && tokens.span(tokens.peek()).text().equals("`"), tokens);
  }

  /** Rejects a word that turned out to be no channel, if it starts an action of Rast. */
  static void rejectAction(Span word) {
    switch (word.text()) {
      case "assert", "assume", "impossible" -> throw REFINEMENTS.at(word);
      case "work", "pay", "get" -> throw POTENTIALS.at(word);
      case "delay", "tick", "when", "now" -> throw TIME.at(word);
      default -> {}
    }
  }

  void rejectIf(boolean startsHere, Tokens tokens) {
    if (startsHere) {
      throw at(tokens.span(tokens.peek()));
    }
  }

  private Rejection at(Span place) {
    return new Rejection(
        Report.of("unsupported", place, "Rast's " + words + " are not supported")
            .withNote("`.sess` is Rast without refinements, potentials and time"));
  }
}
