package dev.reduct.core.rules.compile;

import dev.reduct.core.rules.notation.Claim;
import dev.reduct.core.rules.notation.Clause;
import dev.reduct.core.rules.notation.Schema;
import dev.reduct.core.rules.notation.Schema.Meta;
import dev.reduct.core.rules.syntax.Head;
import dev.reduct.core.rules.syntax.Kind;
import dev.reduct.core.rules.syntax.Sorts;
import dev.reduct.rules.Pattern;
import dev.reduct.rules.Pattern.Variable;
import dev.reduct.rules.Primitive;
import dev.reduct.rules.Relation;
import dev.reduct.rules.Replacement;
import dev.reduct.rules.Unknown;
import dev.reduct.signature.Constructor;
import dev.reduct.signature.Leaf.Var;
import dev.reduct.signature.Lists;
import dev.reduct.signature.Sort;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A draft that turns the schemas of one clause into patterns, and into premises where those fall
 * short.
 */
class SchemaDraft extends RuleDraft {
  /**
   * The engine matches the result of a judgment, and so opens a binder with the name that it has.
   */
  private static final Relation SAME = sameness();

  private static final Relation TERM_IN_TERM = substitution(Head.VAR, Sorts.TERM);
  private static final Relation TYPE_IN_TERM = substitution(Head.TYPE_VAR, Sorts.TERM);
  private static final Relation TYPE_IN_TYPE = substitution(Head.TYPE_VAR, Sorts.TYPE);

  final Clause clause;

  /** The context of the conclusion, or in a step the store so far. */
  Pattern state = context;

  /** While it compiles a pattern to match, the premises that must follow the match. */
  private @Nullable List<Runnable> afterMatch;

  SchemaDraft(Clause clause) {
    super(clause.metavariables().size());
    this.clause = clause;
  }

  /** Returns the pattern that builds {@code schema}, after the premises that build its parts. */
  final Pattern built(Schema schema) {
    List<Runnable> outer = afterMatch;
    afterMatch = null;
    Pattern pattern = patternOf(schema);
    afterMatch = outer;
    return pattern;
  }

  /**
   * Passes {@code use} the pattern that matches {@code schema}, and then adds the premises that
   * finish the match.
   */
  final Pattern matched(Schema schema, Consumer<Pattern> use) {
    List<Runnable> outer = afterMatch;
    List<Runnable> own = new ArrayList<>();
    afterMatch = own;
    Pattern pattern = patternOf(schema);
    afterMatch = outer;
    use.accept(pattern);
    own.forEach(Runnable::run);
    return pattern;
  }

  final void match(Pattern known, Schema schema) {
    matched(schema, pattern -> ask(SAME, known, pattern));
  }

  /** Returns what the slot of a metavariable holds; of a literal, that is the datum. */
  final Variable variable(Meta meta) {
    Kind kind = clause.sortOf(meta);
    boolean isTested = kind == Kind.VALUE || kind == Kind.VARIABLE || kind == Kind.TYPE_VARIABLE;
    if (meta.index() == null) {
      return new Variable(meta.slot(), kind.sort(), isTested);
    }
    Variable member = new Variable(fresh(kind.sort()).slot(), kind.sort(), isTested);
    Variable label = variable(meta.index());
    derive(
        () ->
            test(
                (solver, it) -> Rows.at(solver, it[0], it[1], it[2]),
                familyOf(meta),
                label,
                member));
    return member;
  }

  /**
   * Returns the variable that a premise assumes or a schema binds, which is new if nothing says
   * otherwise.
   */
  final Pattern named(Meta meta) {
    Variable name = untested(variable(meta));
    String hint = clause.metavariables().get(meta.slot()).name().substring(0, 1);
    test(
        (solver, it) ->
            !(Unknown.follow(it[0]) instanceof Unknown)
                || solver.unify(it[0], Var.fresh(name.sort(), hint)),
        name);
    return name;
  }

  /** Adds the premises of {@code body} for each label of a set. */
  final void each(Pattern labels, Meta index, Runnable body, boolean branches) {
    Pattern start = state;
    Pattern end =
        each(
            labels,
            variable(index),
            start,
            before -> {
              state = before;
              body.run();
              return state;
            },
            branches);
    state = isStep() ? end : start;
  }

  final boolean isStep() {
    return clause.inferred() instanceof Claim.Steps;
  }

  /** Relates what a term has as its annotation to the type that a typing rule writes there. */
  void annotate(Head form, Pattern annotation, Pattern type) {
    test(
        (solver, it) ->
            Head.ABSENT.isRootOf(Unknown.follow(it[1]))
                ? Guessing.offerScope(solver, it[0], it[2])
                : solver.unify(it[1], it[2]),
        state,
        annotation,
        type);
  }

  private Pattern patternOf(Schema schema) {
    return switch (schema) {
      case Meta it ->
          switch (clause.sortOf(it)) {
            case NUMERAL, STRING, FLOAT, LOCATION ->
                apply(Objects.requireNonNull(clause.headOf(it)), variable(it));
            default -> variable(it);
          };
      case Schema.Omitted it ->
          isStep() && afterMatch == null ? apply(Head.ABSENT) : fresh(Sorts.TYPE);
      case Schema.Form it ->
          it.payload() == null ? form(it) : new Pattern.Constant(it.head().carrying(it.payload()));
      case Schema.Listed it -> listed(it);
      case Schema.Family it -> family(it);
      case Schema.Substituted it -> substituted(it);
    };
  }

  private Pattern form(Schema.Form form) {
    Head head = form.head();
    if (head == Head.SUCC && afterMatch != null && matchesNumerals(form)) {
      return successor(form.parts().getFirst());
    }
    List<Pattern> parts = new ArrayList<>();
    for (Schema written : head == Head.BIND ? List.<Schema>of(form) : form.parts()) {
      Schema part = written;
      for (; part.head() == Head.BIND; part = part.parts().getLast()) {
        parts.add(binder((Meta) part.parts().getFirst()));
      }
      boolean isAnnotation =
          switch (head) {
            case LAM, FOLD, UNFOLD -> parts.isEmpty();
            case TAG_AS -> parts.size() == 2;
            default -> false;
          };
      parts.add(isAnnotation && !isStep() ? annotation(head, part) : patternOf(part));
    }
    return apply(head, parts.toArray(Pattern[]::new));
  }

  /** Tells whether this {@code succ t} has to match each numeral but 0. */
  boolean matchesNumerals(Schema successor) {
    return true;
  }

  private Pattern successor(Schema predecessor) {
    Variable whole = fresh(Sorts.TERM);
    Variable part = fresh(Sorts.TERM);
    derive(
        () -> {
          test(NativeSteps::predecessor, whole, part);
          match(part, predecessor);
        });
    return whole;
  }

  /** A bound type variable stays unknown, so that the type that is found for it can name it. */
  private Pattern binder(Meta name) {
    boolean isNew = afterMatch == null && (isStep() || clause.sortOf(name) == Kind.VARIABLE);
    return isNew ? named(name) : untested(variable(name));
  }

  private Pattern annotation(Head form, Schema type) {
    Variable annotation = fresh(Sorts.TYPE);
    derive(() -> annotate(form, annotation, built(type)));
    return annotation;
  }

  private Pattern listed(Schema.Listed row) {
    boolean isMatched = afterMatch != null;
    Variable fields = fieldsOf(row.head());
    derive(
        () -> {
          List<Pattern> members =
              row.entries().stream()
                  .map(it -> isMatched ? fresh(Sorts.memberOf(fields.sort())) : built(it.member()))
                  .toList();
          List<Pattern> pairs =
              IntStream.range(0, members.size())
                  .mapToObj(
                      i ->
                          Pattern.apply(
                              Constructor.TUPLE,
                              built(row.entries().get(i).label()),
                              members.get(i)))
                  .toList();
          test((solver, it) -> Rows.listed(solver, it[0], Lists.items(it[1])), fields, list(pairs));
          for (int i = 0; isMatched && i < members.size(); i++) {
            match(members.get(i), row.entries().get(i).member());
          }
        });
    return apply(row.head(), fields);
  }

  private Pattern family(Schema.Family row) {
    boolean isMatched = afterMatch != null;
    Variable fields = fieldsOf(row.head());
    Variable labels = variable(row.labels());
    Variable own =
        row.member() instanceof Meta it
                && row.index().equals(it.index())
                && (clause.sortOf(it) == Kind.TERM || clause.sortOf(it) == Kind.TYPE)
            ? familyOf(it)
            : null;
    Variable members = own != null ? own : fresh(Sorts.OPAQUE);
    Runnable eachMember =
        () -> {
          Pattern member = isMatched ? fresh(Sorts.memberOf(fields.sort())) : built(row.member());
          test(
              (solver, it) -> Rows.at(solver, it[0], it[1], it[2]),
              members,
              variable(row.index()),
              member);
          if (isMatched) {
            match(member, row.member());
          }
        };
    derive(
        () -> {
          Schema.Entry except = row.except();
          Pattern all =
              except == null
                  ? members
                  : Pattern.apply(
                      Constructor.CONS,
                      Pattern.apply(
                          Constructor.TUPLE, built(except.label()), built(except.member())),
                      members);
          test((solver, it) -> Rows.row(solver, it[0], it[1], it[2]), fields, labels, all);
          if (own == null) {
            each(labels, row.index(), eachMember, false);
          }
        });
    return apply(row.head(), fields);
  }

  private Pattern substituted(Schema.Substituted it) {
    Schema inner = it.body();
    while (inner instanceof Schema.Substituted more) {
      inner = more.body();
    }
    Head root =
        inner instanceof Schema.Listed row
            ? row.head()
            : inner instanceof Schema.Family row ? row.head() : clause.headOf(inner);
    boolean isType = root == null ? clause.sortOf((Meta) inner) == Kind.TYPE : root.isType();
    Sort name = clause.sortOf(it.variable()).sort();
    Variable result = fresh(isType ? Sorts.TYPE : Sorts.TERM);
    derive(
        () ->
            ask(
                name == Sorts.VARIABLE ? TERM_IN_TERM : isType ? TYPE_IN_TYPE : TYPE_IN_TERM,
                untested(variable(it.variable())),
                built(it.replacement()),
                built(it.body()),
                result));
    return result;
  }

  /** Runs {@code premises} now if a tree is being built, and otherwise after the match. */
  private void derive(Runnable premises) {
    if (afterMatch == null) {
      premises.run();
    } else {
      afterMatch.add(premises);
    }
  }

  private Variable fieldsOf(Head row) {
    return fresh(row.constructor().parts().getFirst());
  }

  private static Variable familyOf(Meta member) {
    return new Variable(member.slot(), Sorts.OPAQUE, false);
  }

  private static Variable untested(Variable name) {
    return new Variable(name.slot(), name.sort(), false);
  }

  private static Relation substitution(Head variable, Sort body) {
    Sort name = variable.isTerm() ? Sorts.VARIABLE : Sorts.TYPE_VARIABLE;
    Sort replacement = variable.isTerm() ? Sorts.TERM : Sorts.TYPE;
    Primitive always =
        new Primitive(List.of(0), Replacement.primitive(name, replacement, body).procedure());
    Relation relation = Relation.of(always, List.of(name, replacement, body, body));
    relation.takeOpenings();
    return relation;
  }

  private static Relation sameness() {
    Relation same = relation(Relation.Kind.JUDGMENT, null, Sorts.OPAQUE, Sorts.OPAQUE);
    RuleDraft draft = new RuleDraft(0);
    Variable tree = draft.fresh(Sorts.OPAQUE);
    same.add(draft.rule("", tree, tree));
    same.setSubject(0);
    seal(same);
    return same;
  }
}
