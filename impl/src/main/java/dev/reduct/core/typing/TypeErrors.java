package dev.reduct.core.typing;

import static dev.reduct.core.typing.Place.show;

import dev.reduct.binding.Name;
import dev.reduct.core.Feature;
import dev.reduct.core.Field;
import dev.reduct.core.Pattern;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.scope.Globals;
import dev.reduct.core.scope.Language;
import dev.reduct.source.Span;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import dev.reduct.source.internal.Suggestions;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The checker's diagnostics. Each is worded only if it is reported. */
final class TypeErrors {
  private static final String MISMATCH = "type-mismatch";
  private static final String ANNOTATION_NEEDED = "annotation-needed";

  private TypeErrors() {}

  static Rejection mismatch(
      Term term, Type actual, Goal goal, Fit.Conflict conflict, Globals globals) {
    return new Rejection(
        () -> {
          boolean isWhole = conflict.subtype() == actual && conflict.supertype() == goal.type();
          if (isWhole && conflict.label() != null && Heads.of(actual) instanceof Type.Rcd record) {
            List<String> labels = Labelling.labels(record.fields());
            Type.Rcd expected = (Type.Rcd) Heads.of(goal.type());
            return oddField(term, labels, conflict.label(), expected, goal, globals)
                .withLabel(hasType(actual));
          }
          String message =
              subject(goal)
                  + Contrast.of(actual, goal.type()).in(" has type %s, but %s is expected");
          Report report =
              explain(Place.of(term).report(MISMATCH, message), goal, globals)
                  .withLabel(hasType(actual));
          report = withMisspeltType(report, conflict.subtype(), conflict.supertype());
          report = withMisspeltType(report, conflict.supertype(), conflict.subtype());
          return isWhole && conflict.label() == null ? report : report.withNote(reason(conflict));
        });
  }

  /** A misspelt type name is no error where it stands: it is read as a new base type. */
  private static Report withMisspeltType(Report report, Type suspect, Type other) {
    if (!(Heads.of(suspect) instanceof Type.Base base) || other instanceof Type.Base) {
      return report;
    }
    return Suggestions.suggestingType(report, base.name(), List.of(show(other)));
  }

  static Rejection oddField(
      Term.Rcd record,
      Option<Type> actual,
      String label,
      Type.Rcd expected,
      Goal goal,
      Globals globals) {
    return new Rejection(
        () ->
            oddField(record, Labelling.labels(record.fields()), label, expected, goal, globals)
                .withLabel(actual.map(TypeErrors::hasType).getOrElse("")));
  }

  private static Report oddField(
      Term term, List<String> labels, String label, Type.Rcd expected, Goal goal, Globals globals) {
    boolean isMissing = expected.field(label).isDefined();
    String message =
        isMissing
            ? "%s has no field `%s`".formatted(subject(goal), label)
            : "%s has a field `%s`, which %s lacks"
                .formatted(subject(goal), label, show(goal.type()));
    Report report = Place.of(term).report(MISMATCH, message);
    Report explained = explain(report, goal, globals);
    if (isMissing && explained.remarks().isEmpty() && explained.notes().isEmpty()) {
      explained = explained.withNote("the expected type is " + spelledOut(goal.type()));
    }
    List<String> extra = labels.stream().filter(it -> expected.field(it).isEmpty()).toList();
    return renaming(explained, extra, label);
  }

  static Rejection wrongParameter(Term.Lam lambda, Type annotation, Type expected, Goal goal) {
    return reject(
        lambda,
        MISMATCH,
        goal.premise(),
        () -> subject(goal) + Contrast.of(annotation, expected).in(" takes %s, but must take %s"),
        report -> report.withNote("the expected type is " + spelledOut(goal.type())));
  }

  static Rejection wrongForm(Term term, String form, Goal goal) {
    return reject(
        term,
        MISMATCH,
        goal.premise(),
        () -> "%s is %s, but %s is expected".formatted(subject(goal), form, show(goal.type())));
  }

  static Rejection wrongShape(Term term, Type actual, String shape, Premise premise) {
    boolean isUnknown = Unknown.of(Heads.of(actual)) != null;
    return reject(
        term,
        isUnknown ? ANNOTATION_NEEDED : MISMATCH,
        premise,
        () ->
            "%s must be %s, but %s"
                .formatted(
                    premise.subject(),
                    shape,
                    isUnknown ? "its type is not known yet" : "it has type " + show(actual)),
        report -> Disagreement.withCause(report, actual).withLabel(hasType(actual)));
  }

  /** An argument at the start of a line is probably the next command, after a missing semicolon. */
  static Rejection notAFunction(Term.App app, Type actual) {
    Rejection error = wrongShape(app.function(), actual, "a function", Premise.FUNCTION);
    return new Rejection(
        () -> {
          Span argument = app.argument().span().getOrNull();
          return argument == null || argument.column() != 1
              ? error.report()
              : error.report().withHelp("is a `;` missing before line " + argument.line() + "?");
        });
  }

  static Rejection wrongAnnotation(Term term, Type annotation, String shape, Premise premise) {
    return reject(
        term,
        MISMATCH,
        premise,
        () ->
            "%s must be %s, but it is %s"
                .formatted(premise.subject(), shape, spelledOut(annotation)));
  }

  static Rejection outOfBound(Term term, Type argument, Type bound, Premise premise) {
    return reject(
        term,
        MISMATCH,
        premise,
        () ->
            premise.subject()
                + Contrast.of(argument, bound).in(" %s is not a subtype of its bound %s"));
  }

  static Rejection noFixedPoint(Term operand, Type.Arrow arrow) {
    return reject(
        operand,
        MISMATCH,
        Premise.FIX_RESULT,
        () ->
            Contrast.of(arrow.parameter(), arrow.result())
                .in("the operand of `fix` takes %s, but returns %s"),
        report -> report.withLabel(hasType(arrow)));
  }

  static Rejection unequalBranches(Term form, Type s, Type t) {
    Rule rule =
        switch (form) {
          case Term.Case match -> Rule.T_CASE;
          case Term.Try handling -> Rule.T_TRY;
          case Term.Catch catching -> Rule.T_CATCH;
          default -> Rule.T_IF;
        };
    return reject(
        form,
        MISMATCH,
        rule,
        () -> Contrast.of(s, t).in("the branches have different types, %s and %s"));
  }

  static Rejection incomparable(Term.Prim prim, Type left, Type right, boolean blamesRight) {
    return reject(
        blamesRight ? prim.right() : prim.left(),
        MISMATCH,
        blamesRight ? Premise.RIGHT_OPERAND : Premise.LEFT_OPERAND,
        () -> Contrast.of(left, right).in("`==` cannot compare %s with %s"),
        report ->
            report
                .withLabel(hasType(blamesRight ? right : left))
                .withNote("it compares two numbers, two booleans or two strings"));
  }

  static Rejection wrongPattern(Pattern pattern, String shape, Type type) {
    boolean isUnknown = Unknown.of(Heads.of(type)) != null;
    return new Rejection(
        () -> {
          String actual =
              isUnknown
                  ? "the type to match is not known yet"
                  : "the type to match is " + show(type);
          String message = "this pattern matches %s, but %s".formatted(shape, actual);
          Report report =
              Place.of(pattern).report(isUnknown ? ANNOTATION_NEEDED : MISMATCH, message);
          return Disagreement.withCause(report, type).withRule(Rule.T_CASE.toString());
        });
  }

  static Rejection unknownLabel(
      Place place, String label, Type type, List<Field<Type>> fields, Rule rule) {
    return new Rejection(
        () -> {
          String message = "there is no label `%s` in %s".formatted(label, spelledOut(type));
          Report report = place.report("unknown-label", message).withRule(rule.toString());
          return Suggestions.suggesting(
              Disagreement.withCause(report, type), label, Labelling.labels(fields));
        });
  }

  static Rejection nonExhaustive(Term.Case match, Type type, Pattern missing) {
    return reject(
        match,
        "non-exhaustive",
        Rule.T_CASE,
        () -> "no pattern matches `%s`".formatted(show(missing)),
        report ->
            withMisspeltTag(report, match, type, missing)
                .withNote("the patterns must cover " + spelledOut(type)));
  }

  /**
   * Hints at a misspelt tag. With subtyping, an arm for an unknown tag gets no error of its own.
   */
  private static Report withMisspeltTag(
      Report report, Term.Case match, Type type, Pattern missing) {
    if (!(missing instanceof Pattern.Tag wanted
        && Heads.of(type) instanceof Type.Variant variant)) {
      return report;
    }
    List<String> foreign = new ArrayList<>();
    for (Term.Arm arm : match.arms()) {
      if (arm.pattern() instanceof Pattern.Tag tag && variant.field(tag.label()).isEmpty()) {
        foreign.add(tag.label());
      }
    }
    return renaming(report, foreign, wanted.label());
  }

  private static Report renaming(Report report, List<String> suspects, String label) {
    return Suggestions.nearest(label, suspects)
        .map(typo -> report.withHelp("rename `%s` to `%s`".formatted(typo, label)))
        .getOrElse(report);
  }

  static Rejection escape(Term.Unpack unpack, Name<Type> hidden, Type type) {
    return reject(
        unpack,
        "escape",
        Rule.T_UNPACK,
        () ->
            "the hidden type %s escapes its `let` in the result type %s"
                .formatted(hidden.text(), show(type)));
  }

  static Rejection wrongStage(Term.Var variable) {
    return reject(
        variable,
        "stage",
        Rule.T_BOX,
        () ->
            "`%s` is bound outside this `box`, and cannot be used inside it"
                .formatted(variable.name().text()),
        report ->
            report.withNote("only the variables of `let box` and global names may enter a box"));
  }

  static Rejection bareLambda(Term.Lam lambda) {
    String x = lambda.body().hint();
    return reject(
        lambda,
        ANNOTATION_NEEDED,
        Rule.T_ABS,
        () -> "the type of the parameter `%s` cannot be inferred".formatted(x),
        report -> report.withHelp("write `lambda %s:T.` with its type for T".formatted(x)));
  }

  static Rejection bareTag(Term.Tag tag) {
    return reject(
        tag,
        ANNOTATION_NEEDED,
        Rule.T_VARIANT,
        () -> "the variant type of the tag `%s` cannot be inferred".formatted(tag.label()),
        report -> report.withHelp("write `as T` after it, with its type for T"));
  }

  static Rejection bareFold(Term.Fold fold) {
    return reject(
        fold,
        ANNOTATION_NEEDED,
        Rule.T_FLD,
        () -> "the recursive type of this `fold` cannot be inferred",
        report -> report.withHelp("write `fold [T]` with its type for T"));
  }

  static Rejection unbound(Term variable) {
    boolean hasEscaped = variable instanceof Term.Var x && x.name().isFresh();
    String note = "it is used outside the opened binder that it came from";
    return reject(
        variable,
        "unbound",
        Rule.T_VAR,
        () -> "the variable `%s` is not bound".formatted(show(variable)),
        report -> hasEscaped ? report.withNote(note) : report);
  }

  static Rejection unknownLocation(Term.Loc location) {
    return reject(
        location,
        "unbound",
        Rule.T_LOC,
        () -> "the store typing has no location #" + location.index());
  }

  static Rejection notInLanguage(Term term, Feature feature, Language language) {
    return notInLanguage(
        term,
        "this term needs the feature `%s`, which the language `%s` lacks"
            .formatted(feature, language.name()));
  }

  static Rejection needlessFold(Term term, Language language) {
    return notInLanguage(
        term, "the language `%s` has no `fold` or `unfold`".formatted(language.name()));
  }

  private static Rejection notInLanguage(Term term, String message) {
    return new Rejection(() -> Place.of(term).report("not-in-language", message));
  }

  static Rejection notContractive(Type type) {
    return new Rejection(
        () ->
            Report.of(
                    MISMATCH,
                    null,
                    "the type %s unrolls to nothing but itself".formatted(show(type)))
                .withNote(
                    "the variable of a `Rec` must lie under an arrow, a record or another constructor"));
  }

  static Rejection valueRestriction(Term term) {
    return reject(
        term,
        MISMATCH,
        Rule.T_GEN,
        () -> "this term is no value, so its type cannot be polymorphic",
        report -> report.withNote("the value restriction: running it might allocate a cell"));
  }

  static Rejection untyped(Language language) {
    return new Rejection(
        Report.of(
            "not-in-language", null, "the language `%s` has no types".formatted(language.name())));
  }

  static Rejection notSubtype(Type s, Type t, Fit.Conflict conflict) {
    return new Rejection(
        () -> {
          Report report =
              Report.of(MISMATCH, null, Contrast.of(s, t).in("%s is not a subtype of %s"));
          boolean isWhole = conflict.subtype() == s && conflict.supertype() == t;
          return isWhole && conflict.label() == null ? report : report.withNote(reason(conflict));
        });
  }

  private static Rejection reject(Term term, String kind, Enum<?> rule, Supplier<String> message) {
    return reject(term, kind, rule, message, report -> report);
  }

  /** Blames {@code term} for the failure of a {@link Rule}, or of one {@link Premise}. */
  private static Rejection reject(
      Term term,
      String kind,
      Enum<?> rule,
      Supplier<String> message,
      UnaryOperator<Report> details) {
    return new Rejection(
        () -> details.apply(Place.of(term).report(kind, message.get()).withRule(rule.toString())));
  }

  /** Adds why the type was expected. */
  private static Report explain(Report report, Goal goal, Globals globals) {
    Report explained = report.withRule(goal.premise().toString());
    if (!goal.isPart()
        && goal.premise() == Premise.ARGUMENT
        && calleeOf(goal.owner()) instanceof Term.Global callee) {
      Globals.Definition definition = globals.find(callee);
      if (definition != null && definition.span() != null) {
        return explained.withLabel(
            definition.span(), "`%s` takes %s".formatted(callee.name(), spelledOut(goal.type())));
      }
    }
    return Heads.followed(goal.type()) instanceof Type.Named
        ? explained.withNote("the expected type is " + spelledOut(goal.type()))
        : explained;
  }

  private static String subject(Goal goal) {
    String subject = goal.premise().subject();
    if (goal.premise() == Premise.ARGUMENT) {
      Term callee = calleeOf(goal.owner());
      subject +=
          callee instanceof Term.Global || callee instanceof Term.Var
              ? " of `" + show(callee) + "`"
              : "";
    } else if (goal.premise() != Premise.DEFINITION && goal.owner() instanceof Term.Prim prim) {
      subject += " of `" + prim.operator() + "`";
    }
    return goal.isPart() ? "a part of " + subject : subject;
  }

  private static Term calleeOf(Term application) {
    Term callee = application;
    while (callee instanceof Term.App || callee instanceof Term.TypeApp) {
      callee = callee instanceof Term.App app ? app.function() : ((Term.TypeApp) callee).function();
    }
    return callee;
  }

  /** Words the smallest part that does not fit. */
  private static String reason(Fit.Conflict conflict) {
    Type s = conflict.subtype();
    Type t = conflict.supertype();
    String label = conflict.label();
    if (label == null) {
      return Contrast.of(s, t).in("%s does not fit %s");
    }
    boolean isInSubtype =
        switch (Heads.of(s)) {
          case Type.Rcd record -> record.field(label).isDefined();
          case Type.Variant variant -> variant.field(label).isDefined();
          default -> false;
        };
    return "%s has the label `%s`, but %s does not"
        .formatted(show(isInSubtype ? s : t), label, show(isInSubtype ? t : s));
  }

  private static String hasType(Type type) {
    return "this has type " + show(type);
  }

  private static String spelledOut(Type type) {
    return Heads.followed(type) instanceof Type.Named
        ? show(type) + ", which is " + show(Heads.of(type))
        : show(type);
  }
}
