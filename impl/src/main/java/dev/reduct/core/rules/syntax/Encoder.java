package dev.reduct.core.rules.syntax;

import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiOpened;
import dev.reduct.binding.Name;
import dev.reduct.binding.Opened;
import dev.reduct.binding.internal.Node;
import dev.reduct.core.Field;
import dev.reduct.core.Pattern;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.signature.Leaf.Literal;
import dev.reduct.signature.Leaf.Var;
import dev.reduct.signature.Lists;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import dev.reduct.stack.Depth;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Turns terms and types into trees. A free variable keeps its name. */
public final class Encoder {
  /** The most nodes that one encoder takes, since a search costs more than their number. */
  public static final int MOST_NODES = 20_000;

  private final Map<Name<?>, Var> bound = new HashMap<>();
  private final Depth depth = new Depth();
  private int nodes;
  private boolean hasMetPolymorphism;

  public Node variable(Name<?> name) {
    Var known = bound.get(name);
    return known != null ? known : fresh(name).asFree(name);
  }

  public boolean hasMetPolymorphism() {
    return hasMetPolymorphism;
  }

  /** Returns how many nodes it has made so far. */
  public int nodes() {
    return nodes;
  }

  public Node term(Term term) {
    count();
    hasMetPolymorphism |= term instanceof Term.TypeLam || term instanceof Term.TypeApp;
    return depth.descend(() -> formOf(term));
  }

  public Node type(Type type) {
    count();
    hasMetPolymorphism |= type instanceof Type.All;
    return depth.descend(() -> formOf(type));
  }

  private Node formOf(Term term) {
    return switch (term) {
      case Term.Var it -> variable(it.name());
      case Term.Global it -> Head.GLOBAL.carrying(it);
      case Term.Lam it -> binding(Head.LAM, it.body(), annotation(it.annotation()));
      case Term.App it -> terms(Head.APP, it.function(), it.argument());
      case Term.TypeLam it -> binding(Head.TYPE_LAM, it.body(), type(it.bound()));
      case Term.TypeApp it -> Head.TYPE_APP.form(term(it.function()), type(it.argument()));
      case Term.Let it -> binding(Head.LET, it.body(), term(it.subject()));
      case Term.Seq it -> terms(Head.SEQ, it.first(), it.second());
      case Term.Ascribe it -> Head.ASCRIBE.form(term(it.subject()), type(it.type()));
      case Term.BoolLit it -> (it.value() ? Head.TRUE : Head.FALSE).form();
      case Term.UnitLit it -> Head.UNIT.form();
      case Term.NatLit it -> Head.NUMERAL.carrying(it.value());
      case Term.FloatLit it -> Head.FLOAT.carrying(it.value());
      case Term.StringLit it -> Head.STRING.carrying(it.value());
      case Term.If it -> terms(Head.IF, it.condition(), it.thenBranch(), it.elseBranch());
      case Term.Succ it -> terms(Head.SUCC, it.operand());
      case Term.Pred it -> terms(Head.PRED, it.operand());
      case Term.IsZero it -> terms(Head.IS_ZERO, it.operand());
      case Term.NatRec it -> recursor(it);
      case Term.Prim it ->
          Head.PRIM.form(term(it.left()), Head.OPERATOR.carrying(it.operator()), term(it.right()));
      case Term.Rcd it -> row(Head.RECORD, it.fields(), this::term);
      case Term.LazyPair it -> terms(Head.LAZY_PAIR, it.left(), it.right());
      case Term.Proj it -> Head.PROJ.form(term(it.subject()), Head.LABEL.carrying(it.label()));
      case Term.Tag it -> tag(it);
      case Term.Case it -> Head.CASE.form(term(it.subject()), arms(it.arms()));
      case Term.Fix it -> terms(Head.FIX, it.operand());
      case Term.Fold it -> Head.FOLD.form(annotation(it.annotation()), term(it.operand()));
      case Term.Unfold it -> Head.UNFOLD.form(annotation(it.annotation()), term(it.operand()));
      case Term.Pack it -> Head.PACK.form(type(it.witness()), term(it.payload()), type(it.type()));
      case Term.Unpack it -> binding(Head.UNPACK, it.body(), term(it.subject()));
      case Term.Ref it -> terms(Head.REF, it.operand());
      case Term.Deref it -> terms(Head.DEREF, it.operand());
      case Term.Assign it -> terms(Head.ASSIGN, it.target(), it.value());
      case Term.Loc it -> Head.LOC.carrying(it.index());
      case Term.Fail it -> Head.FAIL.form();
      case Term.Raise it -> terms(Head.RAISE, it.operand());
      case Term.Try it -> terms(Head.TRY, it.body(), it.handler());
      case Term.Catch it -> terms(Head.CATCH, it.body(), it.handler());
      case Term.Box it -> terms(Head.BOX, it.body());
      case Term.LetBox it -> binding(Head.LET_BOX, it.body(), term(it.subject()));
      case Term.Inert it -> Head.INERT.form(type(it.type()));
    };
  }

  private Node formOf(Type type) {
    return switch (type) {
      case Type.Var it -> variable(it.name());
      case Type.Base it -> Head.BASE.carrying(it.name());
      case Type.Top it -> Head.TOP.form();
      case Type.Bot it -> Head.BOT.form();
      case Type.Primitive it -> primitive(it.kind()).form();
      case Type.Arrow it -> Head.ARROW.form(type(it.parameter()), type(it.result()));
      case Type.With it -> Head.WITH.form(type(it.left()), type(it.right()));
      case Type.Rcd it -> row(Head.RECORD_TYPE, it.fields(), this::type);
      case Type.Variant it -> row(Head.VARIANT_TYPE, it.fields(), this::type);
      case Type.Ref it -> Head.REF_TYPE.form(type(it.content()));
      case Type.Source it -> Head.SOURCE.form(type(it.content()));
      case Type.Sink it -> Head.SINK.form(type(it.content()));
      case Type.Box it -> Head.BOX_TYPE.form(type(it.content()));
      case Type.All it -> binding(Head.ALL, it.body(), type(it.bound()));
      case Type.Some it -> binding(Head.SOME, it.body(), type(it.bound()));
      case Type.Rec it -> binding(Head.REC, it.body());
      case Type.Named it -> type(it.expand());
    };
  }

  private static Head primitive(Type.Primitive.Kind kind) {
    return switch (kind) {
      case BOOL -> Head.BOOL;
      case NAT -> Head.NAT;
      case UNIT -> Head.UNIT_TYPE;
      case STRING -> Head.STRING_TYPE;
      case FLOAT -> Head.FLOAT_TYPE;
    };
  }

  private Node terms(Head head, Term... parts) {
    Node[] trees = new Node[parts.length];
    Arrays.setAll(trees, i -> term(parts[i]));
    return head.form(trees);
  }

  private Node annotation(Option<Type> annotation) {
    return annotation.isEmpty() ? Head.ABSENT.form() : type(annotation.get());
  }

  private Node tag(Term.Tag tag) {
    Node label = Head.LABEL.carrying(tag.label());
    return tag.annotation().isEmpty()
        ? Head.TAG.form(label, term(tag.payload()))
        : Head.TAG_AS.form(label, term(tag.payload()), type(tag.annotation().get()));
  }

  private Node recursor(Term.NatRec rec) {
    MultiOpened<Term, Term> step = rec.successor().open();
    List<Node> names = step.names().stream().map(this::declared).toList();
    return Head.NAT_REC.form(
        term(rec.subject()),
        term(rec.zero()),
        names.getFirst(),
        names.getLast(),
        term(step.body()));
  }

  private Node arms(List<Term.Arm> arms) {
    Map<Node, Term.Arm> plain = new LinkedHashMap<>();
    for (Term.Arm arm : arms) {
      if (arm.pattern() instanceof Pattern.Tag tag && tag.payload() instanceof Pattern.Var) {
        plain.put(Head.LABEL.carrying(tag.label()), arm);
      }
    }
    if (plain.size() < arms.size()) {
      return Head.MATCH.form(Lists.of(arms.stream().map(this::clause).toList()));
    }
    Map<Node, Node> members = new LinkedHashMap<>();
    plain.forEach(
        (label, arm) -> {
          MultiOpened<Term, Term> body = arm.body().open();
          members.put(label, Head.BIND.form(declared(body.names().getFirst()), term(body.body())));
        });
    return Head.ARMS.form(FieldLists.of(members));
  }

  private Node clause(Term.Arm arm) {
    MultiOpened<Term, Term> body = arm.body().open();
    body.names().forEach(name -> count());
    return Head.CLAUSE.form(
        new Literal(Sorts.OPAQUE, arm.pattern(), null),
        Lists.of(body.names().stream().map(this::declared).toList()),
        term(body.body()));
  }

  private <T> Node row(Head head, List<Field<T>> fields, Function<T, Node> encode) {
    Map<Node, Node> members = new LinkedHashMap<>();
    fields.forEach(it -> members.put(Head.LABEL.carrying(it.label()), encode.apply(it.value())));
    return head.form(FieldLists.of(members));
  }

  /**
   * Returns the form with the {@code first} parts, the names that {@code binder} binds, and their
   * scope.
   */
  private Node binding(Head head, Binder<?, ?> binder, Node... first) {
    List<Node> parts = new ArrayList<>(List.of(first));
    Object body = binder;
    while (body instanceof Binder<?, ?> inner) {
      Opened<?, ?> opened = inner.open();
      parts.add(declared(opened.name()));
      body = opened.body();
    }
    parts.add(body instanceof Term term ? term(term) : type((Type) body));
    return head.form(parts.toArray(Node[]::new));
  }

  private Node declared(Name<?> name) {
    return bound.computeIfAbsent(name, Encoder::fresh);
  }

  private static Var fresh(Name<?> name) {
    return Var.fresh(name.sort() == Term.class ? Sorts.VARIABLE : Sorts.TYPE_VARIABLE, name.text());
  }

  private void count() {
    if (++nodes > MOST_NODES) {
      throw new Rejection(
          Report.of("too-large", null, "a search by rules takes at most " + MOST_NODES + " nodes"));
    }
  }
}
