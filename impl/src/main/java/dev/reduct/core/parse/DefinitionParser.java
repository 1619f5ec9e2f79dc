package dev.reduct.core.parse;

import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.core.Pattern;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.ArmNode;
import dev.reduct.core.internal.CaseNode;
import dev.reduct.core.internal.CommonTypes;
import dev.reduct.core.internal.FixNode;
import dev.reduct.core.internal.LamNode;
import dev.reduct.core.internal.RcdNode;
import dev.reduct.core.internal.RcdPatternNode;
import dev.reduct.core.internal.TypeLamNode;
import dev.reduct.core.internal.VarNode;
import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import dev.reduct.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads what follows {@code x : T} in a definition: a term, or clauses.
 *
 * <p>Only the end of the body shows which binders go around it. So x and the variables of T are
 * read as fresh names, and closed afterwards.
 */
final class DefinitionParser {
  private record Clause(Span name, List<Pattern> patterns, MultiBinder<Term, Term> body) {}

  private final ParserState in;
  private final Tokens tokens;
  private final TermParser terms;
  private final Token name;

  DefinitionParser(ParserState in, TermParser terms, Token name) {
    this.in = in;
    this.tokens = in.tokens;
    this.terms = terms;
    this.name = name;
  }

  Term body(Type declared) {
    boolean byClauses = !tokens.accept("=");
    Declarations outside = in.declarations;
    Name<Term> self = Name.fresh(Term.class, name.text());
    List<Name<Type>> generalised = implicitVariables(declared);
    generalised.forEach(variable -> in.declarations = in.declarations.withTypeVariable(variable));
    in.self = self;
    in.generalised = generalised;
    in.inClause = byClauses;

    Term body = byClauses ? clauses() : terms.term();

    in.self = null;
    in.generalised = List.of();
    in.inClause = false;
    in.declarations = outside;
    Span place = body.span().get();
    for (Name<Type> variable : generalised.reversed()) {
      body = new TypeLamNode(CommonTypes.TOP, BinderNode.closing(variable, body), true, place);
    }
    if (!body.mentions(self)) {
      return body;
    }
    return new FixNode(new LamNode(null, BinderNode.closing(self, body), false, place), place);
  }

  /** Returns a name for each leading unbounded {@code All}, unless the body binds its own. */
  private List<Name<Type>> implicitVariables(Type declared) {
    List<Name<Type>> variables = new ArrayList<>();
    boolean isExplicit = tokens.at("lambda") && tokens.peek(1).isUpperName();
    if (in.language.hasImplicitPolymorphism() && !isExplicit) {
      Type rest = declared;
      while (rest instanceof Type.All all && all.bound() instanceof Type.Top) {
        variables.add(Name.fresh(Type.class, all.body().hint()));
        rest = BinderNode.of(all.body()).indexedBody();
      }
    }
    return variables;
  }

  private Term clauses() {
    List<Clause> clauses = new ArrayList<>();
    while (tokens.accept("|")) {
      clauses.add(clause(clauses.isEmpty() ? null : clauses.getFirst()));
    }
    Span place = tokens.since(name.start());
    Clause first = clauses.getFirst();
    if (clauses.size() == 1 && first.patterns().stream().allMatch(Pattern.Var.class::isInstance)) {
      return lambdas(first.body().hints(), MultiBinderNode.of(first.body()).indexedBody(), place);
    }
    return match(clauses, first.patterns().size(), place);
  }

  private Clause clause(@Nullable Clause first) {
    Span start = tokens.span(tokens.peek());
    tokens.expect(name.text());
    PatternParser parser = new PatternParser(in);
    List<Pattern> patterns = new ArrayList<>();
    while (PatternParser.startsPattern(tokens.peek())) {
      patterns.add(parser.atom());
    }
    tokens.expect("=");
    if (first != null && patterns.size() != first.patterns().size()) {
      int expected = first.patterns().size();
      throw CoreReadErrors.unequalClauses(start, patterns.size(), first.name(), expected);
    }
    return new Clause(start, patterns, parser.variables().bindIn(terms::term));
  }

  //  lambda x1. ... lambda xn. case {x1, ..., xn} of ...
  private static Term match(List<Clause> clauses, int arity, Span place) {
    List<String> parameters = new ArrayList<>();
    List<Term> arguments = new ArrayList<>();
    for (int i = 1; i <= arity; i++) {
      parameters.add("x" + i);
      arguments.add(VarNode.bound(arity - i, place));
    }
    Term subject =
        arity == 1 ? arguments.getFirst() : new RcdNode(FieldList.tuple(arguments), place);
    List<Term.Arm> arms = clauses.stream().map(DefinitionParser::arm).toList();
    return lambdas(parameters, new CaseNode(subject, arms, place), place);
  }

  private static Term.Arm arm(Clause clause) {
    List<Pattern> patterns = clause.patterns();
    Pattern pattern =
        patterns.size() == 1
            ? patterns.getFirst()
            : new RcdPatternNode(FieldList.tuple(patterns), clause.name());
    return new ArmNode(pattern, clause.body());
  }

  private static Term lambdas(List<String> parameters, Term body, Span place) {
    Term term = body;
    for (String parameter : parameters.reversed()) {
      term =
          new LamNode(null, BinderNode.indexed(Name.of(Term.class, parameter), term), false, place);
    }
    return term;
  }
}
