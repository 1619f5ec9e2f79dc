package dev.reduct.ott;

import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.language.Language;
import dev.reduct.language.Phrase;
import dev.reduct.source.Diagnostic;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import io.vavr.control.Either;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Loads definitions that a test has as text. */
final class OttTexts {
  /** What a definition gets when it imports {@code lambda.ott}. */
  static final String LAMBDA =
      """
      metavar x, y ::= {{ lex alphanum }}
      indexvar i, n ::= {{ lex numeral }}
      grammar
      t :: t_ ::=
        | x :: :: var
        | \\ x : T . t :: :: lam (+ bind x in t +)
        | t1 t2 :: :: app
        | true :: :: true
        | false :: :: false
        | ( t ) :: S :: paren
        | [ t / x ] t' :: M :: subst
      v :: v_ ::=
        | \\ x : T . t :: :: lam
        | true :: :: true
        | false :: :: false
      T :: T_ ::=
        | Bool :: :: bool
        | T1 -> T2 :: :: arrow
      G :: G_ ::=
        | empty :: :: empty
        | G , x : T :: :: cons
      formula :: formula_ ::=
        | judgement :: :: judgement
        | x : T in G :: :: lookup
      subrules
        v <:: t
      defns
      J :: '' ::=

      defn
      G |- t : T :: :: typing :: T_ by

      x : T in G
      ---- :: Var
      G |- x : T

      G, x:T1 |- t : T2
      ---- :: Lam
      G |- \\x:T1. t : T1 -> T2

      G |- t1 : T1 -> T2
      G |- t2 : T1
      ---- :: App
      G |- t1 t2 : T2

      ---- :: True
      G |- true : Bool

      ---- :: False
      G |- false : Bool

      defn
      t --> t' :: :: step :: E_ by

      ---- :: Beta
      (\\x:T. t) v --> [v/x] t

      t1 --> t1'
      ---- :: Left
      t1 t2 --> t1' t2

      t2 --> t2'
      ---- :: Right
      v t2 --> v t2'

      """;

  private OttTexts() {}

  static Either<Diagnostics, Language> read(String text) {
    Map<String, String> files = Map.of("lambda.ott", LAMBDA, "test.ott", text);
    return Reduct.language(
        Source.of("test.ott", text),
        (importer, path) -> {
          if (!files.containsKey(path)) {
            throw new IOException("there is no such file");
          }
          return Source.of(path, files.get(path));
        });
  }

  static Language load(String text) {
    return orThrow(read(text));
  }

  /** Returns the kind of each error, and the text that it points at. */
  static List<String> errors(String text) {
    return places(read(text).getLeft().all());
  }

  static List<String> warnings(String text) {
    return places(load(text).warnings());
  }

  private static List<String> places(List<Diagnostic> all) {
    return all.stream().map(it -> it.kind() + " at " + it.span().get().text()).toList();
  }

  static Phrase phrase(Language language, String text) {
    return orThrow(language.parse(text));
  }

  static String answer(Language language, String judgment) {
    return orThrow(language.solve(phrase(language, judgment))).toString();
  }

  static String typeOf(Language language, String program) {
    return orThrow(language.typeOf(phrase(language, program))).toString();
  }

  static String run(Language language, String program) {
    return language.evaluate(phrase(language, program)).value().toString();
  }
}
