package dev.reduct.core.rules.notation;

import dev.reduct.core.rules.notation.Metavariables.Use;
import dev.reduct.core.rules.notation.Schema.Meta;
import dev.reduct.core.rules.syntax.Head;
import dev.reduct.core.rules.syntax.Kind;
import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import dev.reduct.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the premises and the conclusion of one rule, each by itself. */
final class ClaimReader {
  /**
   * A claim with its place, and the occurrences of metavariables in it.
   *
   * @param inputs those that must be known before the claim can be tested in a step
   */
  record Written(Claim claim, Span place, List<Use> inputs, List<Use> all) {}

  private final Tokens in;
  private final SchemaReader read;
  private final Metavariables metavariables;
  private final TypeSchemas types;
  private final TermSchemas terms;
  private int firstInput;
  private int lastInput;
  private @Nullable Span unnamedContext;
  private boolean namesContext;

  ClaimReader(SchemaReader read) {
    this.in = read.in;
    this.read = read;
    this.metavariables = read.metavariables;
    this.types = new TypeSchemas(read);
    this.terms = new TermSchemas(read, types);
  }

  Written written() {
    int start = in.mark();
    int firstUse = metavariables.uses().size();
    firstInput = firstUse;
    lastInput = Integer.MAX_VALUE;
    Claim claim = claim();
    Span place = in.since(start);
    if (!in.at("---")) {
      in.expectUnlessAtEnd(";");
    }
    List<Use> uses = metavariables.uses();
    return new Written(
        claim,
        place,
        List.copyOf(uses.subList(firstInput, Math.min(lastInput, uses.size()))),
        List.copyOf(uses.subList(firstUse, uses.size())));
  }

  /**
   * Rejects a rule in which only some judgments write {@code Gamma |-}: the others would seem to
   * have an empty context.
   */
  void requireContextsAlike() {
    if (namesContext && unnamedContext != null) {
      throw RuleErrors.unclearContext(unnamedContext);
    }
  }

  private Claim claim() {
    List<Token> outline = RuleText.outline(in);
    if (in.at("for")) {
      return forEach();
    }
    if ((in.at("mu") && !in.peek(1).isUpperName()) || in.at("Sigma")) {
      return aboutCell();
    }
    if (in.peek(1).is("not in") || in.peek(1).is("not")) {
      return absence();
    }
    if (outline.size() > 2 && outline.getLast().is("Gamma")) {
      return assumed();
    }
    if (in.peek().kind() != Token.Kind.SYMBOL && in.peek(1).kind() != Token.Kind.STRING) {
      Claim condition = sideCondition();
      if (condition != null) {
        return condition;
      }
    }
    boolean hasContext = outline.stream().anyMatch(it -> it.is("|-"));
    List<Claim.Extension> context = hasContext ? context() : List.of();
    if (atSubtyping()) {
      return new Claim.Subtype(context, in.before("<:", types.type()), types.type());
    }
    Schema term = terms.term();
    endInputs();
    if (!hasContext && (in.accept("-->") || in.accept("->"))) {
      return new Claim.Steps(term, terms.term());
    }
    in.take(in.at(":"), hasContext ? "`:`" : "`:` or `-->`");
    return new Claim.HasType(context, term, types.type());
  }

  /** Brackets may open a term or a type, so the sign that follows them decides. */
  private boolean atSubtyping() {
    if (types.atWord()) {
      return true;
    }
    return !in.at("lambda")
        && RuleText.outline(in).stream()
            .filter(it -> it.is(":") || it.is("<:") || RuleText.isStepArrow(in, it))
            .limit(1)
            .anyMatch(it -> it.is("<:"));
  }

  private Claim forEach() {
    in.next();
    int firstUse = metavariables.uses().size();
    Meta index = metavariables.read(Kind.LABEL);
    in.expect("in");
    Meta labels = metavariables.read(Kind.LABELS);
    Schema before = in.accept("before") ? read.label() : null;
    in.expect(":");
    Claim claim = claim();
    metavariables.bindIndex(index, firstUse);
    return new Claim.ForEach(index, labels, before, claim);
  }

  private Claim aboutCell() {
    boolean isTyping = in.next().is("Sigma");
    in.expect("(");
    read.forms.putIfAbsent(Head.LOC, in.span(in.peek()));
    Meta location = metavariables.read(Kind.LOCATION);
    in.expect(")");
    if (!isTyping && in.accept(":=")) {
      firstInput = metavariables.uses().size();
      return new Claim.Write(location, terms.term());
    }
    in.expect("=");
    endInputs();
    return isTyping
        ? new Claim.CellType(location, types.type())
        : new Claim.Read(location, terms.term());
  }

  private Claim assumed() {
    boolean isOfType = in.peek().isUpperName();
    Meta variable = variable();
    in.expect(isOfType ? "<:" : ":");
    Schema type = in.before("in", types.type());
    in.expect("Gamma");
    return new Claim.Assumed(variable, type);
  }

  private @Nullable Claim sideCondition() {
    boolean isCapital = in.peek().isUpperName();
    return switch (in.peek(1).text()) {
      case "in" -> {
        Schema label = in.before("in", read.label());
        firstInput = metavariables.uses().size();
        yield new Claim.Member(label, metavariables.read(Kind.LABELS));
      }
      case "subset" -> {
        Meta smaller = metavariables.read(Kind.LABELS);
        in.next();
        yield new Claim.Subset(smaller, metavariables.read(Kind.LABELS));
      }

      case "is" -> {
        boolean isOperator = Metavariables.sortOfTerm(in.peek()) == Kind.OPERATOR;
        Meta subject = metavariables.read(Metavariables.sortOfTerm(in.peek()));
        in.next();
        in.expect(isOperator ? "strict" : "value");
        yield isOperator ? new Claim.IsStrict(subject) : new Claim.IsValue(subject);
      }
      case "=" -> {
        Meta left = metavariables.read(isCapital ? Kind.TYPE : Metavariables.sortOfTerm(in.peek()));
        in.next();
        endInputs();
        yield new Claim.Equal(left, isCapital ? types.type() : terms.term());
      }
      default -> null;
    };
  }

  /** Reads {@code k not in L}, {@code X not in T} or {@code x not in FV(t)}. */
  private Claim absence() {
    int set = in.peek(1).is("not") ? 3 : 2;
    if (in.peek(set).is("Gamma") || in.peek(set).is("dom")) {
      throw RuleErrors.freshAlready(in.span(in.peek(set)));
    }
    boolean isOfType = in.peek().isUpperName();
    boolean isSpelledOut = in.peek(set).is("FV") && in.peek(set + 1).is("(");
    if (!isOfType && !isSpelledOut && in.peek(set).isUpperName()) {
      Schema label = read.label();
      notIn();
      return new Claim.NotMember(label, metavariables.read(Kind.LABELS));
    }
    Meta variable = variable();
    notIn();
    in.accept("FV");
    boolean isInType = isOfType && !in.peek(in.at("(") ? 1 : 0).isLowerName();
    return new Claim.NotFree(variable, isInType ? types.type() : terms.term());
  }

  private void notIn() {
    if (!in.accept("not in")) {
      in.expect("not");
      in.expect("in");
    }
  }

  private List<Claim.Extension> context() {
    List<Claim.Extension> context = new ArrayList<>();
    boolean isNamed = in.at("Gamma") || in.at("empty");
    if (isNamed) {
      namesContext = true;
      if (in.next().is("empty")) {
        context.add(new Claim.Forget());
      }
    } else if (unnamedContext == null && !in.at("box")) {
      unnamedContext = in.span(in.peek());
    }
    for (boolean hasMore = isNamed ? contextGoesOn() : !in.accept("|-");
        hasMore;
        hasMore = contextGoesOn()) {
      context.add(extension());
    }
    return List.copyOf(context);
  }

  /** The store typing is the same throughout a rule, so it may be written or left out. */
  private boolean contextGoesOn() {
    if (in.accept("|")) {
      in.expect("Sigma");
    }
    return in.continues(",", "|-");
  }

  private Claim.Extension extension() {
    if (in.accept("box")) {
      return new Claim.EnterBox();
    }
    if (in.peek().isUpperName()) {
      return new Claim.Assume(variable(), types.bound(), false);
    }
    Meta variable = variable();
    boolean isCode = in.at("::");
    in.expect(isCode ? "::" : ":");
    return new Claim.Assume(variable, types.type(), isCode);
  }

  private Meta variable() {
    return metavariables.read(in.peek().isUpperName() ? Kind.TYPE_VARIABLE : Kind.VARIABLE);
  }

  private void endInputs() {
    lastInput = metavariables.uses().size();
  }
}
