package dev.reduct.conformance;

import static dev.reduct.source.Diagnostics.orThrow;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.choreography.ChoreographyProgram;
import dev.reduct.source.Diagnostic;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import io.vavr.control.Either;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code .pir} takes from the Pirouette compiler: variants, imports and a library. */
class ChoreographyFilesTest {
  private static final String LIGHT = "type light := Red | Amber | Green | Off; ";

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '#',
      textBlock =
          """
          type t := one : t; main := A.(match one with one -> 1)                     ==> A = 1
          type t := | P : t; | Q : int, t;; main := A.(match Q 2 with Q n -> n | P -> 0) ==> A = 2
          type t := P | Q; main := A.(P :: t = P, Q :: [] = [Q], (P : t) = Q)        ==> A = (true, (true, false))
          type t := P | Q; f A.x := A.(match x with P -> 1 | Q -> 2); type t := int; main := f A.Q ==> A = 2
          P := A.1; main := (let type t := P | Q in A.(P = Q), P), P                 ==> A = ((false, 1), 1)
          type t := P | Q; X := Q; main := match X with P -> B.1 ~> A | Q -> B.2 ~> A ==> A = 2
          type t := P | Q | R; f X := match X with Q -> A.1 | _ -> A.2; B.b := B.1; main := f R ==> A = 2
          type t := P | Q : int : t; main := match A.(Q 3) with P -> A.0 | Q n -> A.n ==> A = 3
          type t := P | Q; main := A.(match Q with P -> match P with P -> 1 | _ -> 2 | Q -> 3) ==> A = 3
          type t := P : int, unit, list int : t; main := A.(match P 1 () [] with P n _ _ -> n) ==> A = 1
          type c := R | G; main := match A.G with A.R -> A.1; A.G -> A.2; ==> A = 2
          foreign type File; foreign f : File -> unit := "f"; import := A.1; main := import ==> A = 1
          foreign c : string -> string -> string := "String.cat"; main := A.(c "a" (cat "b" "c")) ==> A = "abc"
          foreign p : int -> unit := "@Stdlib:print_int"; _ := A.(p 1, prerr_int 2)  ==> A> 12
          """)
  void aFileRunsTo(String file, String result) {
    assertThat(run(file)).isEqualTo(new Invocation(0, result + "\n", ""));
  }

  @Test
  void locationsAndSeedsThatAreCloseTossTheirOwnCoins() {
    for (String toss : List.of("L%d.(rand_bool ())", "A.(let _ = rand_init %d in rand_bool ())")) {
      String file =
          IntStream.range(0, 20)
              .mapToObj(toss::formatted)
              .collect(Collectors.joining(", ", "main := (", ")"));

      assertThat(run(file).out())
          .contains("true", "false")
          .isEqualTo(Invocation.onInput("run --syntax pir", file).out());
    }
  }

  @Test
  void aLastArmIsNotCopiedForEachConstructorThatItServes() {
    String arms = "match Off with Amber -> 0 | _ -> ".repeat(40);

    assertThat(run(LIGHT + "main := A.(" + arms + "1)").out()).isEqualTo("A = 1\n");
  }

  // The digests are those of RFC 1321.
  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '#',
      textBlock =
          """
          digest_convert_to_hex_string (digest_string "abc")           ==> "900150983cd24fb0d6963f7d28e17f72"
          digest_is_equal (digest_substring "xay" 1 1) (digest_convert_hex_string_to_digest "0cc175b9c0f1b6a831c399e269772661") ==> true
          digest_is_equal (digest_substring "😀a😀" 1 (length "a😀")) (digest_string "a😀") ==> true
          digest_convert_to_hex_string (digest_string (digest_string "abc")) ==> "af5da9f45af7a300e3aded972f8ff687"
          digest_compare (digest_string "a") (digest_string "abc")     ==> -1
          (filenm_concat_path "a" "b", filenm_concat_path "a/" "b")    ==> ("a/b", "a/b")
          (filenm_get_basename_from_path "/a/b//", filenm_get_basename_from_path "//") ==> ("b", "/")
          (filenm_get_dirname_from_path "/a//b/", filenm_get_dirname_from_path "a")    ==> ("/a", ".")
          (filenm_get_file_extension "a.b/.c", filenm_get_file_extension "a.b.c")      ==> ("", ".c")
          (filenm_remove_file_extension "a.b.c", filenm_chop_suffix "a.pir" "ir")      ==> ("a.b", "a.p")
          (filenm_is_relative_filepath "./a", filenm_is_implicit_filepath "./a")       ==> (true, false)
          length (filenm_quote_filename "it's")                        ==> 9
          let _ = rand_init 7 in let n = rand_bits () in let _ = rand_init 7 in (n = rand_bits (), n = rand_bits (), rand_int 1) ==> (true, (false, 0))
          """)
  void theLibraryComputes(String expression, String value) {
    assertThat(run("main := A.(" + expression + ")").out()).isEqualTo("A = " + value + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '#',
      textBlock =
          """
          main := A.(^^match Red with Red -> 1 | Off -> 2)             ==> missing-branch ==> no arm for `Amber`
          main := A.(match Red with Red -> 1 | ^^Red -> 2)             ==> duplicate-label ==> two arms for `Red`
          main := A.(match ^^1 with Red -> 1 | _ -> 2)                 ==> type-mismatch ==> has the type `int`
          main := match A.Red with A.Red -> () | ^^B.Off -> ()         ==> syntax ==> expected `A`
          main := ^^match A.Red with A.Red -> B.1 | _ -> B.2           ==> knowledge-of-choice ==> B acts
          type t := P | Q; main := A.(match Red with Red -> 1 | ^^P -> 2) ==> syntax ==> a constructor of `light`
          main := A.(match Red with ^^Ambre -> 1 | _ -> 2)             ==> syntax ==> did you mean `Amber`
          main := A.(match Red with Red -> 1 | ^^Ambre -> 2)           ==> syntax ==> did you mean `Amber`
          main := A.(match Red with Red -> 1 | other -> 2 ^^| _ -> 3)  ==> syntax ==> takes all the rest
          type t := P | Box : int : t; main := A.(match P with P -> 1 | ^^Bx n -> n) ==> syntax ==> a constructor of `t`
          type t := P | Q; main := match P with P -> () | Q -> () ^^| _ -> () ==> syntax ==> has its arm already
          type t := P : int, int : t; main := A.(P 1^^)                ==> syntax ==> argument 2 of 2 for `P`
          type t := P : int : t; main := A.(match P 1 with P ^^-> 1)   ==> syntax ==> argument 1 of 1 for `P`
          type t := P | ^^P                                            ==> duplicate-label ==> `P` occurs twice
          type t := P : ^^u                                            ==> syntax ==> must end in `: t`
          type t := Z : t | S : list ^^t : t                           ==> unsupported ==> cannot contain itself
          f ^^Red := ()                                                ==> syntax ==> names no variable
          main := ^^print_endline Bob."hi"                             ==> unbound ==> write `Bob.print_endline`
          main := (^^print_endline, ())                                ==> unbound ==> as in `A.print_endline`
          g X := ^^g                                                   ==> type-mismatch ==> would have to contain itself
          main := A.^^sys_get_cwd A.()                                 ==> unbound ==> asks of the system
          main := ^^A.exit A.3                                         ==> exit ==> A exits with status 3
          main := A.(^^rand_int 0)                                     ==> bad-argument ==> `rand_int`
          main := A.(^^digest_substring "a" 1 1)                       ==> bad-argument ==> `digest_substring`
          """)
  void aMistakeHasItsPlaceAndKind(String marked, String kind, String words) {
    assertThat(run(LIGHT + "\n" + marked.replace("^^", "")).err())
        .startsWith("<stdin>:2:%d: error[%s]".formatted(marked.indexOf("^^") + 1, kind))
        .contains(words);
  }

  @Test
  void aFileThatIsImportedTwiceIsReadOnce() {
    Map<String, String> files =
        Map.of(
            "a", "import \"b\"; import \"c\"; main := A.(x = Red)",
            "b", "import \"d\"; A.x := A.Red",
            "c", "import \"d\"",
            "d", LIGHT + "main := A.1");

    assertThat(orThrow(read(files)).definitions())
        .extracting(ChoreographyProgram.Definition::name)
        .containsExactly("main", "A.x", "main");
  }

  @Test
  void aCycleOfImportsIsAnErrorWhereItCloses() {
    Diagnostic error = read(Map.of("a", "import \"b\"", "b", "import \"a\"")).getLeft().first();

    assertThat(error.render())
        .startsWith("b:1:8: error[import-cycle]")
        .contains("a imports b imports a");
  }

  @Test
  void anErrorInAnImportedFileHidesNoneOfItsConstructors() {
    Map<String, String> files =
        Map.of(
            "a",
            "import \"b\";\nmain := A.(match Red with Red -> 1 | _ -> 2)",
            "b",
            LIGHT + "\nx := (;");

    assertThat(read(files).getLeft().render()).contains("b:2:7").doesNotContain("a:2");
  }

  @Test
  void theCommandReadsFilesButTheLibraryNoneUnasked(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("one.pir"), "One := A.1;");
    Path file = Files.writeString(folder.resolve("main.pir"), "import \"one.pir\"; main := One");
    Source source = Source.of(file.toString(), Files.readString(file));

    assertThat(Invocation.onFile("run", file).out()).isEqualTo("A = 1\n");
    assertThat(Reduct.choreographies().parseProgram(source).getLeft().first().kind())
        .isEqualTo("bad-import");
  }

  private static Either<Diagnostics, ChoreographyProgram> read(Map<String, String> files) {
    return Reduct.choreographies()
        .parseProgram(
            Source.of("a", files.get("a")), (importer, path) -> Source.of(path, files.get(path)));
  }

  private static Invocation run(String file) {
    return Invocation.onInput("run --projected --syntax pir", file);
  }
}
