package dev.reduct.core.internal.codec;

import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.Fields;
import dev.reduct.core.internal.Labels;
import dev.reduct.stack.UserCode;
import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** The codec of a Java record. */
final class RecordOf extends Conversion<Object> {
  record Component(String name, Conversion<Object> codec, MethodHandle accessor) {}

  private final List<Component> components;
  private final Labels labels;
  private final MethodHandle constructor;

  RecordOf(List<Component> components, MethodHandle constructor) {
    this.components = components;
    this.labels = new Labels(components.stream().map(Component::name).toList());
    this.constructor = constructor.asSpreader(Object[].class, components.size());
  }

  @Override
  Type typeWithin(Set<Recursive<?>> enclosing) {
    List<Type> types = components.stream().map(it -> it.codec().typeWithin(enclosing)).toList();
    return Type.Rcd.of(Fields.of(labels, types));
  }

  @Override
  Term encode(Object value, Crossing crossing) {
    List<Term> fields = new ArrayList<>(components.size());
    Object[] parts = UserCode.call(() -> partsOf(value));
    for (int i = 0; i < parts.length; i++) {
      fields.add(crossing.encode(components.get(i).codec(), parts[i]));
    }
    return Term.Rcd.of(Fields.of(labels, fields));
  }

  @Override
  Object decode(Term value, Crossing crossing) {
    Term record = expect(Term.Rcd.class, value);
    Object[] parts = new Object[components.size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = crossing.decode(components.get(i).codec(), field(record, labels.get(i)));
    }
    return UserCode.call(() -> invoke(constructor, parts));
  }

  private Object[] partsOf(Object record) {
    Object[] parts = new Object[components.size()];
    Arrays.setAll(parts, i -> invoke(components.get(i).accessor(), record));
    return parts;
  }

  private static Object invoke(MethodHandle handle, Object argument) {
    try {
      return handle.invoke(argument);
    } catch (RuntimeException | Error unchecked) {
      throw unchecked;
    } catch (Throwable checked) {
      throw new IllegalStateException("a record threw a checked exception", checked);
    }
  }
}
