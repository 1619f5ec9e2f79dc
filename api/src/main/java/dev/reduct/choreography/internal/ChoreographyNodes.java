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

  public static final class IfNode extends Phrase implements Choreography.If {
    private final Choreography condition;
    private final Choreography thenBranch;
    private final Choreography elseBranch;

    public IfNode(
        Choreography condition,
        Choreography thenBranch,
        Choreography elseBranch,
        @Nullable Span span) {
      super(Summary.of(condition, thenBranch, elseBranch), span);
      this.condition = Objects.requireNonNull(condition);
      this.thenBranch = Objects.requireNonNull(thenBranch);
      this.elseBranch = Objects.requireNonNull(elseBranch);
    }

    @Override
    public Choreography condition() {
      return condition;
    }

    @Override
    public Choreography thenBranch() {
      return thenBranch;
    }

    @Override
    public Choreography elseBranch() {
      return elseBranch;
    }

    @Override
    public Node map(Mapper mapper) {
      Choreography newCondition = mapper.apply(condition);
      Choreography newIfTrue = mapper.apply(thenBranch);
      Choreography newIfFalse = mapper.apply(elseBranch);
      return newCondition == condition && newIfTrue == thenBranch && newIfFalse == elseBranch
          ? this
          : new IfNode(newCondition, newIfTrue, newIfFalse, span);
    }

    @Override
    public @Nullable Phrase pending() {
      return unlessValue(condition);
    }

    @Override
    public Phrase plug(Phrase part) {
      return new IfNode((Choreography) part, thenBranch, elseBranch, span);
    }
  }

  public static final class LetNode extends Phrase implements Choreography.Let {
    private final Choreography subject;
    private final Binder<Choreography, Choreography> body;

    public LetNode(
        Choreography subject, Binder<Choreography, Choreography> body, @Nullable Span span) {
      super(Summary.of(subject, body), span);
      this.subject = Objects.requireNonNull(subject);
      this.body = Objects.requireNonNull(body);
    }

    @Override
    public Choreography subject() {
      return subject;
    }

    @Override
    public Binder<Choreography, Choreography> body() {
      return body;
    }

    @Override
    public Node map(Mapper mapper) {
      Choreography newSubject = mapper.apply(subject);
      Binder<Choreography, Choreography> newBody = mapper.apply(body);
      return newSubject == subject && newBody == body
          ? this
          : new LetNode(newSubject, newBody, span);
    }

    @Override
    public @Nullable Phrase pending() {
      return unlessValue(subject);
    }

    @Override
    public Phrase plug(Phrase part) {
      return new LetNode((Choreography) part, body, span);
    }
  }

  public static final class DefNode extends Phrase implements Choreography.Def {
    private final Role location;
    private final Choreography subject;
    private final Binder<Local, Choreography> body;

    public DefNode(
        Role location,
        Choreography subject,
        Binder<Local, Choreography> body,
        @Nullable Span span) {
      super(Summary.of(subject, body), span);
      this.location = Objects.requireNonNull(location);
      this.subject = Objects.requireNonNull(subject);
      this.body = Objects.requireNonNull(body);
    }

    @Override
    public Role location() {
      return location;
    }

    @Override
    public Choreography subject() {
      return subject;
    }

    @Override
    public Binder<Local, Choreography> body() {
      return body;
    }

    @Override
    public List<Object> data() {
      return List.of(location);
    }

    @Override
    public Node map(Mapper mapper) {
      Choreography newSubject = mapper.apply(subject);
      Binder<Local, Choreography> newBody = mapper.apply(body);
      return newSubject == subject && newBody == body
          ? this
          : new DefNode(location, newSubject, newBody, span);
    }

    @Override
    public @Nullable Phrase pending() {
      return unlessValue(subject);
    }

    @Override
    public Phrase plug(Phrase part) {
      return new DefNode(location, (Choreography) part, body, span);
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

    @Override
    public Recursion<Choreography> open() {
      return open(Choreography.SYNTAX);
    }

    @Override
    LetRecNode with(
        Definitions<Choreography> definitions, MultiBinder<Choreography, Choreography> body) {
      return new LetRecNode(definitions, body, span);
    }
  }

  public static final class FunNode extends Phrase implements Choreography.Fun {
    private final ChoreographyType.Arrow type;
    private final Binder<Choreography, Choreography> body;

    public FunNode(
        ChoreographyType.Arrow type, Binder<Choreography, Choreography> body, @Nullable Span span) {
      super(Summary.value(Summary.of(type, body), true), span);
      this.type = Objects.requireNonNull(type);
      this.body = Objects.requireNonNull(body);
    }

    @Override
    public ChoreographyType.Arrow type() {
      return type;
    }

    @Override
    public Binder<Choreography, Choreography> body() {
      return body;
    }

    @Override
    public Node map(Mapper mapper) {
      ChoreographyType.Arrow newType = mapper.apply(type);
      Binder<Choreography, Choreography> newBody = mapper.apply(body);
      return newType == type && newBody == body ? this : new FunNode(newType, newBody, span);
    }
  }

  public static final class AppNode extends Phrase implements Choreography.App {
    private final Choreography function;
    private final Choreography argument;

    public AppNode(Choreography function, Choreography argument, @Nullable Span span) {
      super(Summary.of(function, argument), span);
      this.function = Objects.requireNonNull(function);
      this.argument = Objects.requireNonNull(argument);
    }

    @Override
    public Choreography function() {
      return function;
    }

    @Override
    public Choreography argument() {
      return argument;
    }

    @Override
    public Node map(Mapper mapper) {
      Choreography newFunction = mapper.apply(function);
      Choreography newArgument = mapper.apply(argument);
      return newFunction == function && newArgument == argument
          ? this
          : new AppNode(newFunction, newArgument, span);
    }

    @Override
    public @Nullable Phrase pending() {
      return unlessValue(valued(function) ? argument : function);
    }

    @Override
    public Phrase plug(Phrase part) {
      return valued(function)
          ? new AppNode(function, (Choreography) part, span)
          : new AppNode((Choreography) part, argument, span);
    }
  }

  public static final class PairNode extends Phrase implements Choreography.Pair {
    private final Choreography first;
    private final Choreography second;

    public PairNode(Choreography first, Choreography second, @Nullable Span span) {
      super(Summary.value(Summary.of(first, second), valued(first) && valued(second)), span);
      this.first = Objects.requireNonNull(first);
      this.second = Objects.requireNonNull(second);
    }

    @Override
    public Choreography first() {
      return first;
    }

    @Override
    public Choreography second() {
      return second;
    }

    @Override
    public Node map(Mapper mapper) {
      Choreography newFirst = mapper.apply(first);
      Choreography newSecond = mapper.apply(second);
      return newFirst == first && newSecond == second
          ? this
          : new PairNode(newFirst, newSecond, span);
    }

    @Override
    public @Nullable Phrase pending() {
      return unlessValue(valued(first) ? second : first);
    }

    @Override
    public Phrase plug(Phrase part) {
      return valued(first)
          ? new PairNode(first, (Choreography) part, span)
          : new PairNode((Choreography) part, second, span);
    }
  }

  public static final class FstNode extends Phrase implements Choreography.Fst {
    private final Choreography pair;

    public FstNode(Choreography pair, @Nullable Span span) {
      super(Summary.of(pair), span);
      this.pair = Objects.requireNonNull(pair);
    }

    @Override
    public Choreography pair() {
      return pair;
    }

    @Override
    public Node map(Mapper mapper) {
      Choreography newPair = mapper.apply(pair);
      return newPair == pair ? this : new FstNode(newPair, span);
    }

    @Override
    public @Nullable Phrase pending() {
      return unlessValue(pair);
    }

    @Override
    public Phrase plug(Phrase part) {
      return new FstNode((Choreography) part, span);
    }
  }

  public static final class SndNode extends Phrase implements Choreography.Snd {
    private final Choreography pair;

    public SndNode(Choreography pair, @Nullable Span span) {
      super(Summary.of(pair), span);
      this.pair = Objects.requireNonNull(pair);
    }

    @Override
    public Choreography pair() {
      return pair;
    }

    @Override
    public Node map(Mapper mapper) {
      Choreography newPair = mapper.apply(pair);
      return newPair == pair ? this : new SndNode(newPair, span);
    }

    @Override
    public @Nullable Phrase pending() {
      return unlessValue(pair);
    }

    @Override
    public Phrase plug(Phrase part) {
      return new SndNode((Choreography) part, span);
    }
  }

  public static final class LeftNode extends Phrase implements Choreography.Left {
    private final ChoreographyType.Sum type;
    private final Choreography payload;

    public LeftNode(ChoreographyType.Sum type, Choreography payload, @Nullable Span span) {
      super(Summary.value(Summary.of(type, payload), valued(payload)), span);
      this.type = Objects.requireNonNull(type);
      this.payload = Objects.requireNonNull(payload);
    }

    @Override
    public ChoreographyType.Sum type() {
      return type;
    }

    @Override
    public Choreography payload() {
      return payload;
    }

    @Override
    public Node map(Mapper mapper) {
      ChoreographyType.Sum newType = mapper.apply(type);
      Choreography newPayload = mapper.apply(payload);
      return newType == type && newPayload == payload
          ? this
          : new LeftNode(newType, newPayload, span);
    }

    @Override
    public @Nullable Phrase pending() {
      return unlessValue(payload);
    }

    @Override
    public Phrase plug(Phrase part) {
      return new LeftNode(type, (Choreography) part, span);
    }
  }

  public static final class RightNode extends Phrase implements Choreography.Right {
    private final ChoreographyType.Sum type;
    private final Choreography payload;

    public RightNode(ChoreographyType.Sum type, Choreography payload, @Nullable Span span) {
      super(Summary.value(Summary.of(type, payload), valued(payload)), span);
      this.type = Objects.requireNonNull(type);
      this.payload = Objects.requireNonNull(payload);
    }

    @Override
    public ChoreographyType.Sum type() {
      return type;
    }

    @Override
    public Choreography payload() {
      return payload;
    }

    @Override
    public Node map(Mapper mapper) {
      ChoreographyType.Sum newType = mapper.apply(type);
      Choreography newPayload = mapper.apply(payload);
      return newType == type && newPayload == payload
          ? this
          : new RightNode(newType, newPayload, span);
    }

    @Override
    public @Nullable Phrase pending() {
      return unlessValue(payload);
    }

    @Override
    public Phrase plug(Phrase part) {
      return new RightNode(type, (Choreography) part, span);
    }
  }

  public static final class MatchNode extends Phrase implements Choreography.Match {
    private final Choreography subject;
    private final Binder<Choreography, Choreography> onLeft;
    private final Binder<Choreography, Choreography> onRight;

    public MatchNode(
        Choreography subject,
        Binder<Choreography, Choreography> onLeft,
        Binder<Choreography, Choreography> onRight,
        @Nullable Span span) {
      super(Summary.of(subject, onLeft, onRight), span);
      this.subject = Objects.requireNonNull(subject);
      this.onLeft = Objects.requireNonNull(onLeft);
      this.onRight = Objects.requireNonNull(onRight);
    }

    @Override
    public Choreography subject() {
      return subject;
    }

    @Override
    public Binder<Choreography, Choreography> onLeft() {
      return onLeft;
    }

    @Override
    public Binder<Choreography, Choreography> onRight() {
      return onRight;
    }

    @Override
    public Node map(Mapper mapper) {
      Choreography newSubject = mapper.apply(subject);
      Binder<Choreography, Choreography> newOnLeft = mapper.apply(onLeft);
      Binder<Choreography, Choreography> newOnRight = mapper.apply(onRight);
      return newSubject == subject && newOnLeft == onLeft && newOnRight == onRight
          ? this
          : new MatchNode(newSubject, newOnLeft, newOnRight, span);
    }

    @Override
    public @Nullable Phrase pending() {
      return unlessValue(subject);
    }

    @Override
    public Phrase plug(Phrase part) {
      return new MatchNode((Choreography) part, onLeft, onRight, span);
    }
  }

  public static final class CaseNode extends Phrase implements Choreography.Case {
    private final Role location;
    private final Choreography subject;
    private final Binder<Local, Choreography> onLeft;
    private final Binder<Local, Choreography> onRight;

    public CaseNode(
        Role location,
        Choreography subject,
        Binder<Local, Choreography> onLeft,
        Binder<Local, Choreography> onRight,
        @Nullable Span span) {
      super(Summary.of(subject, onLeft, onRight), span);
      this.location = Objects.requireNonNull(location);
      this.subject = Objects.requireNonNull(subject);
      this.onLeft = Objects.requireNonNull(onLeft);
      this.onRight = Objects.requireNonNull(onRight);
    }

    @Override
    public Role location() {
      return location;
    }

    @Override
    public Choreography subject() {
      return subject;
    }

    @Override
    public Binder<Local, Choreography> onLeft() {
      return onLeft;
    }

    @Override
    public Binder<Local, Choreography> onRight() {
      return onRight;
    }

    @Override
    public List<Object> data() {
      return List.of(location);
    }

    @Override
    public Node map(Mapper mapper) {
      Choreography newSubject = mapper.apply(subject);
      Binder<Local, Choreography> newOnLeft = mapper.apply(onLeft);
      Binder<Local, Choreography> newOnRight = mapper.apply(onRight);
      return newSubject == subject && newOnLeft == onLeft && newOnRight == onRight
          ? this
          : new CaseNode(location, newSubject, newOnLeft, newOnRight, span);
    }

    @Override
    public @Nullable Phrase pending() {
      return unlessValue(subject);
    }

    @Override
    public Phrase plug(Phrase part) {
      return new CaseNode(location, (Choreography) part, onLeft, onRight, span);
    }
  }
}
