package dev.reduct.core.rules.compile;

import dev.reduct.binding.internal.Node;
import dev.reduct.core.Operator;
import dev.reduct.core.engine.reduce.Primitives;
import dev.reduct.core.rules.notation.Claim;
import dev.reduct.core.rules.notation.Clause;
import dev.reduct.core.rules.notation.Schema;
import dev.reduct.core.rules.notation.Schema.Meta;
import dev.reduct.core.rules.syntax.Head;
import dev.reduct.core.rules.syntax.Kind;
import dev.reduct.core.rules.syntax.Sorts;
import dev.reduct.core.rules.syntax.Trees;
import dev.reduct.rules.Pattern;
import dev.reduct.rules.Pattern.Variable;
import dev.reduct.rules.Primitive;
import dev.reduct.rules.Relation;
import dev.reduct.rules.Solver;
import dev.reduct.signature.Leaf.Var;

/** A draft that turns the claims of one clause into premises. */
class ClauseDraft extends SchemaDraft {
  final RuleBook book;

  /** The relation that the clause's own kind of judgment asks in its premises. */
  final Relation own;

  ClauseDraft(Clause clause, RuleBook book, Relation own) {
    super(clause);
    this.book = book;
    this.own = own;
  }

  /** Returns the pattern of the conclusion's left side. */
  final Pattern subject() {
    return matched(clause.subject(), pattern -> {});
  }

  /** Returns the pattern of the conclusion's type, to be asked for after the premises. */
  final Pattern concludedType() {
    Pattern type = built(clause.inferred().result());
    if (!binds(clause.inferred().result()) || !binds(clause.subject())) {
      return type;
    }
    Variable wanted = fresh(Sorts.TYPE);
    relate(Solver::unify, type, wanted);
    return wanted;
  }

  /** A type that binds is put together late, when a term has said what its variable is called. */
  private static boolean binds(Schema schema) {
    return schema.within().anyMatch(it -> it.head() == Head.BIND);
  }

  final void premises(int first) {
    clause.given().stream().skip(first).forEach(this::premise);
  }

  @Override
  final boolean matchesNumerals(Schema successor) {
    return !successor.equals(clause.subject()) || !book.onlyCountsDown(clause);
  }

  void hasType(Pattern context, Schema term, Schema type) {
    Pattern subject = built(term);
    if (binds(type)) {
      Variable found = fresh(Sorts.TYPE);
      ask(own, context, found, subject);
      match(found, type);
    } else {
      ask(own, context, built(type), subject);
    }
  }

  private void premise(Claim claim) {
    switch (claim) {
      case Claim.HasType it -> hasType(extended(it), it.subject(), it.result());
      case Claim.Subtype it ->
          test(book::isSubtype, extended(it), built(it.subject()), built(it.result()));
      case Claim.Steps it -> steps(it);
      case Claim.ForEach it ->
          each(
              labelsOf(it),
              it.index(),
              () -> premise(it.claim()),
              it.claim() instanceof Claim.HasType);
      case Claim.Member it -> relate(Rows::member, built(it.label()), variable(it.labels()));
      case Claim.NotMember it -> relate(Rows::notMember, built(it.label()), variable(it.labels()));
      case Claim.Subset it -> relate(Rows::subset, variable(it.smaller()), variable(it.larger()));
      case Claim.Assumed it ->
          lookUp(
              clause.sortOf(it.variable()) == Kind.VARIABLE
                  ? Entry.lookUp(Entry.VARIABLE, Entry.CODE)
                  : Entry.lookUp(Entry.TYPE_VARIABLE),
              it.variable(),
              it.type());
      case Claim.NotFree it ->
          relate(
              (solver, name, tree) ->
                  Rows.once(solver, name, known -> solver.isNotFree((Var) known, tree)),
              variable(it.variable()),
              built(it.within()));
      case Claim.Equal it -> match(built(it.left()), it.right());
      case Claim.IsValue it ->
          test((solver, term) -> solver.isOfSort(Sorts.VALUE, term[0]), built(it.term()));
      case Claim.IsStrict it ->
          test(
              (solver, sign) ->
                  Rows.once(
                      solver,
                      sign[0],
                      known -> !Primitives.isShortCircuit(Trees.datum(known, Operator.class))),
              variable(it.operator()));
      case Claim.CellType it -> lookUp(Entry.lookUp(Entry.CELL), it.location(), it.type());
      case Claim.Read it -> lookUp(Cells::read, it.location(), it.content());
      case Claim.Write it -> {
        Variable after = fresh(Sorts.OPAQUE);
        test(Cells::write, state, variable(it.location()), built(it.content()), after);
        state = after;
      }
    }
  }

  private interface Binary {
    boolean holds(Solver solver, Node left, Node right);
  }

  private void relate(Binary relation, Pattern left, Pattern right) {
    test((solver, it) -> relation.holds(solver, it[0], it[1]), left, right);
  }

  private void lookUp(Primitive.Procedure table, Meta key, Schema content) {
    if (content instanceof Meta) {
      test(table, state, variable(key), built(content));
    } else {
      Variable found = fresh(isStep() ? Sorts.TERM : Sorts.TYPE);
      test(table, state, variable(key), found);
      match(found, content);
    }
  }

  private void steps(Claim.Steps step) {
    Pattern subject = built(step.subject());
    Variable after = fresh(Sorts.OPAQUE);
    matched(
        step.result(),
        result -> {
          ask(own, subject, state, result, after);
          state = after;
        });
  }

  private Pattern labelsOf(Claim.ForEach loop) {
    Schema last = loop.before();
    if (last == null) {
      return variable(loop.labels());
    }
    Variable earlier = fresh(Sorts.LABELS);
    test(
        (solver, it) -> Rows.before(solver, it[0], it[1], it[2]),
        variable(loop.labels()),
        built(last),
        earlier);
    return earlier;
  }

  private Pattern extended(Claim.Judgment premise) {
    Pattern context = state;
    for (Claim.Extension extension : premise.context()) {
      if (extension instanceof Claim.Assume it) {
        context = assuming(context, it, premise instanceof Claim.HasType);
      } else {
        Variable rest = fresh(Sorts.OPAQUE);
        test(
            extension instanceof Claim.EnterBox
                ? Entry.hidingAllBut(Entry.CODE, Entry.TYPE_VARIABLE, Entry.CELL, Entry.ALIAS)
                : Entry.hidingAllBut(Entry.CELL),
            context,
            rest);
        context = rest;
      }
    }
    return context;
  }

  private Pattern assuming(Pattern context, Claim.Assume assumption, boolean isForTerm) {
    Pattern name = named(assumption.variable());
    Pattern type = built(assumption.type());
    boolean isOfType = clause.sortOf(assumption.variable()) == Kind.TYPE_VARIABLE;
    if (isOfType && isForTerm) {
      test((solver, it) -> Entry.isNew(solver, it[0], it[1], it[2]), context, name, type);
    }
    Entry kind = isOfType ? Entry.TYPE_VARIABLE : assumption.isCode() ? Entry.CODE : Entry.VARIABLE;
    return Pattern.apply(kind.constructor, name, type, context);
  }
}
