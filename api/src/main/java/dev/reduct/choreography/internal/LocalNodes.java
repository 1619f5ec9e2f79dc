package dev.reduct.choreography.internal;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Syntax;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.NodeSyntax;
import dev.reduct.binding.internal.Summary;
import dev.reduct.choreography.HostSignature;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.LocalType;
import dev.reduct.source.Span;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The classes behind the cases of {@link Local}. */
public final class LocalNodes {
  public static final Syntax<Local> SYNTAX =
      new NodeSyntax<>(Local.class, name -> new VarNode(name, null));

  private LocalNodes() {}

  public static final class VarNode extends VariableNode<Local> implements Local.Var {
    public VarNode(Name<Local> name, @Nullable Span span) {
      super(name, span);
    }

    private VarNode(int index, @Nullable Span span) {
      super(index, span);
    }

    @Override
    VarNode named(Name<Local> name) {
      return new VarNode(name, span);
    }

    @Override
    public Node asBound(int index) {
      return new VarNode(index, span);
    }
  }

  public static final class UnitLitNode extends Phrase implements Local.UnitLit {

    public UnitLitNode(@Nullable Span span) {
      super(Summary.value(Summary.LEAF, true), span);
    }
  }

  public static final class IntLitNode extends Phrase implements Local.IntLit {
    private final BigInteger value;

    public IntLitNode(BigInteger value, @Nullable Span span) {
      super(Summary.value(Summary.LEAF, true), span);
      this.value = Objects.requireNonNull(value);
    }

    @Override
    public BigInteger value() {
      return value;
    }

    @Override
    public List<Object> data() {
      return List.of(value);
    }
  }

  public static final class BoolLitNode extends Phrase implements Local.BoolLit {
    private final boolean value;

    public BoolLitNode(boolean value, @Nullable Span span) {
      super(Summary.value(Summary.LEAF, true), span);
      this.value = value;
    }

    @Override
    public boolean value() {
      return value;
    }

    @Override
    public List<Object> data() {
      return List.of(value);
    }
  }

  public static final class StringLitNode extends Phrase implements Local.StringLit {
    private final String value;

    public StringLitNode(String value, @Nullable Span span) {
      super(Summary.value(Summary.LEAF, true), span);
      this.value = Objects.requireNonNull(value);
    }

    @Override
    public String value() {
      return value;
    }

    @Override
    public List<Object> data() {
      return List.of(value);
    }
  }

  public static final class NilNode extends Phrase implements Local.Nil {
    private final LocalType element;

    public NilNode(LocalType element, @Nullable Span span) {
      super(Summary.value(Summary.of(element), true), span);
      this.element = Objects.requireNonNull(element);
    }

    @Override
    public LocalType element() {
      return element;
    }

    @Override
    public Node map(Mapper mapper) {
      LocalType newElement = mapper.apply(element);
      return newElement == element ? this : new NilNode(newElement, span);
    }
  }

  public static final class UnaryNode extends Phrase implements Local.Unary {
    private final Local.Prefix operator;
    private final Local operand;

    public UnaryNode(Local.Prefix operator, Local operand, @Nullable Span span) {
      super(Summary.of(operand), span);
      this.operator = Objects.requireNonNull(operator);
      this.operand = Objects.requireNonNull(operand);
    }

    @Override
    public Local.Prefix operator() {
      return operator;
    }

    @Override
    public Local operand() {
      return operand;
    }

    @Override
    public List<Object> data() {
      return List.of(operator);
    }

    @Override
    public Node map(Mapper mapper) {
      Local newOperand = mapper.apply(operand);
      return newOperand == operand ? this : new UnaryNode(operator, newOperand, span);
    }

    @Override
    public @Nullable Phrase pending() {
      return unlessValue(operand);
    }

    @Override
    public Phrase plug(Phrase part) {
      return new UnaryNode(operator, (Local) part, span);
    }
  }

  public static final class BinaryNode extends Phrase implements Local.Binary {
    private final Local.Infix operator;
    private final Local left;
    private final Local right;

    public BinaryNode(Local.Infix operator, Local left, Local right, @Nullable Span span) {
      super(
          Summary.value(
              Summary.of(left, right),
              operator == Local.Infix.CONS && valued(left) && valued(right)),
          span);
      this.operator = Objects.requireNonNull(operator);
      this.left = Objects.requireNonNull(left);
      this.right = Objects.requireNonNull(right);
    }

    @Override
    public Local.Infix operator() {
      return operator;
    }

    @Override
    public Local left() {
      return left;
    }

    @Override
    public Local right() {
      return right;
    }

    @Override
    public List<Object> data() {
      return List.of(operator);
    }

    @Override
    public Node map(Mapper mapper) {
      Local newLeft = mapper.apply(left);
      Local newRight = mapper.apply(right);
      return newLeft == left && newRight == right
          ? this
          : new BinaryNode(operator, newLeft, newRight, span);
    }

    @Override
    public @Nullable Phrase pending() {
      return valued(left) && !operator.isLazy() ? unlessValue(right) : unlessValue(left);
    }

    @Override
    public Phrase plug(Phrase part) {
      return valued(left)
          ? new BinaryNode(operator, left, (Local) part, span)
          : new BinaryNode(operator, (Local) part, right, span);
    }
  }

  public static final class HostCallNode extends Phrase implements Local.HostCall {
    private final HostSignature signature;
    private final Local[] arguments;

    public HostCallNode(HostSignature signature, Local[] arguments, @Nullable Span span) {
      super(Summary.ofAll(arguments), span);
      this.signature = Objects.requireNonNull(signature);
      this.arguments = arguments;
    }

    @Override
    public HostSignature signature() {
      return signature;
    }

    @Override
    public List<Local> arguments() {
      return List.of(arguments);
    }

    @Override
    public List<Object> data() {
      return List.of(signature);
    }

    @Override
    public Node map(Mapper mapper) {
      Local[] mapped = mapper.applyToAll(arguments);
      return mapped == arguments ? this : new HostCallNode(signature, mapped, span);
    }

    @Override
    public @Nullable Phrase pending() {
      int position = leadingValues();
      return position == arguments.length ? null : (Phrase) arguments[position];
    }

    @Override
    public Phrase plug(Phrase part) {
      Local[] plugged = arguments.clone();
      plugged[leadingValues()] = (Local) part;
      return new HostCallNode(signature, plugged, span);
    }

    private int leadingValues() {
      int count = 0;
      while (count < arguments.length && valued(arguments[count])) {
        count++;
      }
      return count;
    }
  }

  public static final class IfNode extends Phrase implements Local.If {
    private final Local condition;
    private final Local thenBranch;
    private final Local elseBranch;

    public IfNode(Local condition, Local thenBranch, Local elseBranch, @Nullable Span span) {
      super(Summary.of(condition, thenBranch, elseBranch), span);
      this.condition = Objects.requireNonNull(condition);
      this.thenBranch = Objects.requireNonNull(thenBranch);
      this.elseBranch = Objects.requireNonNull(elseBranch);
    }

    @Override
    public Local condition() {
      return condition;
    }

    @Override
    public Local thenBranch() {
      return thenBranch;
    }

    @Override
    public Local elseBranch() {
      return elseBranch;
    }

    @Override
    public Node map(Mapper mapper) {
      Local newCondition = mapper.apply(condition);
      Local newIfTrue = mapper.apply(thenBranch);
      Local newIfFalse = mapper.apply(elseBranch);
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
      return new IfNode((Local) part, thenBranch, elseBranch, span);
    }
  }

  public static final class LetNode extends Phrase implements Local.Let {
    private final Local subject;
    private final Binder<Local, Local> body;

    public LetNode(Local subject, Binder<Local, Local> body, @Nullable Span span) {
      super(Summary.of(subject, body), span);
      this.subject = Objects.requireNonNull(subject);
      this.body = Objects.requireNonNull(body);
    }

    @Override
    public Local subject() {
      return subject;
    }

    @Override
    public Binder<Local, Local> body() {
      return body;
    }

    @Override
    public Node map(Mapper mapper) {
      Local newSubject = mapper.apply(subject);
      Binder<Local, Local> newBody = mapper.apply(body);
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
      return new LetNode((Local) part, body, span);
    }
  }

  public static final class PairNode extends Phrase implements Local.Pair {
    private final Local first;
    private final Local second;

    public PairNode(Local first, Local second, @Nullable Span span) {
      super(Summary.value(Summary.of(first, second), valued(first) && valued(second)), span);
      this.first = Objects.requireNonNull(first);
      this.second = Objects.requireNonNull(second);
    }

    @Override
    public Local first() {
      return first;
    }

    @Override
    public Local second() {
      return second;
    }

    @Override
    public Node map(Mapper mapper) {
      Local newFirst = mapper.apply(first);
      Local newSecond = mapper.apply(second);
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
          ? new PairNode(first, (Local) part, span)
          : new PairNode((Local) part, second, span);
    }
  }

  public static final class FstNode extends Phrase implements Local.Fst {
    private final Local pair;

    public FstNode(Local pair, @Nullable Span span) {
      super(Summary.of(pair), span);
      this.pair = Objects.requireNonNull(pair);
    }

    @Override
    public Local pair() {
      return pair;
    }

    @Override
    public Node map(Mapper mapper) {
      Local newPair = mapper.apply(pair);
      return newPair == pair ? this : new FstNode(newPair, span);
    }

    @Override
    public @Nullable Phrase pending() {
      return unlessValue(pair);
    }

    @Override
    public Phrase plug(Phrase part) {
      return new FstNode((Local) part, span);
    }
  }

  public static final class SndNode extends Phrase implements Local.Snd {
    private final Local pair;

    public SndNode(Local pair, @Nullable Span span) {
      super(Summary.of(pair), span);
      this.pair = Objects.requireNonNull(pair);
    }

    @Override
    public Local pair() {
      return pair;
    }

    @Override
    public Node map(Mapper mapper) {
      Local newPair = mapper.apply(pair);
      return newPair == pair ? this : new SndNode(newPair, span);
    }

    @Override
    public @Nullable Phrase pending() {
      return unlessValue(pair);
    }

    @Override
    public Phrase plug(Phrase part) {
      return new SndNode((Local) part, span);
    }
  }

  public static final class LeftNode extends Phrase implements Local.Left {
    private final LocalType.Sum type;
    private final Local payload;

    public LeftNode(LocalType.Sum type, Local payload, @Nullable Span span) {
      super(Summary.value(Summary.of(type, payload), valued(payload)), span);
      this.type = Objects.requireNonNull(type);
      this.payload = Objects.requireNonNull(payload);
    }

    @Override
    public LocalType.Sum type() {
      return type;
    }

    @Override
    public Local payload() {
      return payload;
    }

    @Override
    public Node map(Mapper mapper) {
      LocalType.Sum newType = mapper.apply(type);
      Local newPayload = mapper.apply(payload);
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
      return new LeftNode(type, (Local) part, span);
    }
  }

  public static final class RightNode extends Phrase implements Local.Right {
    private final LocalType.Sum type;
    private final Local payload;

    public RightNode(LocalType.Sum type, Local payload, @Nullable Span span) {
      super(Summary.value(Summary.of(type, payload), valued(payload)), span);
      this.type = Objects.requireNonNull(type);
      this.payload = Objects.requireNonNull(payload);
    }

    @Override
    public LocalType.Sum type() {
      return type;
    }

    @Override
    public Local payload() {
      return payload;
    }

    @Override
    public Node map(Mapper mapper) {
      LocalType.Sum newType = mapper.apply(type);
      Local newPayload = mapper.apply(payload);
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
      return new RightNode(type, (Local) part, span);
    }
  }

  public static final class MatchNode extends Phrase implements Local.Match {
    private final Local subject;
    private final Binder<Local, Local> onLeft;
    private final Binder<Local, Local> onRight;

    public MatchNode(
        Local subject,
        Binder<Local, Local> onLeft,
        Binder<Local, Local> onRight,
        @Nullable Span span) {
      super(Summary.of(subject, onLeft, onRight), span);
      this.subject = Objects.requireNonNull(subject);
      this.onLeft = Objects.requireNonNull(onLeft);
      this.onRight = Objects.requireNonNull(onRight);
    }

    @Override
    public Local subject() {
      return subject;
    }

    @Override
    public Binder<Local, Local> onLeft() {
      return onLeft;
    }

    @Override
    public Binder<Local, Local> onRight() {
      return onRight;
    }

    @Override
    public Node map(Mapper mapper) {
      Local newSubject = mapper.apply(subject);
      Binder<Local, Local> newOnLeft = mapper.apply(onLeft);
      Binder<Local, Local> newOnRight = mapper.apply(onRight);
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
      return new MatchNode((Local) part, onLeft, onRight, span);
    }
  }
}
