package dev.reduct.core.rules.notation;

import dev.reduct.core.rules.notation.Metavariables.Use;
import dev.reduct.core.rules.notation.Schema.Meta;
import dev.reduct.core.rules.tree.Head;
import dev.reduct.core.rules.tree.Sort;
import dev.reduct.lex.Token;
import dev.reduct.lex.Tokens;
import dev.reduct.source.Source;
import dev.reduct.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one rule: {@code NAME: premise; ... --- conclusion;}, or {@code NAME: conclusion;}. */
public final class RuleReader {
  /**
   * A claim with its place, and the occurrences of metavariables in it.
   *
   * @param inputs those that must be known before the claim can be tested in a step
   */
  private record Written(Claim claim, Span place, List<Use> inputs, List<Use> all) {}

  private final Tokens in;
  private final SchemaReader read;
  private final Metavariables metavariables;
  private final TypeSchemas types;
  private final TermSchemas terms;
  private int firstInput;
  private int lastInput;

  private RuleReader(Tokens in) {
    this.in = in;
    this.read = new SchemaReader(in);
    this.metavariables = read.metavariables;
    this.types = new TypeSchemas(read);
    this.terms = new TermSchemas(read, types);
  }

  /** Reads a text that is one rule. */
  public static Clause rule(Source source) {
    Tokens in = RuleText.tokens(source);
    Clause rule = rule(in);
    in.expectEnd();
    return rule;
  }

  static Clause rule(Tokens in) {
    return new RuleReader(in).clause();
  }

  private Clause clause() {
    Span name = RuleText.hyphenated(in, "the name of a rule");
    in.expect(":");
    List<Written> claims = new ArrayList<>();
    while (!in.at("---") && (claims.isEmpty() || !atNextChange())) {
      claims.add(written());
    }
    if (in.at("---") || claims.size() > 1) {
      in.take(in.at("---"), "a line `---` and the conclusion");
      while (in.at("---") || in.at("-")) {
        in.next();
      }
      claims.add(written());
    }
    metavariables.requireNoStrayWord();
    metavariables.requireIndicesInLoops();
    Written conclusion = claims.removeLast();
    Claim.Judgment inferred = inferred(conclusion);
    claims.forEach(premise -> requirePremise(premise.claim, premise.place, conclusion.claim));
    if (conclusion.claim instanceof Claim.Steps) {
      requireDetermined(claims, conclusion);
    }
    return new Clause(
        name.text(),
        name,
        claims.stream().map(RuleReader::text).toList(),
        text(conclusion),
        claims.stream().map(Written::claim).toList(),
        inferred,
        metavariables.all(),
        Collections.unmodifiableMap(read.forms),
        List.copyOf(read.labels));
  }

  private boolean atNextChange() {
    return in.atEnd() || in.at("add") || in.at("replace") || in.at("remove");
  }

  private Written written() {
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

  private Claim claim() {
    List<Token> outline = RuleText.outline(in);
    if (in.at("for")) {
      return forEach();
    }
    if (in.at("mu") || in.at("Sigma")) {
      return aboutCell();
    }
    if (outline.size() > 2 && outline.getLast().is("Gamma")) {
      return assumed();
    }
    if (in.peek(1).isWord() || in.peek(1).is("=")) {
      Claim condition = sideCondition();
      if (condition != null) {
        return condition;
      }
    }
    if (outline.stream().anyMatch(it -> RuleText.isStepArrow(in, it))) {
      Schema before = terms.term();
      in.take(RuleText.isStepArrow(in, in.peek()), "`-->`");
      endInputs();
      return new Claim.Steps(before, terms.term());
    }
    List<Claim.Extension> context =
        outline.stream().anyMatch(it -> it.is("|-")) ? context() : List.of();
    List<Token> rest = RuleText.outline(in);
    if (rest.stream().noneMatch(it -> it.is(":")) && rest.stream().anyMatch(it -> it.is("<:"))) {
      return new Claim.Subtype(context, read.before(types::type, "<:"), types.type());
    }
    Schema term = terms.term();
    in.take(in.at(":"), "`:` or `-->`");
    endInputs();
    return new Claim.HasType(context, term, types.type());
  }

  private Claim forEach() {
    in.next();
    int firstUse = metavariables.uses().size();
    Meta index = metavariables.read(Sort.LABEL);
    in.expect("in");
    Meta labels = metavariables.read(Sort.LABELS);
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
    Meta location = metavariables.read(Sort.LOCATION);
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
    Schema type = read.before(types::type, "in");
    in.expect("Gamma");
    return new Claim.Assumed(variable, type);
  }

  private @Nullable Claim sideCondition() {
    boolean isCapital = in.peek().isUpperName();
    return switch (in.peek(1).text()) {
      case "in" -> {
        Schema label = read.before(read::label, "in");
        firstInput = metavariables.uses().size();
        yield new Claim.Member(label, metavariables.read(Sort.LABELS));
      }
      case "subset" -> {
        Meta smaller = metavariables.read(Sort.LABELS);
        in.next();
        yield new Claim.Subset(smaller, metavariables.read(Sort.LABELS));
      }
      case "not" -> !isCapital && in.peek(3).isUpperName() ? notMember() : notFree();

      case "is" -> {
        boolean isOperator = Metavariables.sortOfTerm(in.peek()) == Sort.OPERATOR;
        Meta subject = metavariables.read(Metavariables.sortOfTerm(in.peek()));
        in.next();
        in.expect(isOperator ? "strict" : "value");
        yield isOperator ? new Claim.IsStrict(subject) : new Claim.IsValue(subject);
      }
      case "=" -> {
        Meta left = metavariables.read(isCapital ? Sort.TYPE : Metavariables.sortOfTerm(in.peek()));
        in.next();
        endInputs();
        yield new Claim.Equal(left, isCapital ? types.type() : terms.term());
      }
      default -> null;
    };
  }

  private Claim notMember() {
    Schema label = read.before(read::label, "not");
    in.expect("in");
    return new Claim.NotMember(label, metavariables.read(Sort.LABELS));
  }

  private Claim notFree() {
    boolean isOfType = in.peek().isUpperName();
    Meta variable = variable();
    in.expect("not");
    in.expect("in");
    return new Claim.NotFree(
        variable, isOfType && !in.peek().isLowerName() ? types.type() : terms.term());
  }

  private List<Claim.Extension> context() {
    boolean hasMore = in.accept("Gamma") ? in.continues(",", "|-") : !in.accept("|-");
    List<Claim.Extension> context = new ArrayList<>();
    for (; hasMore; hasMore = in.continues(",", "|-")) {
      if (in.accept("box")) {
        context.add(new Claim.EnterBox());
      } else if (in.peek().isUpperName()) {
        context.add(new Claim.Assume(variable(), types.bound(), false));
      } else {
        Meta variable = variable();
        boolean isCode = in.at("::");
        in.expect(isCode ? "::" : ":");
        context.add(new Claim.Assume(variable, types.type(), isCode));
      }
    }
    return List.copyOf(context);
  }

  private Meta variable() {
    return metavariables.read(in.peek().isUpperName() ? Sort.TYPE_VARIABLE : Sort.VARIABLE);
  }

  private void endInputs() {
    lastInput = metavariables.uses().size();
  }

  private Claim.Judgment inferred(Written conclusion) {
    if (!(conclusion.claim instanceof Claim.Judgment judgment)) {
      throw RuleErrors.malformed(
          conclusion.place, "a rule concludes `t : T`, `S <: T` or `t --> t'`");
    }
    if (!judgment.context().isEmpty()) {
      throw RuleErrors.malformed(conclusion.place, "only a premise can extend the context");
    }
    if (judgment instanceof Claim.Subtype || conclusion.inputs.isEmpty()) {
      return judgment;
    }
    int subjectEnd = conclusion.inputs.getLast().place().end();
    for (Span place : read.substitutions) {
      if (place.start() >= conclusion.place.start() && place.start() < subjectEnd) {
        throw RuleErrors.malformed(place, "the term that a rule is about cannot be a substitution");
      }
    }
    return judgment;
  }

  private static void requirePremise(Claim premise, Span place, Claim conclusion) {
    if (premise instanceof Claim.ForEach loop) {
      requirePremise(loop.claim(), place, conclusion);
      return;
    }
    boolean isDynamic =
        premise instanceof Claim.Steps
            || premise instanceof Claim.Read
            || premise instanceof Claim.Write;
    boolean isStatic =
        premise instanceof Claim.HasType
            || premise instanceof Claim.Subtype
            || premise instanceof Claim.Assumed
            || premise instanceof Claim.CellType;
    if (conclusion instanceof Claim.Steps ? isStatic : isDynamic) {
      throw RuleErrors.malformed(
          place,
          isStatic
              ? "an evaluation rule cannot ask about types"
              : "only an evaluation rule can ask about steps or the store");
    }
    if (conclusion instanceof Claim.Subtype && premise instanceof Claim.HasType) {
      throw RuleErrors.malformed(place, "a subtyping rule cannot ask for the type of a term");
    }
  }

  /** A step runs from left to right, through its premises. Only a binder can make up a name. */
  private void requireDetermined(List<Written> premises, Written conclusion) {
    Set<Integer> known = new HashSet<>(Set.of(-1));
    conclusion.inputs.forEach(use -> known.add(use.slot()));
    for (Written premise : premises) {
      requireKnown(premise.inputs, known);
      premise.all.forEach(use -> known.add(use.slot()));
    }
    requireKnown(conclusion.all, known);
  }

  private void requireKnown(List<Use> uses, Set<Integer> known) {
    for (Use use : uses) {
      if (known.add(use.slot()) && !use.isBinder()) {
        throw RuleErrors.undetermined(use.place(), metavariables.all().get(use.slot()).sort());
      }
    }
  }

  /** Returns the claim on one line, without its comments. */
  private static String text(Written claim) {
    String source = claim.place.text();
    if (source.indexOf('\n') < 0 && source.indexOf('\r') < 0 && source.indexOf('/') < 0) {
      return source;
    }
    Tokens tokens = RuleText.tokens(Source.of("<rule>", source));
    StringBuilder text = new StringBuilder();
    for (int end = 0; !tokens.atEnd(); end = tokens.next().end()) {
      text.append(tokens.peek().start() > end ? " " : "").append(tokens.span(tokens.peek()).text());
    }
    return text.toString();
  }
}
