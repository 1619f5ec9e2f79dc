package dev.reduct.json;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A declared type, with its type variables filled in.
 *
 * @param isOwn whether it is inside a user's record, where nodes stand for all values
 */
record Shape(Class<?> type, List<Shape> arguments, boolean isOwn) {
  /** A generic record that holds itself at a larger type would pass any bound. */
  private static final int LARGEST = 200;

  static Shape of(Class<?> type, Shape... arguments) {
    return new Shape(type, List.of(arguments), false);
  }

  Shape argument(int position) {
    return arguments.get(position);
  }

  /** Returns the shape of a member of this type. */
  Shape resolve(Type declared) {
    return switch (declared) {
      case Class<?> simple -> new Shape(simple, List.of(), isOwn);
      case WildcardType wildcard -> resolve(wildcard.getUpperBounds()[0]);
      case ParameterizedType generic -> {
        List<Shape> inner =
            Arrays.stream(generic.getActualTypeArguments()).map(this::resolve).toList();
        Shape shape = new Shape((Class<?>) generic.getRawType(), inner, isOwn);
        if (shape.size() > LARGEST) {
          throw new Fault("the type of `" + name() + "` grows at each level, and is now too large");
        }
        yield shape;
      }
      default -> argumentFor(declared, type.getTypeParameters());
    };
  }

  /** Returns the shape of a class that this sealed one permits. */
  Shape narrowedTo(Class<?> permitted) {
    Type[] passed =
        Arrays.stream(permitted.getGenericInterfaces())
            .flatMap(
                it -> it instanceof ParameterizedType generic ? Stream.of(generic) : Stream.empty())
            .filter(it -> it.getRawType() == type)
            .flatMap(it -> Arrays.stream(it.getActualTypeArguments()))
            .toArray(Type[]::new);
    List<Shape> inner =
        Arrays.stream(permitted.getTypeParameters()).map(it -> argumentFor(it, passed)).toList();
    return new Shape(permitted, inner, isOwn);
  }

  String name() {
    return type.getSimpleName();
  }

  private Shape argumentFor(Type variable, Type[] parameters) {
    int position = Arrays.asList(parameters).indexOf(variable);
    return position < 0 ? new Shape(Object.class, List.of(), isOwn) : argument(position);
  }

  private int size() {
    return 1 + arguments.stream().mapToInt(Shape::size).sum();
  }
}
