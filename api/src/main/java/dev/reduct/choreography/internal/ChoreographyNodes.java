package dev.reduct.choreography.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Syntax;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.NodeSyntax;
import dev.reduct.binding.internal.Summary;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyType;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.Recursion;
import dev.reduct.choreography.Role;
import dev.reduct.source.Span;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The classes behind the cases of {@link Choreography}. */
public final class ChoreographyNodes {
  public static final Syntax<Choreography> SYNTAX =
      new NodeSyntax<>(Choreography.class, name -> new VarNode(name, null));

  private ChoreographyNodes() {}

  public static final class VarNode extends VariableNode<Choreography> implements Choreography.Var {
    public VarNode(Name<Choreography> name, @Nullable Span span) {
      super(name, span);
    }

    private VarNode(int index, @Nullable Span span) {
      super(index, span);
    }

    @Override
    VarNode named(Name<Choreography> name) {
      return new VarNode(name, span);
    }

    @Override
    public Node asBound(int index) {
      return new VarNode(index, span);
    }
  }

  public static final class UnitNode extends Phrase implements Choreography.Unit {

    public UnitNode(@Nullable Span span) {
      super(Summary.value(Summary.LEAF, true), span);
    }
  }

  public static final class DoneNode extends Phrase implements Choreography.Done {
    private final Role location;
    private final Local expression;

    public DoneNode(Role location, Local expression, @Nullable Span span) {
      super(Summary.value(Summary.of(expression), valued(expression)), span);
      this.location = Objects.requireNonNull(location);
      this.expression = Objects.requireNonNull(expression);
    }

    @Override
    public Role location() {
      return location;
    }

    @Override
    public Local expression() {
      return expression;
    }

    @Override
    public List<Object> data() {
      return List.of(location);
    }

    @Override
    public Node map(Mapper mapper) {
      Local newExpression = mapper.apply(expression);
      return newExpression == expression ? this : new DoneNode(location, newExpression, span);
    }

    @Override
    public @Nullable Phrase pending() {
      return unlessValue(expression);
    }

    @Override
    public Phrase plug(Phrase part) {
      return new DoneNode(location, (Local) part, span);
    }
  }

  public static final class SendNode extends Phrase implements Choreography.Send {
    private final Choreography subject;
    private final Role receiver;

    public SendNode(Choreography subject, Role receiver, @Nullable Span span) {
      super(Summary.of(subject), span);
      this.subject = Objects.requireNonNull(subject);
      this.receiver = Objects.requireNonNull(receiver);
    }

    @Override
    public Choreography subject() {
      return subject;
    }

    @Override
    public Role receiver() {
      return receiver;
    }

    @Override
    public List<Object> data() {
      return List.of(receiver);
    }

    @Override
    public Node map(Mapper mapper) {
      Choreography newSubject = mapper.apply(subject);
      return newSubject == subject ? this : new SendNode(newSubject, receiver, span);
    }

    @Override
    public @Nullable Phrase pending() {
      return unlessValue(subject);
    }

    @Override
    public Phrase plug(Phrase part) {
      return new SendNode((Choreography) part, receiver, span);
    }
  }

  public static final class SyncNode extends Phrase implements Choreography.Sync {
    private final Role sender;
    private final String label;
    private final Role receiver;
    private final Choreography next;

    public SyncNode(
        Role sender, String label, Role receiver, Choreography next, @Nullable Span span) {
      super(Summary.of(next), span);
      this.sender = Objects.requireNonNull(sender);
      this.label = Objects.requireNonNull(label);
      this.receiver = Objects.requireNonNull(receiver);
      this.next = Objects.requireNonNull(next);
    }

    @Override
    public Role sender() {
      return sender;
    }

    @Override
    public String label() {
      return label;
    }

    @Override
    public Role receiver() {
      return receiver;
    }

    @Override
    public Choreography next() {
      return next;
    }

    @Override
    public List<Object> data() {
      return List.of(sender, label, receiver);
    }

    @Override
    public Node map(Mapper mapper) {
      Choreography newNext = mapper.apply(next);
      return newNext == next ? this : new SyncNode(sender, label, receiver, newNext, span);
    }
  }

  public static final class IfNode extends ConditionalNode<Choreography>
      implements Choreography.If {
    public IfNode(
        Choreography condition,
        Choreography thenBranch,
        Choreography elseBranch,
        @Nullable Span span) {
      super(condition, thenBranch, elseBranch, span);
    }

    @Override
    Phrase with(Choreography condition, Choreography thenBranch, Choreography elseBranch) {
      return new IfNode(condition, thenBranch, elseBranch, span);
    }
  }

  public static final class LetNode extends BindingNode<Choreography, Choreography>
      implements Choreography.Let {
    public LetNode(
        Choreography subject, Binder<Choreography, Choreography> body, @Nullable Span span) {
      super(subject, body, span);
    }

    @Override
    Phrase with(Choreography subject, Binder<Choreography, Choreography> body) {
      return new LetNode(subject, body, span);
    }
  }

  public static final class DefNode extends BindingNode<Local, Choreography>
      implements Choreography.Def {
    private final Role location;

    public DefNode(
        Role location,
        Choreography subject,
        Binder<Local, Choreography> body,
        @Nullable Span span) {
      super(subject, body, span);
      this.location = Objects.requireNonNull(location);
    }

    @Override
    public Role location() {
      return location;
    }

    @Override
    public List<Object> data() {
      return List.of(location);
    }

    @Override
    Phrase with(Choreography subject, Binder<Local, Choreography> body) {
      return new DefNode(location, subject, body, span);
    }
  }

  public static final class LetRecNode extends RecursionNode<Choreography>
      implements Choreography.LetRec {
    public LetRecNode(Recursion<Choreography> parts, @Nullable Span span) {
      super(parts, span);
    }

    private LetRecNode(
        Definitions<Choreography> definitions,
        MultiBinder<Choreography, Choreography> body,
        @Nullable Span span) {
      super(definitions, body, span);
    }

    private LetRecNode(RecursiveFunction.Call<Choreography> call, @Nullable Span span) {
      super(call, span);
    }

    @Override
    public Recursion<Choreography> open() {
      return open(Choreography.SYNTAX);
    }

    @Override
    LetRecNode with(
        Definitions<Choreography> definitions, MultiBinder<Choreography, Choreography> body) {
      return new LetRecNode(definitions, body, span);
    }

    @Override
    LetRecNode as(RecursiveFunction.Call<Choreography> call) {
      return new LetRecNode(call, span);
    }
  }

  public static final class FunNode extends FunctionNode<ChoreographyType.Arrow, Choreography>
      implements Choreography.Fun {
    public FunNode(
        ChoreographyType.Arrow type, Binder<Choreography, Choreography> body, @Nullable Span span) {
      super(type, body, span);
    }

    private FunNode(
        ChoreographyType.Arrow type,
        RecursiveFunction<Choreography> recursive,
        @Nullable Span span) {
      super(type, recursive, span);
    }

    @Override
    Phrase with(ChoreographyType.Arrow type, Binder<Choreography, Choreography> body) {
      return new FunNode(type, body, span);
    }

    @Override
    Phrase as(RecursiveFunction<Choreography> recursive) {
      return new FunNode(type(), recursive, span);
    }
  }

  public static final class AppNode extends ApplicationNode<Choreography>
      implements Choreography.App {
    public AppNode(Choreography function, Choreography argument, @Nullable Span span) {
      super(function, argument, span);
    }

    @Override
    Phrase with(Choreography function, Choreography argument) {
      return new AppNode(function, argument, span);
    }
  }

  public static final class PairNode extends PairingNode<Choreography>
      implements Choreography.Pair {
    public PairNode(Choreography first, Choreography second, @Nullable Span span) {
      super(first, second, span);
    }

    @Override
    Phrase with(Choreography first, Choreography second) {
      return new PairNode(first, second, span);
    }
  }

  public static final class FstNode extends ProjectionNode<Choreography>
      implements Choreography.Fst {
    public FstNode(Choreography pair, @Nullable Span span) {
      super(pair, span);
    }

    @Override
    Phrase with(Choreography pair) {
      return new FstNode(pair, span);
    }
  }

  public static final class SndNode extends ProjectionNode<Choreography>
      implements Choreography.Snd {
    public SndNode(Choreography pair, @Nullable Span span) {
      super(pair, span);
    }

    @Override
    Phrase with(Choreography pair) {
      return new SndNode(pair, span);
    }
  }

  public static final class LeftNode extends InjectionNode<ChoreographyType.Sum, Choreography>
      implements Choreography.Left {
    public LeftNode(ChoreographyType.Sum type, Choreography payload, @Nullable Span span) {
      super(type, payload, span);
    }

    @Override
    Phrase with(ChoreographyType.Sum type, Choreography payload) {
      return new LeftNode(type, payload, span);
    }
  }

  public static final class RightNode extends InjectionNode<ChoreographyType.Sum, Choreography>
      implements Choreography.Right {
    public RightNode(ChoreographyType.Sum type, Choreography payload, @Nullable Span span) {
      super(type, payload, span);
    }

    @Override
    Phrase with(ChoreographyType.Sum type, Choreography payload) {
      return new RightNode(type, payload, span);
    }
  }

  public static final class MatchNode extends MatchingNode<Choreography, Choreography>
      implements Choreography.Match {
    public MatchNode(
        Choreography subject,
        Binder<Choreography, Choreography> onLeft,
        Binder<Choreography, Choreography> onRight,
        @Nullable Span span) {
      super(subject, onLeft, onRight, span);
    }

    @Override
    Phrase with(
        Choreography subject,
        Binder<Choreography, Choreography> onLeft,
        Binder<Choreography, Choreography> onRight) {
      return new MatchNode(subject, onLeft, onRight, span);
    }
  }

  public static final class CaseNode extends MatchingNode<Local, Choreography>
      implements Choreography.Case {
    private final Role location;

    public CaseNode(
        Role location,
        Choreography subject,
        Binder<Local, Choreography> onLeft,
        Binder<Local, Choreography> onRight,
        @Nullable Span span) {
      super(subject, onLeft, onRight, span);
      this.location = Objects.requireNonNull(location);
    }

    @Override
    public Role location() {
      return location;
    }

    @Override
    public List<Object> data() {
      return List.of(location);
    }

    @Override
    Phrase with(
        Choreography subject,
        Binder<Local, Choreography> onLeft,
        Binder<Local, Choreography> onRight) {
      return new CaseNode(location, subject, onLeft, onRight, span);
    }
  }
}
