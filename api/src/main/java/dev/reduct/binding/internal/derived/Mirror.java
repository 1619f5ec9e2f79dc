package dev.reduct.binding.internal.derived;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Occurrence;
import dev.reduct.binding.internal.Summary;
import dev.reduct.stack.UserCode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A node that stands for a user's value. */
abstract sealed class Mirror extends Node {
  Mirror(long summary) {
    super(summary);
  }

  /** A record or a container. */
  static final class Compound extends Mirror {
    final Shape shape;
    final Node[] parts;

    /** The value, once known; only a locally closed node has one. A race builds it twice. */
    @Nullable Object value;

    Compound(Shape shape, Node[] parts, @Nullable Object value) {
      super(Summary.ofAll(parts));
      this.shape = shape;
      this.parts = parts;
      this.value = value;
    }

    @Override
    public Node map(Mapper mapper) {
      Node[] newParts = mapper.applyToAll(parts);
      return newParts == parts ? this : new Compound(shape, newParts, null);
    }

    @Override
    protected boolean matches(Node other, Comparison comparison) {
      return (other instanceof Unread unread ? unread.read() : other) instanceof Compound that
          && shape.equals(that.shape)
          && comparison.allSame(parts, that.parts);
    }

    @Override
    protected int dataHash() {
      return shape.hashCode();
    }
  }

  /** A record that is read only if someone must look into it, which beta need not. */
  static final class Unread extends Mirror {
    final Record value;
    private final Shapes shapes;
    private @Nullable Compound read;

    Unread(Record value, Shapes shapes) {
      super(Summary.unknown());
      this.value = value;
      this.shapes = shapes;
    }

    Compound read() {
      Compound compound = read;
      if (compound == null) {
        compound = (Compound) UserCode.call(() -> new Encoder(shapes).nodeOf(value));
        read = compound;
      }
      return compound;
    }

    @Override
    public Node map(Mapper mapper) {
      Compound compound = read();
      Node mapped = compound.map(mapper);
      return mapped == compound ? this : mapped;
    }

    @Override
    protected boolean matches(Node other, Comparison comparison) {
      return read().matches(other, comparison);
    }

    @Override
    protected int dataHash() {
      return read().dataHash();
    }
  }

  /** A variable: free, and then with its record, or bound. */
  static final class Use extends Mirror implements Occurrence {
    final RecordShape shape;
    final @Nullable Object value;
    private final @Nullable Name<?> name;

    Use(RecordShape shape, Name<?> name, Object value) {
      super(Summary.free(name));
      this.shape = shape;
      this.name = name;
      this.value = value;
    }

    private Use(RecordShape shape, int index) {
      super(Summary.bound(index));
      this.shape = shape;
      this.name = null;
      this.value = null;
    }

    @Override
    public Name<?> name() {
      return Objects.requireNonNull(name, "a bound variable has no name");
    }

    @Override
    public Node asFree(Name<?> newName) {
      return new Use(shape, newName, UserCode.call(() -> shape.of(newName)));
    }

    @Override
    public Node asBound(int index) {
      return new Use(shape, index);
    }

    @Override
    public Node map(Mapper mapper) {
      return this;
    }

    @Override
    protected boolean matches(Node other, Comparison comparison) {
      return other instanceof Use that
          && shape.equals(that.shape)
          && range() == that.range()
          && Objects.equals(name, that.name);
    }

    @Override
    protected int dataHash() {
      return name == null ? range() : name.hashCode();
    }
  }

  /** Plain data, or null. */
  static final class Datum extends Mirror {
    final @Nullable Object value;

    Datum(@Nullable Object value) {
      super(Summary.LEAF);
      this.value = value;
    }

    /** Returns a hash that is the same in every run, as that of an enum is not. */
    static int stableHash(@Nullable Object value) {
      return value instanceof Enum<?> constant
          ? constant.name().hashCode()
          : Objects.hashCode(value);
    }

    @Override
    public Node map(Mapper mapper) {
      return this;
    }

    @Override
    protected boolean matches(Node other, Comparison comparison) {
      return other instanceof Datum that && Objects.equals(value, that.value);
    }

    @Override
    protected int dataHash() {
      return stableHash(value);
    }
  }
}
