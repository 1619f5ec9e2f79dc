package dev.reduct.core.engine.environment;

import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.core.Field;
import dev.reduct.core.Pattern;
import dev.reduct.core.Term;
import dev.reduct.core.engine.code.BinaryOperation;
import dev.reduct.core.engine.code.Expression;
import dev.reduct.core.engine.code.Expression.Binary;
import dev.reduct.core.engine.code.Expression.Constant;
import dev.reduct.core.engine.code.Expression.Make;
import dev.reduct.core.engine.code.Expression.Unary;
import dev.reduct.core.engine.code.GiveUp;
import dev.reduct.core.engine.code.Selector;
import dev.reduct.core.engine.code.Shape;
import dev.reduct.core.engine.code.Slots;
import dev.reduct.core.engine.code.Statement;
import dev.reduct.core.engine.code.UnaryOperation;
import dev.reduct.core.engine.code.Wrappers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Translates a {@code case} into a test for each arm, and a path for each variable. */
final class Matching {
  /** A path is evaluated by recursion, and again for each test below it. */
  private static final int MAX_PATTERN_DEPTH = 64;

  private record Branch(List<Expression> tests, Statement body) {}

  private final Translator translator;
  private final Activation activation;
  private final Effort effort;

  Matching(Translator translator, Activation activation, Effort effort) {
    this.translator = translator;
    this.activation = activation;
    this.effort = effort;
  }

  Statement of(Term.Case match, Scope scope) {
    Expression subject = subject(translator.value(match.subject(), scope));
    List<Branch> branches = new ArrayList<>();
    for (Term.Arm arm : match.arms()) {
      branches.add(branch(arm, subject, scope));
    }
    Statement statement = new Statement.Halt();
    for (Branch branch : branches.reversed()) {
      statement =
          branch.tests().isEmpty()
              ? branch.body()
              : new Statement.If(all(branch.tests()), branch.body(), statement);
    }
    return statement;
  }

  /** A tuple that is built only to be matched, as for a definition by clauses, stays in parts. */
  private Expression subject(Expression value) {
    if (value instanceof Make(Shape shape, Expression[] fields)
        && shape.core == Shape.Core.RECORD
        && shape.layers == Wrappers.NONE) {
      Expression[] atoms = new Expression[fields.length];
      Arrays.setAll(atoms, i -> activation.atom(fields[i]));
      return new Make(shape, atoms);
    }
    return Views.ofAtom(value, activation);
  }

  /**
   * A part that no test reaches may be missing. Then another test fails the arm, as the rules do,
   * or binding the part gives up.
   */
  private Branch branch(Term.Arm arm, Expression subject, Scope scope) {
    List<Expression> tests = new ArrayList<>();
    addTests(arm.pattern(), subject, 0, tests);
    Term body = MultiBinderNode.of(arm.body()).indexedBody();
    return new Branch(
        tests,
        activation.block(() -> translator.statement(body, bind(arm.pattern(), subject, scope))));
  }

  private void addTests(Pattern pattern, Expression path, int depth, List<Expression> tests) {
    effort.spend(depth);
    if (depth > MAX_PATTERN_DEPTH) {
      throw new GiveUp();
    }
    switch (pattern) {
      case Pattern.Var variable -> {}
      case Pattern.Literal literal -> tests.add(equality(path, literal.value()));
      case Pattern.Succ succ -> {
        tests.add(new Unary(UnaryOperation.IS_POSITIVE, path));
        addTests(succ.predecessor(), new Unary(UnaryOperation.PRED, path), depth + 1, tests);
      }
      case Pattern.Fold fold ->
          addTests(fold.content(), Views.of(path, Wrappers.FOLD), depth + 1, tests);
      case Pattern.Tag tag -> {
        tests.add(Views.hasTag(path, tag.label()));
        addTests(tag.payload(), Views.payload(path), depth + 1, tests);
      }
      case Pattern.Rcd rcd -> {
        // Only a record has fields, but for a lazy pair whose left side is ready.
        if (rcd.fields().isEmpty()
            || rcd.fields().stream().anyMatch(field -> field.label().equals("l"))) {
          tests.add(new Unary(UnaryOperation.IS_RECORD, Views.holder(path)));
        }
        for (Field<Pattern> field : rcd.fields()) {
          addTests(field.value(), select(path, field.label()), depth + 1, tests);
        }
      }
    }
  }

  /** Returns the scope with the variables of a pattern that has passed its tests. */
  private Scope bind(Pattern pattern, Expression path, Scope scope) {
    return switch (pattern) {
      case Pattern.Var variable -> scope.with(activation.variable(Variable.Role.VALUE, path));
      case Pattern.Literal literal -> scope;
      case Pattern.Succ succ ->
          bind(succ.predecessor(), new Unary(UnaryOperation.PRED, path), scope);
      case Pattern.Fold fold -> bind(fold.content(), Views.of(path, Wrappers.FOLD), scope);
      case Pattern.Tag tag -> bind(tag.payload(), Views.payload(path), scope);
      case Pattern.Rcd rcd -> bindFields(rcd.fields(), path, scope);
    };
  }

  /** The way to the record is taken once, and for a wide one also the way through its wrappers. */
  private Scope bindFields(List<Field<Pattern>> fields, Expression path, Scope scope) {
    Expression record = path instanceof Make ? path : Views.ofAtom(path, activation);
    Expression holder =
        fields.size() > Slots.SMALL && Views.wrappers(record) != Wrappers.NONE
            ? activation.let(Views.holder(record))
            : null;
    Scope inner = scope;
    for (Field<Pattern> field : fields) {
      Expression part =
          holder == null
              ? select(record, field.label())
              : new Expression.Select(
                  holder, new Selector(Selector.OF_HOLDER, field.label()), null);
      inner = bind(field.value(), part, inner);
    }
    return inner;
  }

  private Expression equality(Expression path, Term literal) {
    return literal instanceof Term.UnitLit
        ? new Unary(UnaryOperation.IS_UNIT, path)
        : new Binary(BinaryOperation.EQUAL, path, translator.value(literal, Scope.EMPTY));
  }

  private static Expression select(Expression path, String label) {
    return path instanceof Make tuple && Views.position(tuple.shape(), label) >= 0
        ? tuple.parts()[Views.position(tuple.shape(), label)]
        : Views.select(path, label, null);
  }

  /** Returns the conjunction as a balanced tree, which is shallow however wide the pattern. */
  private static Expression all(List<Expression> tests) {
    if (tests.size() == 1) {
      return tests.getFirst();
    }
    int half = tests.size() / 2;
    return new Expression.Choose(
        all(tests.subList(0, half)), all(tests.subList(half, tests.size())), new Constant(false));
  }
}
