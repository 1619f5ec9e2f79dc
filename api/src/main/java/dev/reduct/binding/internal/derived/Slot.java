package dev.reduct.binding.internal.derived;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The declared type of a component, with its type parameters filled in. */
public record Slot(Class<?> type, List<Slot> arguments) {
  public static Slot of(Class<?> type, Slot... arguments) {
    return new Slot(type, List.of(arguments));
  }

  public Slot argument(int position) {
    return arguments.get(position);
  }

  /** Returns the slot of a member of this type. */
  public Slot resolve(Type declared) {
    return switch (declared) {
      case Class<?> simple -> of(simple);
      case WildcardType wildcard -> resolve(wildcard.getUpperBounds()[0]);
      case ParameterizedType generic ->
          new Slot(
              (Class<?>) generic.getRawType(),
              Stream.of(generic.getActualTypeArguments()).map(this::resolve).toList());
      default -> argumentFor(declared, List.of(type.getTypeParameters()));
    };
  }

  /** Returns the slots of the components of this record. */
  public List<Slot> components() {
    return Stream.of(type.getRecordComponents()).map(it -> resolve(it.getGenericType())).toList();
  }

  /** Returns the cases of this sealed interface, through those that are sealed too; or itself. */
  public List<Slot> cases() {
    return type.isInterface() && type.isSealed()
        ? Stream.of(type.getPermittedSubclasses())
            .flatMap(it -> as(it).cases().stream())
            .distinct()
            .toList()
        : List.of(this);
  }

  /** Returns how many classes the type mentions, with repeats. */
  public int size() {
    return 1 + arguments.stream().mapToInt(Slot::size).sum();
  }

  /** Returns the slot of a direct subtype, with the type arguments that it passes up to this. */
  private Slot as(Class<?> subtype) {
    List<Type> passed = new ArrayList<>();
    for (Type parent : subtype.getGenericInterfaces()) {
      if (parent instanceof ParameterizedType generic && generic.getRawType() == type) {
        passed.addAll(List.of(generic.getActualTypeArguments()));
      }
    }
    return new Slot(
        subtype,
        Stream.of(subtype.getTypeParameters()).map(it -> argumentFor(it, passed)).toList());
  }

  private Slot argumentFor(Type variable, List<? extends Type> parameters) {
    int position = parameters.indexOf(variable);
    return position < 0 || position >= arguments.size() ? of(Object.class) : argument(position);
  }
}
