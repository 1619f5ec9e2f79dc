package dev.reduct.choreography.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Syntax;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.NodeSyntax;
import dev.reduct.binding.internal.Summary;
import dev.reduct.choreography.Behaviour;
import dev.reduct.choreography.BehaviourType;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.LocalType;
import dev.reduct.choreography.Recursion;
import dev.reduct.choreography.Role;
import dev.reduct.source.Span;
import io.vavr.control.Option;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The classes behind the cases of {@link Behaviour}. */
public final class BehaviourNodes {
  public static final Syntax<Behaviour> SYNTAX =
      new NodeSyntax<>(Behaviour.class, name -> new VarNode(name, null));

  private BehaviourNodes() {}

  public static final class VarNode extends VariableNode<Behaviour> implements Behaviour.Var {
    public VarNode(Name<Behaviour> name, @Nullable Span span) {
      super(name, span);
    }

    private VarNode(int index, @Nullable Span span) {
      super(index, span);
    }

    @Override
    VarNode named(Name<Behaviour> name) {
      return new VarNode(name, span);
    }

    @Override
    public Node asBound(int index) {
      return new VarNode(index, span);
    }
  }

  public static final class UnitNode extends Phrase implements Behaviour.Unit {

    public UnitNode(@Nullable Span span) {
      super(Summary.value(Summary.LEAF, true), span);
    }
  }

  public static final class RetNode extends Phrase implements Behaviour.Ret {
    private final Local expression;

    public RetNode(Local expression, @Nullable Span span) {
      super(Summary.value(Summary.of(expression), valued(expression)), span);
      this.expression = Objects.requireNonNull(expression);
    }

    @Override
    public Local expression() {
      return expression;
    }

    @Override
    public Node map(Mapper mapper) {
      Local newExpression = mapper.apply(expression);
      return newExpression == expression ? this : new RetNode(newExpression, span);
    }

    @Override
    public @Nullable Phrase pending() {
      return unlessValue(expression);
    }

    @Override
    public Phrase plug(Phrase part) {
      return new RetNode((Local) part, span);
    }
  }

  public static final class SendNode extends Phrase implements Behaviour.Send {
    private final Local expression;
    private final Role receiver;
    private final Behaviour next;

    public SendNode(Local expression, Role receiver, Behaviour next, @Nullable Span span) {
      super(Summary.of(expression, next), span);
      this.expression = Objects.requireNonNull(expression);
      this.receiver = Objects.requireNonNull(receiver);
      this.next = Objects.requireNonNull(next);
    }

    @Override
    public Local expression() {
      return expression;
    }

    @Override
    public Role receiver() {
      return receiver;
    }

    @Override
    public Behaviour next() {
      return next;
    }

    @Override
    public List<Object> data() {
      return List.of(receiver);
    }

    @Override
    public Node map(Mapper mapper) {
      Local newExpression = mapper.apply(expression);
      Behaviour newNext = mapper.apply(next);
      return newExpression == expression && newNext == next
          ? this
          : new SendNode(newExpression, receiver, newNext, span);
    }

    @Override
    public @Nullable Phrase pending() {
      return unlessValue(expression);
    }

    @Override
    public Phrase plug(Phrase part) {
      return new SendNode((Local) part, receiver, next, span);
    }
  }

  public static final class ReceiveNode extends Phrase implements Behaviour.Receive {
    private final Role sender;
    private final LocalType type;
    private final Binder<Local, Behaviour> next;

    public ReceiveNode(
        Role sender, LocalType type, Binder<Local, Behaviour> next, @Nullable Span span) {
      super(Summary.of(type, next), span);
      this.sender = Objects.requireNonNull(sender);
      this.type = Objects.requireNonNull(type);
      this.next = Objects.requireNonNull(next);
    }

    @Override
    public Role sender() {
      return sender;
    }

    @Override
    public LocalType type() {
      return type;
    }

    @Override
    public Binder<Local, Behaviour> next() {
      return next;
    }

    @Override
    public List<Object> data() {
      return List.of(sender);
    }

    @Override
    public Node map(Mapper mapper) {
      LocalType newType = mapper.apply(type);
      Binder<Local, Behaviour> newNext = mapper.apply(next);
      return newType == type && newNext == next
          ? this
          : new ReceiveNode(sender, newType, newNext, span);
    }
  }

  public static final class ChooseNode extends Phrase implements Behaviour.Choose {
    private final String label;
    private final Role receiver;
    private final Behaviour next;

    public ChooseNode(String label, Role receiver, Behaviour next, @Nullable Span span) {
      super(Summary.of(next), span);
      this.label = Objects.requireNonNull(label);
      this.receiver = Objects.requireNonNull(receiver);
      this.next = Objects.requireNonNull(next);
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
    public Behaviour next() {
      return next;
    }

    @Override
    public List<Object> data() {
      return List.of(label, receiver);
    }

    @Override
    public Node map(Mapper mapper) {
      Behaviour newNext = mapper.apply(next);
      return newNext == next ? this : new ChooseNode(label, receiver, newNext, span);
    }
  }

  public static final class AllowNode extends Phrase implements Behaviour.Allow {
    private final Role sender;
    private final BehaviourType type;
    private final List<String> labels;
    private final Behaviour[] branches;

    public AllowNode(
        Role sender,
        BehaviourType type,
        SortedMap<String, Behaviour> branches,
        @Nullable Span span) {
      this(
          sender,
          type,
          List.copyOf(branches.keySet()),
          branches.values().toArray(Behaviour[]::new),
          span);
    }

    private AllowNode(
        Role sender,
        BehaviourType type,
        List<String> labels,
        Behaviour[] branches,
        @Nullable Span span) {
      super(Summary.plus(Summary.ofAll(branches), type), span);
      this.sender = Objects.requireNonNull(sender);
      this.type = Objects.requireNonNull(type);
      this.labels = labels;
      this.branches = branches;
    }

    @Override
    public Role sender() {
      return sender;
    }

    @Override
    public BehaviourType type() {
      return type;
    }

    @Override
    public SortedMap<String, Behaviour> branches() {
      SortedMap<String, Behaviour> byLabel = new TreeMap<>();
      for (int i = 0; i < branches.length; i++) {
        byLabel.put(labels.get(i), branches[i]);
      }
      return Collections.unmodifiableSortedMap(byLabel);
    }

    @Override
    public Option<Behaviour> branch(String label) {
      int position = Collections.binarySearch(labels, label);
      return position < 0 ? Option.none() : Option.some(branches[position]);
    }

    @Override
    public List<Object> data() {
      return List.of(sender, labels);
    }

    @Override
    public Node map(Mapper mapper) {
      BehaviourType newType = mapper.apply(type);
      Behaviour[] mapped = mapper.applyToAll(branches);
      return newType == type && mapped == branches
          ? this
          : new AllowNode(sender, newType, labels, mapped, span);
    }
  }

  public static final class IfNode extends Phrase implements Behaviour.If {
    private final Behaviour condition;
    private final Behaviour thenBranch;
    private final Behaviour elseBranch;

    public IfNode(
        Behaviour condition, Behaviour thenBranch, Behaviour elseBranch, @Nullable Span span) {
      super(Summary.of(condition, thenBranch, elseBranch), span);
      this.condition = Objects.requireNonNull(condition);
      this.thenBranch = Objects.requireNonNull(thenBranch);
      this.elseBranch = Objects.requireNonNull(elseBranch);
    }

    @Override
    public Behaviour condition() {
      return condition;
    }

    @Override
    public Behaviour thenBranch() {
      return thenBranch;
    }

    @Override
    public Behaviour elseBranch() {
      return elseBranch;
    }

    @Override
    public Node map(Mapper mapper) {
      Behaviour newCondition = mapper.apply(condition);
      Behaviour newIfTrue = mapper.apply(thenBranch);
      Behaviour newIfFalse = mapper.apply(elseBranch);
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
      return new IfNode((Behaviour) part, thenBranch, elseBranch, span);
    }
  }

  public static final class LetNode extends Phrase implements Behaviour.Let {
    private final Behaviour subject;
    private final Binder<Behaviour, Behaviour> body;

    public LetNode(Behaviour subject, Binder<Behaviour, Behaviour> body, @Nullable Span span) {
      super(Summary.of(subject, body), span);
      this.subject = Objects.requireNonNull(subject);
      this.body = Objects.requireNonNull(body);
    }

    @Override
    public Behaviour subject() {
      return subject;
    }

    @Override
    public Binder<Behaviour, Behaviour> body() {
      return body;
    }

    @Override
    public Node map(Mapper mapper) {
      Behaviour newSubject = mapper.apply(subject);
      Binder<Behaviour, Behaviour> newBody = mapper.apply(body);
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
      return new LetNode((Behaviour) part, body, span);
    }
  }

  public static final class DefNode extends Phrase implements Behaviour.Def {
    private final Behaviour subject;
    private final Binder<Local, Behaviour> body;

    public DefNode(Behaviour subject, Binder<Local, Behaviour> body, @Nullable Span span) {
      super(Summary.of(subject, body), span);
      this.subject = Objects.requireNonNull(subject);
      this.body = Objects.requireNonNull(body);
    }

    @Override
    public Behaviour subject() {
      return subject;
    }

    @Override
    public Binder<Local, Behaviour> body() {
      return body;
    }

    @Override
    public Node map(Mapper mapper) {
      Behaviour newSubject = mapper.apply(subject);
      Binder<Local, Behaviour> newBody = mapper.apply(body);
      return newSubject == subject && newBody == body
          ? this
          : new DefNode(newSubject, newBody, span);
    }

    @Override
    public @Nullable Phrase pending() {
      return unlessValue(subject);
    }

    @Override
    public Phrase plug(Phrase part) {
      return new DefNode((Behaviour) part, body, span);
    }
  }

  public static final class LetRecNode extends RecursionNode<Behaviour>
      implements Behaviour.LetRec {
    public LetRecNode(Recursion<Behaviour> parts, @Nullable Span span) {
      super(parts, span);
    }

    private LetRecNode(
        Definitions<Behaviour> definitions,
        MultiBinder<Behaviour, Behaviour> body,
        @Nullable Span span) {
      super(definitions, body, span);
    }

    @Override
    public Recursion<Behaviour> open() {
      return open(Behaviour.SYNTAX);
    }

    @Override
    LetRecNode with(Definitions<Behaviour> definitions, MultiBinder<Behaviour, Behaviour> body) {
      return new LetRecNode(definitions, body, span);
    }
  }

  public static final class FunNode extends Phrase implements Behaviour.Fun {
    private final BehaviourType.Arrow type;
    private final Binder<Behaviour, Behaviour> body;

    public FunNode(
        BehaviourType.Arrow type, Binder<Behaviour, Behaviour> body, @Nullable Span span) {
      super(Summary.value(Summary.of(type, body), true), span);
      this.type = Objects.requireNonNull(type);
      this.body = Objects.requireNonNull(body);
    }

    @Override
    public BehaviourType.Arrow type() {
      return type;
    }

    @Override
    public Binder<Behaviour, Behaviour> body() {
      return body;
    }

    @Override
    public Node map(Mapper mapper) {
      BehaviourType.Arrow newType = mapper.apply(type);
      Binder<Behaviour, Behaviour> newBody = mapper.apply(body);
      return newType == type && newBody == body ? this : new FunNode(newType, newBody, span);
    }
  }

  public static final class AppNode extends Phrase implements Behaviour.App {
    private final Behaviour function;
    private final Behaviour argument;

    public AppNode(Behaviour function, Behaviour argument, @Nullable Span span) {
      super(Summary.of(function, argument), span);
      this.function = Objects.requireNonNull(function);
      this.argument = Objects.requireNonNull(argument);
    }

    @Override
    public Behaviour function() {
      return function;
    }

    @Override
    public Behaviour argument() {
      return argument;
    }

    @Override
    public Node map(Mapper mapper) {
      Behaviour newFunction = mapper.apply(function);
      Behaviour newArgument = mapper.apply(argument);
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
          ? new AppNode(function, (Behaviour) part, span)
          : new AppNode((Behaviour) part, argument, span);
    }
  }

  public static final class PairNode extends Phrase implements Behaviour.Pair {
    private final Behaviour first;
    private final Behaviour second;

    public PairNode(Behaviour first, Behaviour second, @Nullable Span span) {
      super(Summary.value(Summary.of(first, second), valued(first) && valued(second)), span);
      this.first = Objects.requireNonNull(first);
      this.second = Objects.requireNonNull(second);
    }

    @Override
    public Behaviour first() {
      return first;
    }

    @Override
    public Behaviour second() {
      return second;
    }

    @Override
    public Node map(Mapper mapper) {
      Behaviour newFirst = mapper.apply(first);
      Behaviour newSecond = mapper.apply(second);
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
          ? new PairNode(first, (Behaviour) part, span)
          : new PairNode((Behaviour) part, second, span);
    }
  }

  public static final class FstNode extends Phrase implements Behaviour.Fst {
    private final Behaviour pair;

    public FstNode(Behaviour pair, @Nullable Span span) {
      super(Summary.of(pair), span);
      this.pair = Objects.requireNonNull(pair);
    }

    @Override
    public Behaviour pair() {
      return pair;
    }

    @Override
    public Node map(Mapper mapper) {
      Behaviour newPair = mapper.apply(pair);
      return newPair == pair ? this : new FstNode(newPair, span);
    }

    @Override
    public @Nullable Phrase pending() {
      return unlessValue(pair);
    }

    @Override
    public Phrase plug(Phrase part) {
      return new FstNode((Behaviour) part, span);
    }
  }

  public static final class SndNode extends Phrase implements Behaviour.Snd {
    private final Behaviour pair;

    public SndNode(Behaviour pair, @Nullable Span span) {
      super(Summary.of(pair), span);
      this.pair = Objects.requireNonNull(pair);
    }

    @Override
    public Behaviour pair() {
      return pair;
    }

    @Override
    public Node map(Mapper mapper) {
      Behaviour newPair = mapper.apply(pair);
      return newPair == pair ? this : new SndNode(newPair, span);
    }

    @Override
    public @Nullable Phrase pending() {
      return unlessValue(pair);
    }

    @Override
    public Phrase plug(Phrase part) {
      return new SndNode((Behaviour) part, span);
    }
  }

  public static final class LeftNode extends Phrase implements Behaviour.Left {
    private final BehaviourType.Sum type;
    private final Behaviour payload;

    public LeftNode(BehaviourType.Sum type, Behaviour payload, @Nullable Span span) {
      super(Summary.value(Summary.of(type, payload), valued(payload)), span);
      this.type = Objects.requireNonNull(type);
      this.payload = Objects.requireNonNull(payload);
    }

    @Override
    public BehaviourType.Sum type() {
      return type;
    }

    @Override
    public Behaviour payload() {
      return payload;
    }

    @Override
    public Node map(Mapper mapper) {
      BehaviourType.Sum newType = mapper.apply(type);
      Behaviour newPayload = mapper.apply(payload);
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
      return new LeftNode(type, (Behaviour) part, span);
    }
  }

  public static final class RightNode extends Phrase implements Behaviour.Right {
    private final BehaviourType.Sum type;
    private final Behaviour payload;

    public RightNode(BehaviourType.Sum type, Behaviour payload, @Nullable Span span) {
      super(Summary.value(Summary.of(type, payload), valued(payload)), span);
      this.type = Objects.requireNonNull(type);
      this.payload = Objects.requireNonNull(payload);
    }

    @Override
    public BehaviourType.Sum type() {
      return type;
    }

    @Override
    public Behaviour payload() {
      return payload;
    }

    @Override
    public Node map(Mapper mapper) {
      BehaviourType.Sum newType = mapper.apply(type);
      Behaviour newPayload = mapper.apply(payload);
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
      return new RightNode(type, (Behaviour) part, span);
    }
  }

  public static final class MatchNode extends Phrase implements Behaviour.Match {
    private final Behaviour subject;
    private final Binder<Behaviour, Behaviour> onLeft;
    private final Binder<Behaviour, Behaviour> onRight;

    public MatchNode(
        Behaviour subject,
        Binder<Behaviour, Behaviour> onLeft,
        Binder<Behaviour, Behaviour> onRight,
        @Nullable Span span) {
      super(Summary.of(subject, onLeft, onRight), span);
      this.subject = Objects.requireNonNull(subject);
      this.onLeft = Objects.requireNonNull(onLeft);
      this.onRight = Objects.requireNonNull(onRight);
    }

    @Override
    public Behaviour subject() {
      return subject;
    }

    @Override
    public Binder<Behaviour, Behaviour> onLeft() {
      return onLeft;
    }

    @Override
    public Binder<Behaviour, Behaviour> onRight() {
      return onRight;
    }

    @Override
    public Node map(Mapper mapper) {
      Behaviour newSubject = mapper.apply(subject);
      Binder<Behaviour, Behaviour> newOnLeft = mapper.apply(onLeft);
      Binder<Behaviour, Behaviour> newOnRight = mapper.apply(onRight);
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
      return new MatchNode((Behaviour) part, onLeft, onRight, span);
    }
  }

  public static final class CaseNode extends Phrase implements Behaviour.Case {
    private final Behaviour subject;
    private final Binder<Local, Behaviour> onLeft;
    private final Binder<Local, Behaviour> onRight;

    public CaseNode(
        Behaviour subject,
        Binder<Local, Behaviour> onLeft,
        Binder<Local, Behaviour> onRight,
        @Nullable Span span) {
      super(Summary.of(subject, onLeft, onRight), span);
      this.subject = Objects.requireNonNull(subject);
      this.onLeft = Objects.requireNonNull(onLeft);
      this.onRight = Objects.requireNonNull(onRight);
    }

    @Override
    public Behaviour subject() {
      return subject;
    }

    @Override
    public Binder<Local, Behaviour> onLeft() {
      return onLeft;
    }

    @Override
    public Binder<Local, Behaviour> onRight() {
      return onRight;
    }

    @Override
    public Node map(Mapper mapper) {
      Behaviour newSubject = mapper.apply(subject);
      Binder<Local, Behaviour> newOnLeft = mapper.apply(onLeft);
      Binder<Local, Behaviour> newOnRight = mapper.apply(onRight);
      return newSubject == subject && newOnLeft == onLeft && newOnRight == onRight
          ? this
          : new CaseNode(newSubject, newOnLeft, newOnRight, span);
    }

    @Override
    public @Nullable Phrase pending() {
      return unlessValue(subject);
    }

    @Override
    public Phrase plug(Phrase part) {
      return new CaseNode((Behaviour) part, onLeft, onRight, span);
    }
  }
}
