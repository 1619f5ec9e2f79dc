package dev.reduct.json;

import static dev.reduct.dsl.Terms.term;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.cell.CellProgram;
import dev.reduct.core.Term;
import dev.reduct.session.ProcDef;
import dev.reduct.session.SessionProgram;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BadDocumentsTest {
  private static final JsonFormat<Term> TERMS = JsonFormat.of(Term.class);
  private static final int MUTANTS = Boolean.getBoolean("reduct.slow") ? 500 : 100;

  @Test
  void aDiagnosticNamesTheFileAndThePlace() {
    String json = TERMS.write(term("f x")).replace("argument", "argumnet").replace("\n", "\r\n");

    assertThat(TERMS.read(Source.of("call.json", json)).getLeft().render())
        .startsWith(
            "call.json:5:5: error[invalid-tree]: `argumnet` is no member of Term.App; did you mean `argument`?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      ~~                                | 1:1: error[syntax]: this is not JSON: the text is empty
      {'a': [1                          | 1:9: error[syntax]: this is not JSON: unexpected end-of-input: expected close marker for Array
      {'a': 1]                          | 1:8: error[syntax]: this is not JSON: unexpected close marker ']': expected '}'
      [NaN]                             | 1:5: error[syntax]: this is not JSON: non-standard token 'NaN'
      {} {}                             | 1:4: error[syntax]: this is not JSON: more follows the document
      []                                | 1:1: error[invalid-tree]: this is no stored syntax: it lacks `"format": "reduct"`
      {'format': 'reduct', 'version': 2} | 1:33: error[unsupported-version]: this is version 2 of the format, but this release of Reduct reads version 1
      {'format': 'reduct', 'version': 1} | 1:1: error[invalid-tree]: a document needs the member `shared`
      """)
  void aBadTextHasItsDiagnostic(String text, String firstLine) {
    assertThat(TERMS.read(text.replace('\'', '"')).getLeft().render().lines())
        .first()
        .isEqualTo("<json>:" + firstLine);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      ~~                                          | {'ref': 0}  | there is no shared part 0
      {'case': 'Term.Fix', 'operand': {'ref': 0}} | {'ref': 0}  | may refer only to earlier ones
      {'case': 'Term.Fix', 'operand': {'ref': 1}}, {'case': 'Term.Fail'} | {'case': 'Term.App', 'function': {'ref': 0}, 'argument': {'ref': 1}} | may refer only to earlier ones
      {'case': 'Term.Fail'} | {'case': 'Term.Fail'}             | nothing refers to the shared part 0
      {'case': 'Type.Top'}  | {'ref': 0}                        | `Type.Top` is no case of Term
      {'case': 'Term.Fail'} | {'ref': -1}                       | expected a whole number
      ~~ | {'case': 'java.lang.Thread'}                         | is no case of Term
      ~~ | {'case': 'Term.Fail', 'case': 'Term.Fail'}           | the member `case` is repeated
      ~~ | {'case': 'Term.Fix', 'operand': null}                | but found `null`
      ~~ | {'case': 'Term.Var', 'index': 0}                     | leads past all binders
      ~~ | {'case': 'Term.NatLit', 'value': 1.5}                | expected a whole number
      ~~ | {'case': 'Term.FloatLit', 'value': 1e999}            | out of range
      ~~ | {'case': 'Term.Loc', 'index': 4294967296}            | out of range
      """)
  void aBadTreeHasItsDiagnostic(String shared, String root, String reason) {
    assertThat(TERMS.read(document(shared, root)).getLeft().first().message()).contains(reason);
  }

  @Test
  void aSharedPartMustBeWellScopedInEachOfItsPlaces() {
    String use = "{'case': 'Term.Fix', 'operand': {'case': 'Term.Var', 'index': 0}}";
    String good = "{'case': 'Term.Let', 'subject': %s, 'body': {'hint': 'x', 'body': {'ref': 0}}}";
    String wrongSort =
        "{'case': 'Term.TypeLam', 'bound': {'case': 'Type.Top'}, 'isInserted': false, 'body': {'hint': 'X', 'body': {'ref': 0}}}";

    assertThat(TERMS.read(document(use, good.formatted("{'case': 'Term.Fail'}"))).get())
        .isEqualTo(term("let x = error in fix x"));
    assertThat(TERMS.read(document(use, good.formatted(wrongSort))).getLeft().render())
        .contains("the sort Type, not Term");
    assertThat(TERMS.read(document(use, good.formatted("{'ref': 0}"))).getLeft().render())
        .contains("past all binders");
  }

  @Test
  void aRootThatItsFactoryTurnsIntoAnotherCaseIsRefused() {
    String json =
        document("", "{'case': 'Term.Succ', 'operand': {'case': 'Term.NatLit', 'value': 1}}");

    assertThat(TERMS.read(json).get()).isEqualTo(term("2"));
    assertThat(JsonFormat.of(Term.Succ.class).read(json).getLeft().first().message())
        .isEqualTo("its factory turns this into another case than Succ");
  }

  /** Each line changes a kept document in one place, to what the API would refuse. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      core | 'label': 'b'                     | 'label': 'a'                  | the label `a` is repeated
      core | NatLit', 'value': 1              | NatLit', 'value': -1          | cannot be negative
      core | Loc', 'index': 0                 | Loc', 'index': -1             | locations count from 0
      core | 'generation': 0                  | 'generation': -1              | generations count from 0
      core | 'hints': [], 'body'              | 'hints': ['z'], 'body'        | the pattern has 0 variables
      core | 'hints': ['m', 'r']              | 'hints': ['r']                | must bind two variables
      session | 'label': 'l'                  | 'label': 'a b'                | cannot be written as a label
      session | 'label': 'n', 'next': {'case': 'Proc | 'label': '', 'next': {'case': 'Proc | cannot be written as a label
      session | Exec', 'name': 'f'            | Exec', 'name': 'case'         | cannot be written as a name
      session | 'sorts': ['NAT']              | 'sorts': []                   | give one sort for each value
      session | NatLit', 'value': 1           | NatLit', 'value': -1          | a Nat is not negative
      process | ProcDef', 'name': 'f'         | ProcDef', 'name': 'g'         | does not declare `g`
      choreography | 'location': 'A'          | 'location': 'a b'             | cannot name a location
      choreography | 'hints': ['loop']        | 'hints': ['a', 'loop']        | a name for each
      choreography | 'key': 'STOP'            | 'key': 'GO'                   | the key `GO` is repeated
      cell | 'name': 'out'                    | 'name': 'a'                   | `a` is declared already
      own | 'times': 2                        | 'times': -2                   | times must not be negative
      own | 'times': 2, 'body': {'case': 'Use', 'index': 0} | 'times': 2, 'body': {'case': 'Use', 'index': 1} | uses its argument
      own | 'sorted': [1, 2]                  | 'sorted': [1, 1]              | element of the set is repeated
      own | 'tiny': -1                        | 'tiny': 128                   | out of range
      own | 'constant': 'E'                   | 'constant': 'e'               | `e` is no constant of Constant
      """)
  void noDocumentBuildsWhatTheApiWouldRefuse(
      String name, String old, String changed, String reason) {
    Sample<?> sample =
        SAMPLES.stream().filter(it -> it.name().equals(name)).findFirst().orElseThrow();
    String json =
        sample
            .stored()
            .replaceAll("\\s+", " ")
            .replace(old.replace('\'', '"'), changed.replace('\'', '"'));

    assertThat(sample.format().read(json).getLeft().first().message()).contains(reason);
  }

  @ParameterizedTest
  @MethodSource("dev.reduct.json.Sample#all")
  <T> void aMangledDocumentGivesADiagnosticOrAValueThatCanBeUsed(Sample<T> sample) {
    Random random = new Random(6);
    String stored = sample.stored();
    List<Json> places = new ArrayList<>(List.of(JsonInput.parse(Source.of("a.json", stored))));
    for (int i = 0; i < places.size(); i++) {
      places.addAll(places.get(i).items);
    }
    for (int i = 0; i < MUTANTS; i++) {
      Either<Diagnostics, T> result = sample.format().read(mangled(stored, places, random));
      if (result.isLeft()) {
        assertThat(result.getLeft().first().span()).isNotEmpty();
        // The reader reports any exception, so this is how a slip of its own would show.
        assertThat(result.getLeft().first().message())
            .doesNotContain("java.", "dev.reduct", "out of bounds", "constructor");
      } else {
        String again = sample.format().write(result.get());
        assertThat(sample.format().read(again).get()).isEqualTo(result.get());
        check(result.get());
      }
    }
  }

  private static void check(Object value) {
    switch (value) {
      case Sample.Core it -> it.terms().forEach(Reduct.core()::check);
      case SessionProgram it -> Reduct.sessions().check(it);
      case ProcDef it -> Reduct.sessions().check(it);
      case Sample.Located it -> {
        it.choreographies().forEach(Reduct.choreographies()::check);
        it.behaviours().forEach(Reduct.choreographies()::check);
      }
      case CellProgram it -> Reduct.cells().check(it);
      default -> Own.SYNTAX.rewrite((Own.Expr) value, it -> it);
    }
  }

  /** Mostly puts one part in place of another of its kind, which gets past the parser. */
  private static String mangled(String text, List<Json> places, Random random) {
    Json old = places.get(random.nextInt(places.size()));
    List<Json> alike = places.stream().filter(it -> it.kind == old.kind).toList();
    List<Json> donors = random.nextInt(5) == 0 ? places : alike;
    Json donor = donors.get(random.nextInt(donors.size()));
    int end = random.nextInt(10) == 0 ? random.nextInt(donor.start, donor.end) : donor.end;
    return text.substring(0, old.start)
        + text.substring(donor.start, end)
        + text.substring(old.end);
  }

  private static final List<Sample<?>> SAMPLES = Sample.all();

  private static String document(String shared, String root) {
    return "{'format': 'reduct', 'version': 1, 'shared': [%s], 'root': %s}"
        .formatted(shared, root)
        .replace('\'', '"');
  }
}
