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

  /** Tells whether the right operand waits until the left one has shown that it is needed. */
  public static boolean isLazy(Local.Infix operator) {
    return operator == Local.Infix.AND || operator == Local.Infix.OR;
  }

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
      return valued(left) && !isLazy(operator) ? unlessValue(right) : unlessValue(left);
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

  public static final class IfNode extends ConditionalNode<Local> implements Local.If {
    public IfNode(Local condition, Local thenBranch, Local elseBranch, @Nullable Span span) {
      super(condition, thenBranch, elseBranch, span);
    }

    @Override
    Phrase with(Local condition, Local thenBranch, Local elseBranch) {
      return new IfNode(condition, thenBranch, elseBranch, span);
    }
  }

  public static final class LetNode extends BindingNode<Local, Local> implements Local.Let {
    public LetNode(Local subject, Binder<Local, Local> body, @Nullable Span span) {
      super(subject, body, span);
    }

    @Override
    Phrase with(Local subject, Binder<Local, Local> body) {
      return new LetNode(subject, body, span);
    }
  }

  public static final class PairNode extends PairingNode<Local> implements Local.Pair {
    public PairNode(Local first, Local second, @Nullable Span span) {
      super(first, second, span);
    }

    @Override
    Phrase with(Local first, Local second) {
      return new PairNode(first, second, span);
    }
  }

  public static final class FstNode extends ProjectionNode<Local> implements Local.Fst {
    public FstNode(Local pair, @Nullable Span span) {
      super(pair, span);
    }

    @Override
    Phrase with(Local pair) {
      return new FstNode(pair, span);
    }
  }

  public static final class SndNode extends ProjectionNode<Local> implements Local.Snd {
    public SndNode(Local pair, @Nullable Span span) {
      super(pair, span);
    }

    @Override
    Phrase with(Local pair) {
      return new SndNode(pair, span);
    }
  }

  public static final class LeftNode extends InjectionNode<LocalType.Sum, Local>
      implements Local.Left {
    public LeftNode(LocalType.Sum type, Local payload, @Nullable Span span) {
      super(type, payload, span);
    }

    @Override
    Phrase with(LocalType.Sum type, Local payload) {
      return new LeftNode(type, payload, span);
    }
  }

  public static final class RightNode extends InjectionNode<LocalType.Sum, Local>
      implements Local.Right {
    public RightNode(LocalType.Sum type, Local payload, @Nullable Span span) {
      super(type, payload, span);
    }

    @Override
    Phrase with(LocalType.Sum type, Local payload) {
      return new RightNode(type, payload, span);
    }
  }

  public static final class MatchNode extends MatchingNode<Local, Local> implements Local.Match {
    public MatchNode(
        Local subject,
        Binder<Local, Local> onLeft,
        Binder<Local, Local> onRight,
        @Nullable Span span) {
      super(subject, onLeft, onRight, span);
    }

    @Override
    Phrase with(Local subject, Binder<Local, Local> onLeft, Binder<Local, Local> onRight) {
      return new MatchNode(subject, onLeft, onRight, span);
    }
  }
}
