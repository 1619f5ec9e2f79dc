package dev.reduct.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The training run for the JVM's class archive. The launcher runs it once: it does each common job
 * on a small program, and the classes that it loads are archived.
 */
final class ArchiveTraining {
  private static final String CORE =
      """
      List A = Rec L. <nil:Unit, cons:{A, L}>;
      sum : List Nat -> Nat | sum (fold <nil=_>) = 0 | sum (fold <cons={n, l}>) = n + sum l;
      sum (fold <cons={1, fold <nil=unit>}>);
      twice : All A. (A -> A) -> A -> A | twice f x = f (f x);
      twice (lambda s:String. s ++ "!") "a";
      down : Nat -> {a:Nat} | down 0 = {a=0, b=true} | down (succ n) = down n;
      c = ref (down 1);
      (c := {a = 2 * 3}; if (!c).a < 7 then pred 1 else raise 0);
      try succ (raise 1) with lambda n:Nat. rec n of 0 ==> 1 | succ x with y ==> y;
      let {X, p} = {*Nat, {v=0, f=lambda n:Nat. iszero n}} as {Some X, {v:X, f:X->Bool}} in p.f p.v;
      succ true;
      """;

  private static final String DEFINITION =
      """
      metavar x ::=
      grammar
      t :: t_ ::=
        | x                :: :: var
        | fn x . t         :: :: lam (+ bind x in t +)
        | t1 t2            :: :: app
        | [ x |-> t ] t'   :: M :: subst
      defns
      J :: '' ::=
      defn
      t --> t' :: :: step :: E_ by

      ------------------------------ :: Beta
      (fn x . t) t' --> [x |-> t'] t
      """;

  private ArchiveTraining() {}

  public static void main(String[] args) throws IOException {
    Main.configure();
    exitCodes();
  }

  static List<Integer> exitCodes() throws IOException {
    return List.of(
        perform("run", "f", CORE),
        perform("trace", "f", "(lambda x:Nat. succ x) (pred 1);", "--fuel", "9"),
        perform("run", "lam", "(\\f x. f (f x)) (\\y. y)"),
        perform("run", "sess", "decl f : . |- (x : +{l : 1}) proc x <- f = x.l ; close x exec f"),
        perform("run", "pir", "main := A.(1 + 1) ~> B"),
        perform("run", "mcalc", "output out; name r : int -> {}; { r n = out n } | r 1"),
        perform("check", "ott", DEFINITION),
        perform("hunt", "rules", "add E-Any: if v then t1 else t2 --> 0; remove E-PredZero;"));
  }

  private static int perform(String verb, String extension, String program, String... options)
      throws IOException {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Path file = Files.writeString(Files.createTempFile("reduct", "." + extension), program);
    try {
      return new Cli(InputStream.nullInputStream(), nowhere, nowhere)
          .run(Stream.concat(Stream.of(verb, file.toString()), Stream.of(options)).toList());
    } finally {
      Files.delete(file);
    }
  }
}
