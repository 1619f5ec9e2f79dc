package dev.reduct.conformance.semantics;

import static dev.reduct.conformance.semantics.Answers.accepted;
import static dev.reduct.conformance.semantics.Answers.assertRejected;
import static dev.reduct.conformance.semantics.Answers.shown;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.choreography.ChoreographyCalculus;
import dev.reduct.choreography.ChoreographyProgram;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import io.vavr.control.Either;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChoreographyInferenceTest {
  private static final ChoreographyCalculus PIROUETTE = Reduct.choreographies();

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '~',
      textBlock =
          """
          main := A.(uncons ["a"])                              ==> A.(unit + (string * list string))
          main := A.(-1, not true, 1 :: [], 1 = 2)              ==> A.(int * (bool * (list int * bool)))
          main := A.(left 1, right true, [])                    ==> A.((int + unit) * ((unit + bool) * list unit))
          main := A.(([] : list bool), fst (1, ""), snd (1, "")) ==> A.(list bool * (int * string))
          main := A.(let (x, (y, _)) = (1, ("", ())) in (y, x)) ==> A.(string * int)
          main := A.(match left 1 with right y => y; left x => x) ==> A.int
          main := (left A.1, right B.true)                      ==> (A.int + unit) * (unit + B.bool)
          main := (fst (A.1, B.2), snd (A.1, B.true))           ==> A.int * B.bool
          main := fun X => X                                    ==> unit -> unit
          main := fun X Y => let P := (((Y, ()), Y), ()) in let Q := ((X, X), X) in if A.true then X else P ==> ((unit * unit) * unit) * unit -> unit -[A]-> ((unit * unit) * unit) * unit
          main := fun (X : A.int) (Y, B.(u, v)) => B.(u + 1, not v) ==> A.int -> unit * B.(int * bool) -> B.(int * bool)
          main := fun A.() => C.1 ~> D; A.1                     ==> A.unit -[C, D]-> A.int
          main := fun () => C[L] ~> D, E; ()                    ==> unit -[C, D, E]-> unit
          main := (fun () => () : unit -[C]-> unit)             ==> unit -[C]-> unit
          main := A.string_cat                                  ==> A.string -> A.string -> A.string
          main := fun X Y => A.(X + length Y)                   ==> A.int -> A.string -> A.int
          main := match left A.1 with right Y => Y; left X => X ==> A.int
          main := match A.(right "") with A.right y => A.y; A.left x => A.x ==> A.string
          main := A.1; other := B.2                             ==> A.int
          other := B.2                                          ==> unit
          // nothing                                            ==> unit
          F : A.int -> A.int; F X := X; main := F               ==> A.int -> A.int
          G X := F X; F : A.int -> B.int; F X := X ~> B; main := G ==> A.int -> B.int
          X : A.(list int); X := A.[]; main := X                ==> A.(list int)
          A.f X := X ~> B; main := A.f A.1                      ==> B.int
          type n := int * bool; type t := A.n + unit; main := fun (X : t) => () ==> A.(int * bool) + unit -> unit
          type u := unit * unit; main := fun (X : u) (Y : A.u) => () ==> unit * unit -> A.(unit * unit) -> unit
          type l := list int + int; main := fun (X : A.l) => () ==> A.(list int + int) -> unit
          type f := unit -> unit; F : f; F X := C.1; X; G : f; G X := X; main := (F, G) ==> (unit -[C]-> unit) * (unit -> unit)
          type n := A.int; foreign h : n -> B.(list bool) -> n * string := "h"; main := C.h ==> C.int -> C.(list bool) -> C.(int * string)
          type h := int -> int; foreign f : h := "f"; main := A.f ==> ill-formed-type
          x := A.1; A.x := A.true; main := A.x                  ==> A.bool
          A.x := A.true; x := A.1; main := A.x                  ==> A.int
          A.x := A.true; foreign x : int -> int := "x"; main := A.x ==> A.int -> A.int
          foreign x : int -> int := "x"; x := A.true; main := A.x ==> A.bool
          A.f X := A.1; f X := B.1; main := A.f ()              ==> A.int
          f X := B.1; A.g := A.1; A.f := A.true; main := A.f    ==> A.bool
          """)
  void theTypeIsTheLeastThatTheRulesAllow(String text, String expected) {
    assertThat(shown(parse(text).flatMap(it -> PIROUETTE.check(it.choreography()))))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '~',
      textBlock =
          """
          main := A.(1 + true)                     ==> :1:16: error[type-mismatch]: this has the type `bool`, but `int` is needed … ^^^^ this has type bool
          main := A.([1, ""])                      ==> the type `string`, but `int` is needed …
          main := A.(1 : bool)                     ==> the type `int`, but `bool` is needed …
          main := (A.1 : B.int)                    ==> the type `A.int`, but `B.int` is needed …
          main := A.(fst 1)                        ==> the type `int`, but `_ * _` is needed …
          main := A.(match 1 with left x => x; right y => y) ==> but `_ + _` is needed …
          main := A.(match left 1 with left x => x; right y => "") ==> the type `string`, but `int` is needed …
          main := match left () with left X => A.1; right Y => B.1 ==> the type `B.int`, but `A.int` is needed …
          main := match A.1 with left X => X; right Y => Y ==> the type `A.int`, but `_ + _` is needed …
          main := match A.(left 1) with A.left x => (); B.right y => () ==> the type `B.(int + _)`, but `A.(int + _)` is needed …
          main := match left A.1 with left () => (); right Y => () ==> the type `unit`, but `A.int` is needed …
          main := fun (() : A.int) => ()           ==> the type `unit`, but `A.int` is needed …
          main := (A.([[1]], left (1, 2)) : unit)  ==> `A.(list (list int) * ((int * int) + _))` …
          main := (fun (F : (unit -> unit) * unit -> unit) => () : unit) ==> `((unit -> unit) * unit -> unit) -> unit` …
          main := (A.[[[[[[[1]]]]]]] : unit)       ==> `A.(list (list (list (list (list (...))))))` …
          main := (fun () () () () () () () => () : unit) ==> `unit -> unit -> unit -> unit -> unit -> unit -> ...` …
          main := fun X => X X                     ==> note: a type cannot contain itself
          main := fun X => let Y := (X, ()) in let Z := ((Y, X), Y) in if A.true then (((), Z), ()) else X ==> note: a type cannot contain itself
          main := fun X Y => let P := (((X, ()), ()), ()) in if A.true then X else Y; if A.true then Y else P ==> note: a type cannot contain itself
          F X := X; F : A.int                      ==> no definition of `F` follows this signature …
          G X := F X; F : A.int -> typo; F X := X  ==> error[unbound] …
          main := fun X => (X ~> A) ~> A           ==> :1:21: error[ambiguous-location] …
          main := fun X => if X then A[L] ~> A; () else () ==> ambiguous-location] …
          main := fun X => if A.true then ((X, ()), ()) else X ==> note: a type cannot contain itself
          X : A.int; X := A.true                   ==> the type `A.bool`, but `A.int` is needed …
          (A.(x : int)) := A.1; A.y : A.int; A.(y : bool) := A.true ==> the type `A.bool`, but `A.int` is needed …
          F : A.int; F X := X                      ==> the type `_ -> _`, but `A.int` is needed …
          G X := F A.true; F : A.int -> unit; F X := () ==> :1:10: error[type-mismatch] …
          G X := A.(1 + true); F : typo; F X := () ==> error[type-mismatch] …
          F : A.int                                ==> unbound]: no definition of `F` follows this signature …
          F := A.1; F : A.int                      ==> no definition of `F` follows this signature …
          F : A.int; F : A.int; F := A.1           ==> :1:12: error[duplicate-name] …
          F X := X; F Y := Y                       ==> :1:11: error[duplicate-name] …
          main := fun A.x B.x A.x => ()            ==> :1:23: error[duplicate-name] …
          price := A.1; main := prize              ==> error[unbound] … did you mean `price`?
          type money := int; main := (A.1 : A.mony) ==> error[unbound] … did you mean `money`?
          B.x := B.1; main := A.x                  ==> unbound]: there is no variable `x` at A …
          X := B.1; main := A.(X + 1)              ==> the type `B.int`, but `A._` is needed …
          main := A.(1 2)                          ==> only a host function can be called inside a local expression …
          main := A.(string_cat "a")               ==> `string_cat : string -> string -> string` needs all its arguments … this gives 1
          main := A.(length, 1)                    ==> needs all its arguments … this gives 0
          main := (A.1 : int)                      ==> ill-formed-type]: `int` is a local type, and needs a location …
          main := (A.[] : list int)                ==> `list int` is a local type …
          main := A.(1 : A.int)                    ==> `A.int` is the type of a choreography, but a local type is needed …
          type n := int; main := (A.1 : n)         ==> `n` is a local type …
          type t := int * A.int                    ==> `A.int` is the type of a choreography …
          type t := A.int + int                    ==> `int` is a local type …
          type t := A.(B.int)                      ==> is the type of a choreography …
          type t := list A.int                     ==> `A.int` is the type of a choreography …
          type t := unit -> int                    ==> `int` is a local type …
          foreign f : int := "f"                   ==> a `foreign` must be a function …
          foreign f : (int -> int) -> int := "f"   ==> is a function, which a host function can neither take nor hold …
          main := fun X => X ~> B                  ==> ambiguous-location] … help: write its type, as in `(X : A.bool)`
          main := fun X Y => if (Y ~> A; X) then () else () ==> :1:20: error[ambiguous-location] …
          main := A.1 ~> A                         ==> self-send]: A cannot send to itself …
          main := B[L] ~> B; ()                    ==> self-send]: B cannot send to itself …
          main := fun X => if X then A.1 ~> A else A.2 ==> ambiguous-location] …
          """)
  void aFaultIsExplainedInTheUsersWords(String text, String excerpts) {
    assertRejected(parse(text), excerpts);
  }

  @Test
  void aFileHasTheLocationsThatItNamesOutsideUnusedAbbreviations() {
    assertThat(accepted(parse("type t := Z.int; B.f X := X; main := A.1")).locations())
        .hasToString("[A, B]");
  }

  @Test
  void aFileListsItsDefinitions() {
    assertThat(
            accepted(parse("(X : A.int) := A.1; B.y := B.true; (P, Q) := (X, X); F () := X"))
                .definitions())
        .map(it -> it.name() + " : " + it.type())
        .containsExactly("X : A.int", "B.y : B.bool", "F : unit -> A.int");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '~',
      textBlock =
          """
          fun (P, Q) => Q          ==> fun X => let P := fst X in let Q := snd X in Q
          fun A.x => A.x           ==> fun X => let A.x := X in A.x
          let A.(a, b) := A.(1, 2) in A.b ==> let A.x := A.(1, 2) in let A.a := A.(fst x) in let A.b := A.(snd x) in A.b
          fun X Y => A.(Y - X)     ==> fun X Y => let A.y := Y in let A.x := X in A.(y - x)
          A.string_cat             ==> fun A.a A.b => A.(string_cat a b)
          A[L] ~> B, C; ()         ==> A[L] ~> B; A[L] ~> C; ()
          A.[1, 2]                 ==> A.(1 :: 2 :: [])
          let x := A.1 in A.x      ==> let x := A.1 in let A.y := x in A.y
          let A.f X := X; f := A.1 in A.f ==> let G X := X; f := A.1 in let A.y := f in A.y
          """)
  void sugarMeansWhatItStandsFor(String sugar, String meaning) {
    assertThat(accepted(PIROUETTE.parse(sugar))).isEqualTo(accepted(PIROUETTE.parse(meaning)));
  }

  private static Either<Diagnostics, ChoreographyProgram> parse(String text) {
    return PIROUETTE.parseProgram(Source.of("t.pir", text));
  }
}
