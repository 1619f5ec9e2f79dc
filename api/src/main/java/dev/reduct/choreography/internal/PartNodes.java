package dev.reduct.choreography.internal;

import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.Part;
import java.util.Objects;

/** The classes behind the cases of {@link Part}. */
public final class PartNodes {
  private PartNodes() {}

  public static final class UnitNode extends Phrase implements Part.Unit {

    public UnitNode() {
      super(Summary.LEAF, null);
    }
  }

  public static final class DataNode extends Phrase implements Part.Data {
    private final Local value;

    public DataNode(Local value) {
      super(Summary.of(value), null);
      this.value = Objects.requireNonNull(value);
    }

    @Override
    public Local value() {
      return value;
    }

    @Override
    public Node map(Mapper mapper) {
      Local newValue = mapper.apply(value);
      return newValue == value ? this : new DataNode(newValue);
    }
  }

  public static final class PairNode extends Phrase implements Part.Pair {
    private final Part first;
    private final Part second;

    public PairNode(Part first, Part second) {
      super(Summary.of(first, second), null);
      this.first = Objects.requireNonNull(first);
      this.second = Objects.requireNonNull(second);
    }

    @Override
    public Part first() {
      return first;
    }

    @Override
    public Part second() {
      return second;
    }

    @Override
    public Node map(Mapper mapper) {
      Part newFirst = mapper.apply(first);
      Part newSecond = mapper.apply(second);
      return newFirst == first && newSecond == second ? this : new PairNode(newFirst, newSecond);
    }
  }

  public static final class LeftNode extends Phrase implements Part.Left {
    private final Part payload;

    public LeftNode(Part payload) {
      super(Summary.of(payload), null);
      this.payload = Objects.requireNonNull(payload);
    }

    @Override
    public Part payload() {
      return payload;
    }

    @Override
    public Node map(Mapper mapper) {
      Part newPayload = mapper.apply(payload);
      return newPayload == payload ? this : new LeftNode(newPayload);
    }
  }

  public static final class RightNode extends Phrase implements Part.Right {
    private final Part payload;

    public RightNode(Part payload) {
      super(Summary.of(payload), null);
      this.payload = Objects.requireNonNull(payload);
    }

    @Override
    public Part payload() {
      return payload;
    }

    @Override
    public Node map(Mapper mapper) {
      Part newPayload = mapper.apply(payload);
      return newPayload == payload ? this : new RightNode(newPayload);
    }
  }

  public static final class OpaqueNode extends Phrase implements Part.Opaque {

    public OpaqueNode() {
      super(Summary.LEAF, null);
    }
  }
}
