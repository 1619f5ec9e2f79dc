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

  public static final class IfNode extends ConditionalNode<Behaviour> implements Behaviour.If {
    public IfNode(
        Behaviour condition, Behaviour thenBranch, Behaviour elseBranch, @Nullable Span span) {
      super(condition, thenBranch, elseBranch, span);
    }

    @Override
    Phrase with(Behaviour condition, Behaviour thenBranch, Behaviour elseBranch) {
      return new IfNode(condition, thenBranch, elseBranch, span);
    }
  }

  public static final class LetNode extends BindingNode<Behaviour, Behaviour>
      implements Behaviour.Let {
    public LetNode(Behaviour subject, Binder<Behaviour, Behaviour> body, @Nullable Span span) {
      super(subject, body, span);
    }

    @Override
    Phrase with(Behaviour subject, Binder<Behaviour, Behaviour> body) {
      return new LetNode(subject, body, span);
    }
  }

  public static final class DefNode extends BindingNode<Local, Behaviour> implements Behaviour.Def {
    public DefNode(Behaviour subject, Binder<Local, Behaviour> body, @Nullable Span span) {
      super(subject, body, span);
    }

    @Override
    Phrase with(Behaviour subject, Binder<Local, Behaviour> body) {
      return new DefNode(subject, body, span);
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

    private LetRecNode(RecursiveFunction.Call<Behaviour> call, @Nullable Span span) {
      super(call, span);
    }

    @Override
    public Recursion<Behaviour> open() {
      return open(Behaviour.SYNTAX);
    }

    @Override
    LetRecNode with(Definitions<Behaviour> definitions, MultiBinder<Behaviour, Behaviour> body) {
      return new LetRecNode(definitions, body, span);
    }

    @Override
    LetRecNode as(RecursiveFunction.Call<Behaviour> call) {
      return new LetRecNode(call, span);
    }
  }

  public static final class FunNode extends FunctionNode<BehaviourType.Arrow, Behaviour>
      implements Behaviour.Fun {
    public FunNode(
        BehaviourType.Arrow type, Binder<Behaviour, Behaviour> body, @Nullable Span span) {
      super(type, body, span);
    }

    private FunNode(
        BehaviourType.Arrow type, RecursiveFunction<Behaviour> recursive, @Nullable Span span) {
      super(type, recursive, span);
    }

    @Override
    Phrase with(BehaviourType.Arrow type, Binder<Behaviour, Behaviour> body) {
      return new FunNode(type, body, span);
    }

    @Override
    Phrase as(RecursiveFunction<Behaviour> recursive) {
      return new FunNode(type(), recursive, span);
    }
  }

  public static final class AppNode extends ApplicationNode<Behaviour> implements Behaviour.App {
    public AppNode(Behaviour function, Behaviour argument, @Nullable Span span) {
      super(function, argument, span);
    }

    @Override
    Phrase with(Behaviour function, Behaviour argument) {
      return new AppNode(function, argument, span);
    }
  }

  public static final class PairNode extends PairingNode<Behaviour> implements Behaviour.Pair {
    public PairNode(Behaviour first, Behaviour second, @Nullable Span span) {
      super(first, second, span);
    }

    @Override
    Phrase with(Behaviour first, Behaviour second) {
      return new PairNode(first, second, span);
    }
  }

  public static final class FstNode extends ProjectionNode<Behaviour> implements Behaviour.Fst {
    public FstNode(Behaviour pair, @Nullable Span span) {
      super(pair, span);
    }

    @Override
    Phrase with(Behaviour pair) {
      return new FstNode(pair, span);
    }
  }

  public static final class SndNode extends ProjectionNode<Behaviour> implements Behaviour.Snd {
    public SndNode(Behaviour pair, @Nullable Span span) {
      super(pair, span);
    }

    @Override
    Phrase with(Behaviour pair) {
      return new SndNode(pair, span);
    }
  }

  public static final class LeftNode extends InjectionNode<BehaviourType.Sum, Behaviour>
      implements Behaviour.Left {
    public LeftNode(BehaviourType.Sum type, Behaviour payload, @Nullable Span span) {
      super(type, payload, span);
    }

    @Override
    Phrase with(BehaviourType.Sum type, Behaviour payload) {
      return new LeftNode(type, payload, span);
    }
  }

  public static final class RightNode extends InjectionNode<BehaviourType.Sum, Behaviour>
      implements Behaviour.Right {
    public RightNode(BehaviourType.Sum type, Behaviour payload, @Nullable Span span) {
      super(type, payload, span);
    }

    @Override
    Phrase with(BehaviourType.Sum type, Behaviour payload) {
      return new RightNode(type, payload, span);
    }
  }

  public static final class MatchNode extends MatchingNode<Behaviour, Behaviour>
      implements Behaviour.Match {
    public MatchNode(
        Behaviour subject,
        Binder<Behaviour, Behaviour> onLeft,
        Binder<Behaviour, Behaviour> onRight,
        @Nullable Span span) {
      super(subject, onLeft, onRight, span);
    }

    @Override
    Phrase with(
        Behaviour subject,
        Binder<Behaviour, Behaviour> onLeft,
        Binder<Behaviour, Behaviour> onRight) {
      return new MatchNode(subject, onLeft, onRight, span);
    }
  }

  public static final class CaseNode extends MatchingNode<Local, Behaviour>
      implements Behaviour.Case {
    public CaseNode(
        Behaviour subject,
        Binder<Local, Behaviour> onLeft,
        Binder<Local, Behaviour> onRight,
        @Nullable Span span) {
      super(subject, onLeft, onRight, span);
    }

    @Override
    Phrase with(
        Behaviour subject, Binder<Local, Behaviour> onLeft, Binder<Local, Behaviour> onRight) {
      return new CaseNode(subject, onLeft, onRight, span);
    }
  }
}
