package dev.reduct.session.parse;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Name;
import dev.reduct.lex.Locals;
import dev.reduct.lex.ReadErrors;
import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import dev.reduct.session.DataSort;
import dev.reduct.session.SessionType;
import dev.reduct.session.internal.Alternatives;
import dev.reduct.session.internal.ExistsNode;
import dev.reduct.session.internal.ForallNode;
import dev.reduct.session.internal.Home;
import dev.reduct.session.internal.InputNode;
import dev.reduct.session.internal.LolliNode;
import dev.reduct.session.internal.NamedNode;
import dev.reduct.session.internal.OneNode;
import dev.reduct.session.internal.OutputNode;
import dev.reduct.session.internal.PlusNode;
import dev.reduct.session.internal.TensorNode;
import dev.reduct.session.internal.TypeVariableNode;
import dev.reduct.session.internal.WithNode;
import java.util.List;
import java.util.stream.Stream;

/** Reads session types. */
final class TypeParser {
  private final ParserState in;
  private final Tokens tokens;

  TypeParser(ParserState in) {
    this.in = in;
    this.tokens = in.tokens;
  }

  SessionType type() {
    return tokens.nested(this::connective);
  }

  /** Reads {@code [A]...}. */
  List<SessionType> arguments() {
    return in.eachBetween("[", this::type, "]");
  }

  /** Reads {@code [a]}. */
  String variable() {
    return tokens.between("[", () -> tokens.name("a type variable"), "]").text();
  }

  DataSort sort() {
    for (DataSort sort : DataSort.values()) {
      if (tokens.accept(sort.toString())) {
        return sort;
      }
    }
    List<String> sorts = Stream.of(DataSort.values()).map(DataSort::toString).toList();
    throw ReadErrors.suggesting(tokens.expected("`Nat`, `Bool` or `String`"), tokens.peek(), sorts);
  }

  private SessionType connective() {
    if (tokens.accept("?")) {
      return new ExistsNode(quantified());
    }
    if (tokens.accept("!")) {
      return new ForallNode(quantified());
    }
    if (tokens.peek().isName() && (tokens.peek(1).is("^") || tokens.peek(1).is("->"))) {
      DataSort sort = sort();
      return tokens.next().is("^") ? new OutputNode(sort, type()) : new InputNode(sort, type());
    }
    SessionType left = operand();
    if (tokens.accept("*")) {
      return new TensorNode(left, type());
    }
    return tokens.accept("-o") ? new LolliNode(left, type()) : left;
  }

  private Binder<SessionType, SessionType> quantified() {
    boolean bindsIndex = tokens.peek().isName() && tokens.peek(1).is(".");
    Omission.REFINEMENTS.rejectIf(bindsIndex || tokens.at("{"), tokens);
    String variable = variable();
    tokens.expect(".");
    return in.binding(SessionType.class, variable, this::type);
  }

  private SessionType operand() {
    Omission.rejectModality(tokens);
    if (tokens.peek().kind() == Token.Kind.NUMERAL && tokens.peek().text().equals("1")) {
      tokens.next();
      return new OneNode();
    }
    if (tokens.accept("+")) {
      return new PlusNode(alternatives());
    }
    if (tokens.accept("&")) {
      return new WithNode(alternatives());
    }
    return tokens.at("(") ? tokens.between("(", this::type, ")") : named();
  }

  private Alternatives<SessionType> alternatives() {
    tokens.expect("{");
    return in.alternatives(":", this::type, ",", "}");
  }

  private SessionType named() {
    int start = tokens.mark();
    String name = tokens.name("a type").text();
    List<SessionType> arguments = arguments();
    Omission.REFINEMENTS.rejectIf(tokens.at("{"), tokens);
    int index = in.indexOf(SessionType.class, name);
    if (!arguments.isEmpty()) {
      boolean isHidden = index != Locals.UNBOUND || in.isTypeParameter(name);
      Home home = isHidden ? Home.TYPE_VARIABLE : in.home;
      return new NamedNode(name, arguments, home, tokens.since(start));
    }
    if (index != Locals.UNBOUND) {
      return TypeVariableNode.bound(index);
    }
    return in.isFreeTypeVariable(name)
        ? TypeVariableNode.free(Name.of(SessionType.class, name))
        : new NamedNode(name, arguments, in.home, tokens.since(start));
  }
}
