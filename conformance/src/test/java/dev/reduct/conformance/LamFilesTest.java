package dev.reduct.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ways in which people write {@code .lam}. In a row, {@code ~} is a line break. */
class LamFilesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (λa b → b) (fun c => c) (lambda d. d d)         | \\x0.x0 x0
          lambda fun fn                                   | lambda fun fn
          a {- b {- c -} ~ -}~b # c                       | a~b
          a; b;                                           | a~b
          f~  x                                           | f~x
          twice f x := f (f x); twice g y                 | g (g y)
          let i = \\x. x~let zero? = i i~zero? a          | a
          let i = \\x. x~let a = b in i a                 | b
          i = \\x. x~let k = \\x y. x~main = k a b         | a
          let rec end n = n end done in end (\\k s. k (\\k s. s)) | done
          let rec end n = n end done~end (\\k s. k (\\k s. s)) | done
          let rec = a in let rec f = rec in let f = f f in f | a a
          not p = if p a b; if p = p; not c               | c a b
          not p = if p a b~let if p = p~not c             | c a b
          f = a~let rec f n = n done f~f (\\k s. s (\\k s. k)) | done
          f = a~let rec f = b~let f = f c~f               | b c
          let a = x~    b y = y a~in b f                  | f x
          f x = let a = g~          x~        b = a~      in b~f c | g c
          where p = p~f = g where~h = f~where h           | g (\\x0.x0)
          f = \\x g x~g = \\y y~f a                       | a
          let k x y = x in k a b                          | a
          f = g~  a~  b~f c                               | g a b c
          f = g~  h = f a~h                               | g a
          x = a~y = x~x = f x~y x                         | a (f a)
          f = g a~g = h~f                                 | h a
          k = \\x. y~\\y. k y                             | \\x0.y
          id = \\x. x~(\\id. id) a                        | a
          end n = n end done~end (\\k s. k (\\k s. s))    | done
          e n = n o yes~o n = n e no~e (\\k s. k (\\k s. s)) | no
          one = \\f x. f x;~main = one a                  | \\x0.a x0
          main = a~b                                      | b
          if p then a else b = p a b~if (\\x y. y) _ c _ d | d
          (\\f\\x. f~x)~g~y                               | g y
          (\\x x y) f                                     | f y
          \\y let x = \\a y; z = \\b x z b; in z          | \\x0.\\x1.x0 x1
          \\x let x = \\a a (\\x x); in x                 | \\x0.\\x1.x1 (\\x2.x2)
          \\x let x = \\a a x in x (\\r \\s s)            | \\x0.\\x1.x1
          i = \\x x~i a~i b                               | a~b
          """)
  void aFileHasTheseNormalForms(String file, String forms) {
    Invocation answer = run("run", file);

    assertThat(answer.err()).isEmpty();
    assertThat(answer.out().lines()).containsExactly(forms.split("~", -1));
  }

  @Test
  void aFileOfDefinitionsMayEndInALet() {
    assertThat(run("run", "i = \\x. x~let k = \\x y. x")).isEqualTo(new Invocation(0, "", ""));
  }

  @Test
  void aDefinitionCostsNoBeta() {
    assertThat(run("trace", "i = \\x. x~i a")).isEqualTo(run("trace", "(\\x. x) a"));
  }

  @Test
  void withoutDotsOnlyALetThatUsesItselfGetsACombinator() {
    assertThat(run("check", "let i = \\x x; w = w in i"))
        .isEqualTo(
            run("check", "(\\i. (\\w. i) ((\\f. (\\x. x x) (\\x. f (x x))) (\\w. w))) (\\x. x)"));
  }

  @Test
  void aLongChainOfDefinitionsExpandsInEitherOrder() {
    List<String> links =
        IntStream.range(0, 2_000).mapToObj(i -> "a%d = f a%d~".formatted(i, i + 1)).toList();
    for (List<String> order : List.of(links, links.reversed())) {
      String out = run("check", order.stream().collect(Collectors.joining("", "", "a0"))).out();

      assertThat(out).isEqualTo("f (".repeat(1_999) + "f a2000" + ")".repeat(1_999) + "\n");
    }
  }

  @Test
  void theReplKeepsDefinitionsAndWaitsForAnIn() {
    String entries = "i = \\x. x\nlet a = b;\nc = a\nin i c\n";
    Invocation answer =
        Invocation.of(List.of("repl", "--syntax", "lam"), entries.getBytes(StandardCharsets.UTF_8));

    assertThat(answer.out().lines()).containsExactly("b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          let f = \\n. f f in a     | 0 | 1:13: warning[free-variable]: `f` | `let` is not recursive
          a~if p then a else b~if   | 0 | 2:1: warning[free-variable]: `if` | write `p a b`
          \\x y. x~\\z z            | 1 | 1:5: error[syntax]                | this lambda has no dot
          \\x y. x~\\z:T. z         | 1 | 2:3: error[syntax]                | the character `:`
          f = if p a b~g = f        | 0 | 1:5: warning[free-variable]: `if` | write `p a b`
          i a~i b~i x = x~i = c     | 0 | 1:1: warning[free-variable]: `i`  | comes later
          let rec e = o; o = e in e | 0 | 1:13: warning[free-variable]: `o` | binding comes later
          two = \\f x f (f x)        | 0 | 1:10: warning[free-variable]: `x` | just one parameter
          f = g~  where g = a~f     | 1 | 2:3: error[syntax]                | there is no `where`
          f = g where~  g y = y~f   | 1 | 1:7: error[syntax]                | there is no `where`
          f = (a~g = b              | 1 | 2:1: error[syntax]                | expected `)`
          let a = b; c = d          | 1 | 1:16: error[syntax]               | expected `;` or `in`
          """)
  void aSlipIsPointedOutOnce(String file, int exit, String start, String words) {
    Invocation answer = run("run", file);

    assertThat(answer.err())
        .startsWith("<stdin>:" + start)
        .contains(words)
        .containsOnlyOnce("<stdin>");
    assertThat(answer.exit()).isEqualTo(exit);
  }

  @Test
  void aNameThatIsBoundOrDefinedLaterGetsNoWarning() {
    assertThat(run("run", "not p = if p a b~if p = p~\\if f. let f = f in if f").err()).isEmpty();
  }

  private static Invocation run(String verb, String file) {
    return Invocation.onInput(verb + " --syntax lam", file.replace('~', '\n'));
  }
}
