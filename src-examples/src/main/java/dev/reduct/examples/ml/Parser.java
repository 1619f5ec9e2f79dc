package dev.reduct.examples.ml;

import dev.reduct.binding.Aside;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.examples.ml.Expr.Arm;
import dev.reduct.examples.ml.Expr.Call;
import dev.reduct.examples.ml.Expr.Cons;
import dev.reduct.examples.ml.Expr.Fun;
import dev.reduct.examples.ml.Expr.Group;
import dev.reduct.examples.ml.Expr.Let;
import dev.reduct.examples.ml.Expr.LetRec;
import dev.reduct.examples.ml.Expr.Match;
import dev.reduct.examples.ml.Expr.Nil;
import dev.reduct.examples.ml.Expr.Num;
import dev.reduct.examples.ml.Expr.Plus;
import dev.reduct.examples.ml.Expr.Use;
import dev.reduct.source.Diagnostic;
import dev.reduct.source.DiagnosticException;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import dev.reduct.source.Span;
import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads the small ML by recursive descent. It reads variables as free, and closes each binder. */
final class Parser {
  private static final String NUMBER = "-?\\d{1,18}";
  private static final String WORD = "[a-z_][\\w']*";
  private static final Pattern TOKEN = Pattern.compile("-?\\d+|" + WORD + "|->|::|\\[]|\\S|\\z");

  private final Source source;
  private final List<MatchResult> tokens;
  private int next;

  private Parser(Source source) {
    this.source = source;
    this.tokens = TOKEN.matcher(source.text()).results().toList();
  }

  static Either<Diagnostics, Expr> parse(Source source) {
    try {
      Parser parser = new Parser(source);
      Expr program = parser.expression();
      parser.expect("");
      return Either.right(program);
    } catch (DiagnosticException rejected) {
      return Either.left(rejected.diagnostics());
    }
  }

  private Expr expression() {
    int start = next;
    if (accept("fun")) {
      Name<Expr> x = nameBefore("->");
      return new Fun(Expr.SYNTAX.close(x, expression()), since(start));
    }
    if (accept("let")) {
      return accept("rec") ? letRec(start) : let(start);
    }
    Expr head = sum();
    return accept("::") ? new Cons(head, expression(), since(start)) : head;
  }

  private Expr let(int start) {
    Name<Expr> x = nameBefore("=");
    Expr subject = expression();
    expect("in");
    return new Let(subject, Expr.SYNTAX.close(x, expression()), since(start));
  }

  private Expr letRec(int start) {
    List<Name<Expr>> names = new ArrayList<>();
    List<Expr> definitions = new ArrayList<>();
    do {
      names.add(nameBefore("="));
      definitions.add(expression());
    } while (accept("and"));
    expect("in");
    return new LetRec(Expr.GROUP.close(names, new Group(definitions, expression())), since(start));
  }

  private Expr match(int start) {
    Expr subject = expression();
    expect("with");
    List<MultiBinder<Expr, Arm>> arms = new ArrayList<>();
    do {
      Expr pattern = expression();
      expect("->");
      List<Name<Expr>> variables =
          Expr.SYNTAX.freeNames(pattern).stream()
              .map(it -> Name.of(Expr.class, it.text()))
              .toList();
      arms.add(Expr.ARM.close(variables, new Arm(pattern, expression())));
    } while (accept("|"));
    expect("end");
    return new Match(subject, arms, since(start));
  }

  private Expr sum() {
    int start = next;
    Expr left = call();
    while (accept("+")) {
      left = new Plus(left, call(), since(start));
    }
    return left;
  }

  private Expr call() {
    int start = next;
    Expr function = atom();
    while (isName() || peek().matches(NUMBER + "|\\(|\\[]|match")) {
      function = new Call(function, atom(), since(start));
    }
    return function;
  }

  private Expr atom() {
    int start = next;
    String token = peek();
    if (accept("(")) {
      Expr inner = expression();
      expect(")");
      return inner;
    }
    if (accept("match")) {
      return match(start);
    }
    if (accept("[]")) {
      return new Nil(since(start));
    }
    require(isName() || token.matches(NUMBER), "an expression");
    next++;
    return token.matches(NUMBER)
        ? new Num(Long.parseLong(token), since(start))
        : new Use(Name.of(Expr.class, token), since(start));
  }

  private Name<Expr> nameBefore(String sign) {
    require(isName(), "a name");
    Name<Expr> name = Name.of(Expr.class, tokens.get(next++).group());
    expect(sign);
    return name;
  }

  private boolean isName() {
    return peek().matches(WORD) && !Expr.KEYWORDS.contains(peek());
  }

  private String peek() {
    return tokens.get(next).group();
  }

  private boolean accept(String token) {
    boolean isNext = peek().equals(token);
    next += isNext ? 1 : 0;
    return isNext;
  }

  private void expect(String token) {
    require(accept(token), token.isEmpty() ? "the end" : "`" + token + "`");
  }

  private void require(boolean holds, String expected) {
    if (!holds) {
      Span place = source.span(tokens.get(next).start(), tokens.get(next).end());
      throw Diagnostics.of(Diagnostic.error("syntax", place, "expected " + expected)).toException();
    }
  }

  private Aside<Span> since(int start) {
    return Aside.of(source.span(tokens.get(start).start(), tokens.get(next - 1).end()));
  }
}
