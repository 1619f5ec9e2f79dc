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

  /** Tells whether the value is an instance of {@code type}, without making it. */
  abstract boolean standsFor(Class<?> type);

  /** A record or a container. */
  static sealed class Compound extends Mirror permits Unordered {
    final Assembly assembly;
    final Node[] parts;

    /** The value, once known; only a locally closed node has one. A race builds it twice. */
    @Nullable Object value;

    Compound(Assembly assembly, Node[] parts, @Nullable Object value) {
      super(Summary.ofAll(parts));
      this.assembly = assembly;
      this.parts = parts;
      this.value = value;
    }

    static Compound of(Assembly assembly, Node[] parts, @Nullable Object value) {
      return assembly instanceof Container.OfSet
          ? new Unordered(assembly, parts, value)
          : new Compound(assembly, parts, value);
    }

    @Override
    final boolean standsFor(Class<?> type) {
      return assembly instanceof RecordAssembly record && type.isAssignableFrom(record.type);
    }

    @Override
    public final Node map(Mapper mapper) {
      Node[] newParts = mapper.applyToAll(parts);
      if (newParts == parts) {
        return this;
      }
      if (assembly instanceof RecordAssembly record) {
        for (int position : record.asides) {
          newParts[position] = new Datum(RecordAssembly.inACopy(((Datum) parts[position]).value));
        }
      }
      return of(assembly, newParts, null);
    }

    @Override
    protected boolean matches(Node other, Comparison comparison) {
      return (other instanceof Unread unread ? unread.read() : other) instanceof Compound that
          && assembly.equals(that.assembly)
          && comparison.allSame(parts, that.parts);
    }

    @Override
    protected int dataHash() {
      return assembly.hashCode();
    }
  }

  /** A record that is read only if someone must look into it, which beta need not. */
  static final class Unread extends Mirror {
    final Record value;
    private final Assemblies assemblies;
    private @Nullable Compound read;

    Unread(Record value, Assemblies assemblies) {
      super(Summary.unknown());
      this.value = value;
      this.assemblies = assemblies;
    }

    @Override
    boolean standsFor(Class<?> type) {
      return type.isInstance(value);
    }

    Compound read() {
      Compound compound = read;
      if (compound == null) {
        compound = (Compound) UserCode.call(() -> new Encoder(assemblies).nodeOf(value));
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

  /** A variable: free, with its record; or bound, with the record that it was, for its asides. */
  static final class Use extends Mirror implements Occurrence {
    final RecordAssembly assembly;
    final Object value;
    private final @Nullable Name<?> name;

    Use(RecordAssembly assembly, Name<?> name, Object value) {
      super(Summary.free(name));
      this.assembly = assembly;
      this.name = name;
      this.value = value;
    }

    private Use(RecordAssembly assembly, int index, Object value) {
      super(Summary.bound(index));
      this.assembly = assembly;
      this.name = null;
      this.value = value;
    }

    @Override
    public Name<?> name() {
      return Objects.requireNonNull(name, "a bound variable has no name");
    }

    @Override
    public Node asFree(Name<?> newName) {
      return new Use(assembly, newName, UserCode.call(() -> assembly.variable(newName, value)));
    }

    @Override
    public Node asBound(int index) {
      return new Use(assembly, index, value);
    }

    @Override
    boolean standsFor(Class<?> type) {
      return type.isInstance(value);
    }

    @Override
    protected boolean matches(Node other, Comparison comparison) {
      return other instanceof Use that
          && assembly.equals(that.assembly)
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

    @Override
    boolean standsFor(Class<?> type) {
      return type.isInstance(value);
    }

    /** Returns a hash that is the same in every run, as that of an enum is not. */
    static int stableHash(@Nullable Object value) {
      return value instanceof Enum<?> constant
          ? constant.name().hashCode()
          : Objects.hashCode(value);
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
