package dev.reduct.core.engine.environment;

import dev.reduct.binding.Binder;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.Node;
import dev.reduct.core.Term;
import dev.reduct.core.engine.code.BinaryOperation;
import dev.reduct.core.engine.code.Data;
import dev.reduct.core.engine.code.Expression;
import dev.reduct.core.engine.code.Expression.Binary;
import dev.reduct.core.engine.code.Expression.Constant;
import dev.reduct.core.engine.code.Expression.Make;
import dev.reduct.core.engine.code.Expression.Unary;
import dev.reduct.core.engine.code.Lambda;
import dev.reduct.core.engine.code.Shape;
import dev.reduct.core.engine.code.Signature;
import dev.reduct.core.engine.code.Slots;
import dev.reduct.core.engine.code.Statement;
import dev.reduct.core.engine.code.Statement.Return;
import dev.reduct.core.engine.code.UnaryOperation;
import dev.reduct.core.engine.environment.Abstraction.Kind;
import dev.reduct.core.engine.environment.Variable.Role;
import dev.reduct.core.internal.Fields;
import dev.reduct.core.internal.NatRecNode;
import dev.reduct.core.internal.TermNode;
import dev.reduct.core.internal.UnfoldNode;
import dev.reduct.core.internal.VarNode;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Translates the terms in the body of one function. */
final class Translator {
  private static final Expression UNIT = new Constant(Data.Unit.UNIT);

  /** Expressions are evaluated by recursion, so each is cut into slots at this depth. */
  private static final int MAX_NESTING = 16;

  private final CodeCache cache;
  private final Abstraction abstraction;
  private final Activation activation;
  private final Effort effort;
  private int nesting;

  Translator(Abstraction abstraction, Activation activation, Effort effort) {
    this.cache = abstraction.cache;
    this.abstraction = abstraction;
    this.activation = activation;
    this.effort = effort;
  }

  /** Returns the code of a term, with all its steps. */
  Statement block(Term term, Scope scope) {
    return activation.block(() -> statement(term, scope));
  }

  /** Returns the last statement of a term's code. The steps before it go to the activation. */
  Statement statement(Term term, Scope scope) {
    if (TermNode.valued(term) && TermNode.of(term).isLocallyClosed()) {
      effort.spendOnLiteral();
      return new Return(cache.value(term));
    }
    return effort.descend(() -> nested(term, scope));
  }

  /** Returns the value of a term. The steps before it go to the activation. */
  Expression value(Term term, Scope scope) {
    return activation.bind(statement(term, scope));
  }

  private Statement nested(Term term, Scope scope) {
    boolean cutsHere = ++nesting % MAX_NESTING == 0;
    Statement statement = translate(term, scope);
    nesting--;
    return cutsHere && statement instanceof Return(Expression value)
        ? new Return(shallow(value))
        : statement;
  }

  /** New slots and views stay as they are, since what is around them may join them. */
  private Expression shallow(Expression value) {
    return value instanceof Make(Shape shape, Expression[] parts)
        ? new Make(shape, Arrays.stream(parts).map(activation::atom).toArray(Expression[]::new))
        : Views.ofAtom(value, activation);
  }

  private Statement translate(Term term, Scope scope) {
    return switch (term) {
      case VarNode x -> x.index() < 0 ? new Statement.Halt() : variable(scope.get(x.index()));
      case Term.Global global -> global(global);
      case Term.Lam lam -> new Return(closure(Kind.FUNCTION, (Node) lam, scope));
      case Term.TypeLam lam -> new Return(closure(Kind.FUNCTION, (Node) lam, scope));
      case Term.App app -> new Application(this, activation).of(app, scope);
      case Term.TypeApp app -> new Application(this, activation).of(app, scope);
      case Term.Let let -> under(let.body(), Role.VALUE, value(let.subject(), scope), scope);
      case Term.Seq seq -> sequence(seq, scope);
      case Term.Ascribe ascribe -> statement(ascribe.subject(), keep(ascribe.type(), scope));
      case Term.If branch ->
          choice(
              value(branch.condition(), scope),
              block(branch.thenBranch(), scope),
              block(branch.elseBranch(), scope));
      case Term.Succ succ -> unary(UnaryOperation.SUCC, succ.operand(), scope);
      case Term.Pred pred -> unary(UnaryOperation.PRED, pred.operand(), scope);
      case Term.IsZero test -> unary(UnaryOperation.IS_ZERO, test.operand(), scope);
      case Term.NatRec rec -> recursion(rec, scope);
      case Term.Prim prim -> primitive(prim, scope);
      case Term.Rcd rcd -> tuple(Fields.of(rcd.fields()), scope);
      case Term.LazyPair pair -> new Return(lazyPair(pair, scope));
      case Term.Proj proj -> projection(proj, scope);
      case Term.Tag tag -> wrapped(tag, tag.payload(), scope);
      case Term.Case match -> new Matching(this, activation, effort).of(match, scope);
      case Term.Fix fix -> new Fixpoints(this, activation, cache, effort).of(fix, scope);
      case Term.Fold fold -> wrapped(fold, fold.operand(), scope);
      case UnfoldNode unfold ->
          unary(UnaryOperation.UNFOLD, unfold.operand(), keep(unfold.annotationOrNull(), scope));
      case Term.Pack pack -> new Return(noted(BinaryOperation.PACK, pack, pack.payload(), scope));
      case Term.Unpack unpack -> unpacking(unpack, scope);
      case Term.Ref ref -> effect(noted(BinaryOperation.REF, ref, ref.operand(), scope));
      case Term.Deref deref ->
          effect(new Unary(UnaryOperation.DEREF, value(deref.operand(), scope)));
      case Term.Assign assign -> assignment(assign, scope);
      case Term.Fail fail -> new Statement.Raise(null);
      case Term.Raise raise -> new Statement.Raise(value(raise.operand(), scope));
      case Term.Try attempt -> handling(attempt, scope);
      case Term.Catch attempt -> catching(attempt, scope);
      case Term.Box box -> new Return(new Unary(UnaryOperation.BOX, thunk(box.body(), scope)));
      case Term.LetBox let -> unboxing(let, scope);
      case Term.Inert inert -> {
        keep(inert.type(), scope);
        yield new Statement.Halt();
      }
      default -> new Return(cache.value(term));
    };
  }

  private Statement variable(Variable variable) {
    Expression value = valueOf(variable);
    return variable.role == Role.DELAYED ? force(value) : new Return(value);
  }

  Expression valueOf(Variable variable) {
    Expression atom = activation.reference(variable);
    if (variable.role != Role.TIED) {
      return Views.of(atom, variable.wrappers);
    }
    return atom instanceof Constant(Data.Knot knot)
        ? new Constant(knot.value)
        : new Unary(UnaryOperation.TIED, atom);
  }

  private Statement global(Term.Global global) {
    Term definition = cache.globals.valueOf(global);
    if (definition == null) {
      return new Statement.Halt();
    }
    return TermNode.valued(definition)
        ? new Return(cache.global(global, definition))
        : statement(definition, Scope.EMPTY);
  }

  private Statement under(Binder<Term, Term> binder, Role role, Expression value, Scope scope) {
    Scope inner = scope.with(activation.variable(role, value));
    return statement(BinderNode.of(binder).indexedBody(), inner);
  }

  private Statement sequence(Term.Seq seq, Scope scope) {
    Expression first = value(seq.first(), scope);
    if (!(first instanceof Constant(Data.Unit unit))) {
      activation.let(new Unary(UnaryOperation.IS_UNIT, first));
    }
    return statement(seq.second(), scope);
  }

  private static Statement choice(Expression condition, Statement then, Statement otherwise) {
    return then instanceof Return(Expression first)
            && otherwise instanceof Return(Expression second)
        ? new Return(new Expression.Choose(condition, first, second))
        : new Statement.If(condition, then, otherwise);
  }

  private static Statement truth(boolean value) {
    return new Return(new Constant(value));
  }

  private Statement unary(UnaryOperation operation, Term operand, Scope scope) {
    return new Return(new Unary(operation, value(operand, scope)));
  }

  private Expression binary(BinaryOperation operation, Term left, Term right, Scope scope) {
    Expression[] operands =
        new Operands(activation).add(value(left, scope)).add(value(right, scope)).finish();
    return new Binary(operation, operands[0], operands[1]);
  }

  private Statement primitive(Term.Prim prim, Scope scope) {
    Term left = prim.left();
    Term right = prim.right();
    return switch (prim.operator()) {
      case AND -> choice(value(left, scope), block(right, scope), truth(false));
      case OR -> choice(value(left, scope), truth(true), block(right, scope));
      case CONCAT -> effect(binary(BinaryOperation.CONCAT, left, right, scope));
      case HOST_CALL -> hostCall(binary(BinaryOperation.HOST_CALL, left, right, scope));
      default ->
          new Return(binary(BinaryOperation.valueOf(prim.operator().name()), left, right, scope));
    };
  }

  private Statement hostCall(Expression call) {
    Expression answer = activation.let(call);
    return new Statement.If(
        new Unary(UnaryOperation.IS_BOX, answer),
        force(new Unary(UnaryOperation.UNBOX, answer)),
        new Return(answer));
  }

  /**
   * An expression may move past others, and compiled code may drop one half done. So one that
   * touches the store or the meter gets a step of its own.
   */
  private Statement effect(Expression expression) {
    return new Return(activation.let(expression));
  }

  private Statement assignment(Term.Assign assign, Scope scope) {
    activation.let(binary(BinaryOperation.ASSIGN, assign.target(), assign.value(), scope));
    return new Return(UNIT);
  }

  private Statement tuple(Fields<Term> fields, Scope scope) {
    Operands operands = new Operands(activation);
    for (int i = 0; i < fields.size(); i++) {
      operands.add(value(fields.value(i), scope));
    }
    return new Return(new Make(Shape.ofRecord(fields.labels()), operands.finish()));
  }

  /** The head of a stream is mostly a variable, and then it takes no call. */
  private Expression lazyPair(Term.LazyPair pair, Scope scope) {
    Lambda sides = newLambda(Kind.LAZY_PAIR, (Node) pair, scope);
    Expression closure = closure(sides);
    return closure instanceof Make made
            && sides.body().statement() instanceof Statement.If choice
            && choice.then() instanceof Return(Expression.Captured left)
            && left.position() == 0
        ? new Make(Shape.ofReadyPair(sides), made.parts())
        : closure;
  }

  private Statement wrapped(Term form, Term operand, Scope scope) {
    return new Return(Wrapping.around(form, note(form, scope), value(operand, scope)));
  }

  private Statement projection(Term.Proj proj, Scope scope) {
    Expression subject = value(proj.subject(), scope);
    String label = proj.label();
    boolean isLeft = label.equals("l");
    if (!isLeft && !label.equals("r")) {
      Lambda known =
          proj.subject() instanceof VarNode x && x.index() >= 0
              ? scope.get(x.index()).knownField(label)
              : null;
      return new Return(Views.select(subject, label, known));
    }
    Expression view = Views.ofAtom(subject, activation);
    Expression pair = activation.let(Views.holder(view));
    return new Statement.If(
        new Unary(isLeft ? UnaryOperation.DELAYS_LEFT : UnaryOperation.DELAYS_RIGHT, pair),
        new Statement.Call(pair, new Expression[] {new Constant(isLeft)}, Signature.SIDE),
        new Return(Views.select(view, label, null)));
  }

  private Statement recursion(Term.NatRec rec, Scope scope) {
    Expression subject = value(rec.subject(), scope);
    Node branches = new NatRecNode(Term.UnitLit.of(), rec.zero(), rec.successor(), null);
    return new Statement.Call(
        closure(Kind.RECURSOR, branches, scope),
        new Expression[] {subject, UNIT},
        Signature.plus(Signature.ONE_TERM, false));
  }

  private Statement unpacking(Term.Unpack unpack, Scope scope) {
    Expression packed = activation.atom(value(unpack.subject(), scope));
    Expression note = new Unary(UnaryOperation.WITNESS, packed);
    Expression content = new Unary(UnaryOperation.UNPACK, packed);
    if (packed instanceof Constant(Data.Packed module)) {
      note = new Constant(module.note());
      content = new Constant(module.content());
    }
    Variable witness = activation.variable(Role.TYPE, note);
    return under(
        BinderNode.of(unpack.body()).indexedBody(), Role.VALUE, content, scope.with(witness));
  }

  private Statement unboxing(Term.LetBox let, Scope scope) {
    Expression thunk = new Unary(UnaryOperation.UNBOX, value(let.subject(), scope));
    return under(let.body(), Role.DELAYED, thunk, scope);
  }

  private Statement handling(Term.Try attempt, Scope scope) {
    return activation.block(
        () -> {
          Statement body = block(attempt.body(), scope);
          Expression.Local number = activation.newSlot(null);
          Statement handler = activation.block(() -> call(value(attempt.handler(), scope), number));
          return new Statement.Try(body, false, number.slot(), handler);
        });
  }

  private Statement catching(Term.Catch attempt, Scope scope) {
    return activation.block(
        () -> {
          Statement body = block(attempt.body(), scope);
          int unread = activation.newSlot(null).slot();
          return new Statement.Try(body, true, unread, block(attempt.handler(), scope));
        });
  }

  /** Returns the code that applies a function by a copy of it; null if none is made. */
  @Nullable Statement byCopy(Slots function, List<Expression> arguments) {
    Instance instance = Instance.forCall(function, arguments, abstraction.home);
    Instances instances = instance == null ? null : effort.instances();
    return instance == null || instances == null
        ? null
        : instances.apply(function, instance, arguments, effort);
  }

  static Statement call(Expression function, Expression argument) {
    return new Statement.Call(function, new Expression[] {argument}, Signature.ONE_TERM);
  }

  static Statement force(Expression thunk) {
    return call(thunk, UNIT);
  }

  private Expression thunk(Term term, Scope scope) {
    return TermNode.of(term).isLocallyClosed()
        ? new Constant(cache.thunk(term))
        : closure(Kind.THUNK, (Node) term, scope);
  }

  private Expression noted(BinaryOperation operation, Term form, Term operand, Scope scope) {
    return new Binary(operation, note(form, scope), value(operand, scope));
  }

  private Expression note(Term form, Scope scope) {
    return template(Notes.of(form), scope);
  }

  /** Returns the run-time value of a type or a note. */
  Expression template(Node node, Scope scope) {
    if (node.isLocallyClosed()) {
      return new Constant(node);
    }
    return node.isVariable()
        ? activation.reference(scope.get(node.range() - 1))
        : closure(Kind.TEMPLATE, node, scope);
  }

  /** Captures the variables of a type that only a read-back needs, and returns the scope. */
  Scope keep(@Nullable Object type, Scope scope) {
    if (type instanceof Node node && !node.isLocallyClosed()) {
      for (int index : LooseIndices.of(node)) {
        effort.spend(1);
        activation.reference(scope.get(index));
      }
    }
    return scope;
  }

  Expression closure(Kind kind, Node source, Scope scope) {
    return closure(newLambda(kind, source, scope));
  }

  Lambda newLambda(Kind kind, Node source, Scope scope) {
    return abstraction.inner(kind, source, scope).newLambda();
  }

  /** Translates a new lambda, and returns its closure. */
  Expression closure(Lambda lambda) {
    Abstraction inner = Abstraction.of(lambda);
    inner.translateWithin(effort, lambda);
    effort.spend(inner.captures.size());
    Expression[] captures =
        inner.captures.keySet().stream().map(activation::reference).toArray(Expression[]::new);
    return captures.length == 0
        ? new Constant(inner.closed(lambda))
        : new Make(lambda.shape, captures);
  }
}
