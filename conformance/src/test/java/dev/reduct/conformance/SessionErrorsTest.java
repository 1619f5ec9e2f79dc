package dev.reduct.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SessionErrorsTest {
  private static final String PRELUDE =
      """
      type bin = +{b0 : bin, b1 : bin, e : 1}
      decl unit : . |- (u : 1)
      decl both : (a : 1) (b : 1) |- (u : 1)
      decl f : (x : 1) (k : 1 -o 1) (b : bin) |- (z : 1 * Nat ^ 1)
      """;

  /** A caret marks the place of the error. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          type t = ^^Nat2 -> 1                                        ==> syntax
          type t^^{n} = 1                                             ==> unsupported
          type t = bin^^{2}                                           ==> unsupported
          type t = ?^^n. 1                                            ==> unsupported
          type t = !^^{0 < 1}. 1                                      ==> unsupported
          type t = ^^<{2}| 1                                          ==> unsupported
          type t = +{l : ^^|> 1}                                      ==> unsupported
          type t = ^^() 1                                             ==> unsupported
          type t = ^^[] 1                                             ==> unsupported
          type t = ^^<> 1                                             ==> unsupported
          decl g : . ^^|{2}- (z : 1)                                  ==> unsupported
          proc z <- f x k b = ^^work {2} ; close z                    ==> unsupported
          proc z <- f x k b = let n = 1 < 2 ^^< 3 ; close z           ==> syntax
          proc z <- f x k b = let n = 1 + ^^not true ; close z        ==> syntax
          type t = ^^u  ^^type bin = 1                                ==> duplicate-name
          ^^type t[a][a] = 1                                          ==> duplicate-name
          ^^decl g : (x : 1) |- (x : 1)                               ==> duplicate-name
          ^^proc z <- f x x b = close z                               ==> duplicate-name
          type t = ^^t  type s = ^^u                                  ==> unbound
          eqtype ^^typo = bin                                         ==> unbound
          ^^exec g                                                    ==> unbound
          ^^proc z <- g = close z                                     ==> unbound
          proc z <- f x k b = send z x ; send z {^^n} ; close z       ==> unbound
          type t[a] = ^^a[1]                                          ==> arity
          type t = +{a : ^^bin[1]}                                    ==> arity
          ^^exec both                                                 ==> arity
          ^^proc z <- f x k = close z                                 ==> arity
          proc z <- f x k b = ^^y <- both x ; close z                 ==> arity
          ^^type id[a] = a                                            ==> not-contractive
          type s = t  ^^type t = u[1]  type u[a] = t                  ==> not-contractive
          proc z <- f x k b = case b ( e => close z | ^^e => close z ) ==> duplicate-label
          proc z <- f x k b = case b ( ^^b2 => close z )              ==> unknown-label
          proc z <- f x k b = ^^case b ( e => wait q ; close z )      ==> missing-branch
          proc z <- f x k b = ^^send k k ; close z                    ==> reused-channel
          proc z <- f x k b = send k x ; ^^wait x ; close z           ==> reused-channel
          proc z <- f x k b = ^^send z z ; close z                    ==> wrong-channel
          proc z <- f x k b = ^^y <- both x z ; close z               ==> wrong-channel
          proc z <- f x k b = ^^z <-> z                               ==> wrong-channel
          proc z <- f x k b = ^^x <- unit                             ==> wrong-channel
          proc z <- f x k b = ^^y <- unit                             ==> wrong-channel
          proc z <- f x k b = ^^y <-> x                               ==> wrong-channel
          proc z <- f x k b = wait x ; ^^x <-> k                      ==> wrong-channel
          proc z <- f x k b = ^^z <- unit ; close z                   ==> shadowed-channel
          proc z <- f x k b = ^^close x                               ==> wrong-direction
          proc z <- f x k b = ^^y <- recv z ; close z                 ==> wrong-direction
          proc z <- f x k b = ^^wait b ; close z                      ==> protocol-mismatch
          decl g[a] : (x : a) |- (z : 1)  proc z <- g[b] x = ^^wait x ; close z ==> protocol-mismatch
          proc z <- f x k b = send z x ; send z {1} ; ^^close z       ==> unused-channel
          proc z <- f x k b = ^^send z b ; close z                    ==> type-mismatch
          proc z <- f x k b = if 1 == ^^"1" then close z else close z ==> type-mismatch
          type c[a] = a -o 1  ^^eqtype c[+{l : 1}] <= c[+{l : 1, r : 1}] ==> type-mismatch
          ^^eqtype ![a]. ![b]. a <= ![a]. ![b]. b                     ==> type-mismatch
          ^^eqtype +{l : 1} = +{l : 1, r : 1}                         ==> type-mismatch
          type s[a] = ![b]. a * s[b]  type t = ![b]. b * t  ^^eqtype ![a]. s[a] = ![a]. t ==> type-mismatch
          type s[a] = a * s[a * a]  type t[a] = a * t[a * a]  ^^eqtype s[1] = t[1] ==> undecided
          type s[a] = ![b]. a * s[a * b]  type t[a] = ![b]. a * t[a * b]  ^^eqtype s[1] = t[1] ==> undecided
          decl g : . |- (z : ![a]. a -o ![a]. a)  proc z <- g = [a] <- recv z ; x <- recv z ; [a] <- recv z ; ^^z <-> x ==> type-mismatch
          """)
  void aMistakeHasItsKindAndPlace(String marked, String kind) {
    String text = marked.replace("^^", "");
    int column = text.length() - (marked.length() - marked.lastIndexOf("^^") - "^^".length()) + 1;

    assertThat(Invocation.onInput("check --syntax sess", PRELUDE + text).err())
        .contains(":5:" + column + ": error[" + kind + "]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "type c[a] = a -o 1  eqtype c[+{l : 1, r : 1}] <= c[+{l : 1}]",
        "type ghost[a] = +{more : ghost[a * a]}  eqtype ghost[1] = ghost[bin]",
        "type s = ![a]. a -o s  type t = ![b]. b -o ![c]. c -o t  eqtype s = t",
        "type list[a] = +{cons : a * list[a], nil : 1}  eqtype list[v] = +{nil : 1, cons : v * list[v]}",
        "type s[a] = ![b]. a * s[b]  type t[a] = ![b]. a * t[b]  eqtype s[1] = t[1]",
        "type Nat = 1  type t = Nat * Nat ^ Nat",
        "decl g : (x : +{}) (y : 1) |- (z : 1)  proc z ← g ← x, y = case x { }",
        "decl g : (n : 1) ⊢ (z : 1)  proc z <- g n = let n = 1 ; let o = n - 1 ; z <- n",
      })
  void theseAreWellTyped(String text) {
    assertThat(Invocation.onInput("check --syntax sess", PRELUDE + text).err()).isEmpty();
  }

  @Test
  void eachDeclarationAddsItsFirstFault() {
    String text = "proc u <- unit = u <- boht\nproc u <- both a b = u <- uint a\n";

    assertThat(Invocation.onInput("check --syntax sess", PRELUDE + text).err())
        .containsSubsequence(
            ":5:18: error[unbound]", ":6:22: error[unbound]", "did you mean `unit`?");
  }

  @Test
  void aReusedChannelShowsWhereThisBranchUsedItUp() {
    String text =
        """
        proc z <- f x k b =
          if true then wait x ; z <- g k b
          else send k x ;
               wait x ; close z
        decl g : (k : 1 -o 1) (b : bin) |- (z : 1 * Nat ^ 1)
        """;

    assertThat(Invocation.onInput("check --syntax sess", PRELUDE + text).err())
        .contains("`x` was already sent on `k`", "7 |   else send k x ;", "used up here");
  }
}
