package dev.reduct.choreography.infer;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Name;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.LocalType;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.infer.PartialType.Kind;
import dev.reduct.choreography.internal.ChoreographyNodes;
import dev.reduct.choreography.internal.LocalNodes;
import dev.reduct.choreography.parse.Raw;
import dev.reduct.source.internal.ErrorLog;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Infers the e of one {@code l.e}. */
final class LocalInference {
  private final PartialTypes partials;
  private final WrittenTypes types;
  private final Desugaring desugaring;
  private final Role location;

  /**
   * The choreography's variables that e uses, in order, with the local ones that stand for them.
   */
  private final Map<Scope.Global, Scope.Located> borrowed = new LinkedHashMap<>();

  LocalInference(PartialTypes partials, WrittenTypes types, Role location) {
    this.partials = partials;
    this.types = types;
    this.desugaring = new Desugaring(partials.depth);
    this.location = location;
  }

  /** Returns {@code let l.Y := Y in l.e}, for each Y that e uses. */
  Inferred<Choreography> done(Scope scope, Raw.Done done) {
    Inferred<Local> e = infer(scope, done.expression());
    return new Inferred<>(
        partials.at(location, e.type()),
        () -> {
          Choreography result = new ChoreographyNodes.DoneNode(location, e.build(), done.span());
          for (Map.Entry<Scope.Global, Scope.Located> y :
              List.copyOf(borrowed.entrySet()).reversed()) {
            Choreography subject = ChoreographyNodes.VarNode.free(y.getKey().name(), done.span());
            result =
                new ChoreographyNodes.DefNode(
                    location,
                    subject,
                    Choreography.SYNTAX.close(y.getValue().name(), result),
                    done.span());
          }
          return result;
        });
  }

  private Inferred<Local> infer(Scope scope, Raw<Local> e) {
    return Inferred.deeper(
        partials.depth,
        () ->
            switch (e) {
              case Raw.Literal it -> new Inferred<>(partials.base(it.type()), it::value);
              case Raw.Bare<Local> it ->
                  new Inferred<>(
                      partials.of(Kind.UNIT), () -> new LocalNodes.UnitLitNode(it.span()));
              case Raw.Var<Local> it -> variable(scope, it);
              case Raw.ListOf it -> list(scope, it);
              case Raw.Unary it -> unary(scope, it);
              case Raw.Binary it -> binary(scope, it);
              case Raw.Call it -> call(scope, it);
              case Raw.If<Local> it -> conditional(scope, it);
              case Raw.LocalLet it -> let(scope, it);
              case Raw.Pair<Local> it -> pair(scope, it);
              case Raw.Component<Local> it -> component(scope, it);
              case Raw.Injection<Local> it -> injection(scope, it);
              case Raw.Match<Local> it -> match(scope, it);
              case Raw.Annotated<Local> it -> {
                Inferred<Local> inner = infer(scope, it.phrase());
                partials.expect(inner.type(), types.local(scope, it.type()), it.phrase().span());
                yield inner;
              }
            });
  }

  private Inferred<Local> check(Scope scope, Raw<Local> e, PartialType needed) {
    Inferred<Local> inferred = infer(scope, e);
    partials.expect(inferred.type(), needed, e.span());
    return inferred;
  }

  private Scope.Meaning meaning(Scope scope, Raw.Var<Local> x) {
    return scope
        .at(location, x.name())
        .getOrElseThrow(() -> InferenceErrors.notAt(x.span(), x.name(), location, scope));
  }

  private Inferred<Local> variable(Scope scope, Raw.Var<Local> x) {
    Scope.Located variable =
        switch (meaning(scope, x)) {
          case Scope.Located it -> it;
          case Scope.Global it -> borrowed.computeIfAbsent(it, unused -> borrow(it, x));
          case Scope.Host it -> throw InferenceErrors.arity(x.span(), it.signature(), 0);
          case Scope.Faulty it -> throw new ErrorLog.Consequence();
        };
    return new Inferred<>(
        variable.type(), () -> LocalNodes.VarNode.free(variable.name(), x.span()));
  }

  private Scope.Located borrow(Scope.Global y, Raw.Var<Local> use) {
    PartialType type = partials.unknown();
    partials.expect(y.type(), partials.at(location, type), use.span());
    return new Scope.Located(Name.fresh(Local.class, use.name()), type);
  }

  private Inferred<Local> list(Scope scope, Raw.ListOf list) {
    List<Inferred<Local>> elements = new ArrayList<>();
    for (Raw<Local> e : list.elements()) {
      elements.add(
          elements.isEmpty() ? infer(scope, e) : check(scope, e, elements.getFirst().type()));
    }
    PartialType element = elements.isEmpty() ? partials.unknown() : elements.getFirst().type();
    return new Inferred<>(
        partials.of(Kind.LIST, element),
        () -> {
          Local rest = new LocalNodes.NilNode(partials.localType(element), list.span());
          for (Inferred<Local> head : elements.reversed()) {
            rest = new LocalNodes.BinaryNode(Local.Infix.CONS, head.build(), rest, list.span());
          }
          return rest;
        });
  }

  private Inferred<Local> unary(Scope scope, Raw.Unary e) {
    PartialType needed =
        switch (e.operator()) {
          case MINUS -> partials.of(Kind.INT);
          case NOT -> partials.of(Kind.BOOL);
          case UNCONS -> partials.of(Kind.LIST, partials.unknown());
        };
    Inferred<Local> operand = check(scope, e.operand(), needed);
    PartialType result =
        needed.kind == Kind.LIST
            ? partials.of(
                Kind.SUM, partials.of(Kind.UNIT), partials.of(Kind.PRODUCT, needed.first(), needed))
            : needed;
    return new Inferred<>(
        result, () -> new LocalNodes.UnaryNode(e.operator(), operand.build(), e.span()));
  }

  private Inferred<Local> binary(Scope scope, Raw.Binary e) {
    Inferred<Local> left =
        switch (e.operator()) {
          case EQUAL, UNEQUAL, CONS -> infer(scope, e.left());
          case OR, AND -> check(scope, e.left(), partials.of(Kind.BOOL));
          case CONCAT -> check(scope, e.left(), partials.of(Kind.STRING));
          case LESS, AT_MOST, GREATER, AT_LEAST, PLUS, MINUS, TIMES, DIVIDE, REMAINDER ->
              check(scope, e.left(), partials.of(Kind.INT));
        };
    Inferred<Local> right =
        check(
            scope,
            e.right(),
            e.operator() == Local.Infix.CONS ? partials.of(Kind.LIST, left.type()) : left.type());
    PartialType result =
        switch (e.operator()) {
          case EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> partials.of(Kind.BOOL);
          case OR, AND, CONS, CONCAT, PLUS, MINUS, TIMES, DIVIDE, REMAINDER -> right.type();
        };
    return new Inferred<>(
        result,
        () -> new LocalNodes.BinaryNode(e.operator(), left.build(), right.build(), e.span()));
  }

  private Inferred<Local> call(Scope scope, Raw.Call call) {
    Scope.Meaning function =
        call.function() instanceof Raw.Var<Local> name ? meaning(scope, name) : null;
    if (!(function instanceof Scope.Host host)) {
      throw function instanceof Scope.Faulty
          ? new ErrorLog.Consequence()
          : InferenceErrors.noHostCall(call.span());
    }
    if (call.arguments().size() != host.parameters().size()) {
      throw InferenceErrors.arity(call.span(), host.signature(), call.arguments().size());
    }
    List<Inferred<Local>> arguments = new ArrayList<>();
    for (Raw<Local> argument : call.arguments()) {
      arguments.add(check(scope, argument, host.parameters().get(arguments.size())));
    }
    return new Inferred<>(
        host.result(),
        () -> {
          Local[] built = new Local[arguments.size()];
          Arrays.setAll(built, i -> arguments.get(i).build());
          return new LocalNodes.HostCallNode(host.signature(), List.of(built), call.span());
        });
  }

  private Inferred<Local> conditional(Scope scope, Raw.If<Local> e) {
    Inferred<Local> condition = check(scope, e.condition(), partials.of(Kind.BOOL));
    Inferred<Local> thenBranch = infer(scope, e.thenBranch());
    Inferred<Local> elseBranch = check(scope, e.elseBranch(), thenBranch.type());
    return new Inferred<>(
        thenBranch.type(),
        () ->
            new LocalNodes.IfNode(
                condition.build(), thenBranch.build(), elseBranch.build(), e.span()));
  }

  private Inferred<Local> let(Scope scope, Raw.LocalLet e) {
    Patterns patterns = new Patterns(partials, types, scope);
    Patterns.Typed pattern = patterns.infer(e.pattern(), location);
    Inferred<Local> subject = check(scope, e.subject(), pattern.type());
    Inferred<Local> body = infer(patterns.scope(), e.body());
    return new Inferred<>(
        body.type(),
        () ->
            new LocalNodes.LetNode(
                subject.build(), desugaring.over(pattern.binding(), body.build()), e.span()));
  }

  private Inferred<Local> pair(Scope scope, Raw.Pair<Local> e) {
    Inferred<Local> first = infer(scope, e.first());
    Inferred<Local> second = infer(scope, e.second());
    return new Inferred<>(
        partials.of(Kind.PRODUCT, first.type(), second.type()),
        () -> new LocalNodes.PairNode(first.build(), second.build(), e.span()));
  }

  private Inferred<Local> component(Scope scope, Raw.Component<Local> e) {
    Inferred<Local> pair = infer(scope, e.pair());
    PartialType product = partials.expect(pair.type(), Kind.PRODUCT, e.pair().span());
    return new Inferred<>(
        product.side(e.isFirst()),
        () ->
            e.isFirst()
                ? new LocalNodes.FstNode(pair.build(), e.span())
                : new LocalNodes.SndNode(pair.build(), e.span()));
  }

  private Inferred<Local> injection(Scope scope, Raw.Injection<Local> e) {
    Inferred<Local> payload = infer(scope, e.payload());
    PartialType sum = partials.sumWith(e.isLeft(), payload.type());
    return new Inferred<>(
        sum,
        () -> {
          LocalType.Sum type = (LocalType.Sum) partials.localType(sum);
          return e.isLeft()
              ? new LocalNodes.LeftNode(type, payload.build(), e.span())
              : new LocalNodes.RightNode(type, payload.build(), e.span());
        });
  }

  private Inferred<Local> match(Scope scope, Raw.Match<Local> e) {
    Inferred<Local> subject = infer(scope, e.subject());
    PartialType sum = partials.expect(subject.type(), Kind.SUM, e.subject().span());
    Inferred<Binder<Local, Local>> first = arm(scope, e.first(), sum);
    Inferred<Binder<Local, Local>> second = arm(scope, e.second(), sum);
    partials.expect(second.type(), first.type(), e.second().body().span());
    boolean inOrder = e.first().isLeft();
    return new Inferred<>(
        first.type(),
        () ->
            new LocalNodes.MatchNode(
                subject.build(),
                (inOrder ? first : second).build(),
                (inOrder ? second : first).build(),
                e.span()));
  }

  private Inferred<Binder<Local, Local>> arm(Scope scope, Raw.Arm<Local> arm, PartialType sum) {
    Patterns patterns = new Patterns(partials, types, scope);
    Binding pattern = patterns.check(arm.pattern(), location, sum.side(arm.isLeft()));
    Inferred<Local> body = infer(patterns.scope(), arm.body());
    return new Inferred<>(body.type(), () -> desugaring.over(pattern, body.build()));
  }
}
