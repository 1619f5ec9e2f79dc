package dev.reduct.json;

import dev.reduct.binding.Aside;
import dev.reduct.binding.Variable;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.derived.Mirrors;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The forms of a user's records. They split and join the nodes that stand for the values. */
final class OwnForms {
  private final Mirrors mirrors;
  private final Map<Shape, Form> cases = new HashMap<>();

  OwnForms(Mirrors mirrors) {
    this.mirrors = mirrors;
  }

  Form of(Shape shape) {
    Class<?> type = shape.type();
    if (type == Aside.class) {
      return new Form.Compound(
          new Form.Members("an aside", false, List.of(), List.of()),
          it -> List.of(),
          parts -> Mirrors.datum(Aside.empty()));
    }
    Form.Scalar scalar = Scalars.of(type);
    if (scalar != null) {
      return new Form.Scalar(
          node -> scalar.write().apply(valueOf(node)),
          json -> Mirrors.datum(scalar.read().apply(json)));
    }
    Form container = Containers.formOf(shape);
    if (container != null) {
      return container;
    }
    if (!type.isRecord() && !type.isSealed()) {
      throw new Fault("the declared type `" + shape.name() + "` does not say what it holds");
    }
    return choice(shape);
  }

  /** Runs the constructor of the record that a locally closed node stands for. */
  Object valueOf(Object node) {
    return Objects.requireNonNull(mirrors.valueOf(node));
  }

  private Form choice(Shape sort) {
    Map<String, Shape> byName = new LinkedHashMap<>();
    Map<String, Supplier<Form>> forms = new HashMap<>();
    for (Shape shape : sort.cases()) {
      String name = nameOf(shape.type());
      Shape twin = byName.put(name, shape);
      if (twin != null && twin.type() != shape.type()) {
        throw new Fault("two cases of " + sort.name() + " are called `" + name + "`");
      }
      forms.put(name, () -> cases.computeIfAbsent(shape, this::formOfCase));
    }
    return new Form.Choice(sort.name(), forms, node -> caseOf(node, byName));
  }

  private static String caseOf(Object node, Map<String, Shape> cases) {
    for (Map.Entry<String, Shape> each : cases.entrySet()) {
      if (Mirrors.standsFor(node, each.getValue().type())) {
        return each.getKey();
      }
    }
    throw new Fault("a part is of none of the cases " + cases.keySet());
  }

  /** A case that is declared inside its sort is called as Reduct's are: {@code Expr.Call}. */
  private static String nameOf(Class<?> type) {
    Class<?> outer = type.getDeclaringClass();
    boolean isInsideItsSort = outer != null && outer.isAssignableFrom(type);
    return (isInsideItsSort ? outer.getSimpleName() + "." : "") + type.getSimpleName();
  }

  private Form formOfCase(Shape shape) {
    Class<?> type = shape.type();
    if (type.isEnum()) {
      return new Form.Compound(
          new Form.Members(nameOf(type), true, List.of("name"), List.of(shape)),
          List::of,
          List::getFirst);
    }
    List<RecordComponent> stored =
        Arrays.stream(type.getRecordComponents())
            .filter(it -> it.getType() != Aside.class)
            .toList();
    List<Shape> shapes = stored.stream().map(it -> shape.resolve(it.getGenericType())).toList();
    if (Variable.class.isAssignableFrom(type)) {
      return Form.Use.of(
          nameOf(type), shapes.getFirst().argument(0).type(), name -> mirrors.variable(type, name));
    }
    int[] asides = asidesOf(type);
    return new Form.Compound(
        new Form.Members(
            nameOf(type), true, stored.stream().map(RecordComponent::getName).toList(), shapes),
        node -> {
          List<Node> parts = ((Node) node).children();
          for (int i = asides.length - 1; i >= 0; i--) {
            parts.remove(asides[i]);
          }
          return parts;
        },
        parts -> {
          List<Object> all = new ArrayList<>(parts);
          for (int position : asides) {
            all.add(position, Mirrors.datum(Aside.empty()));
          }
          return mirrors.record(type, all);
        });
  }

  private static int[] asidesOf(Class<?> record) {
    RecordComponent[] all = record.getRecordComponents();
    return IntStream.range(0, all.length).filter(i -> all[i].getType() == Aside.class).toArray();
  }
}
