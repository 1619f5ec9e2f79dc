package dev.reduct.choreography.internal;

import dev.reduct.binding.internal.Node;
import dev.reduct.choreography.BehaviourType;
import dev.reduct.choreography.ChoreographyType;
import dev.reduct.choreography.HostSignature;
import dev.reduct.choreography.LocalType;
import dev.reduct.choreography.Role;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the types of the three layers. */
public final class TypeWriter {
  private final Page page;

  TypeWriter(Page page) {
    this.page = page;
  }

  /** Returns {@code t -> ... -> t}. */
  public static String typeOf(HostSignature signature) {
    return Stream.concat(signature.parameters().stream(), Stream.of(signature.result()))
        .map(Object::toString)
        .collect(Collectors.joining(" -> "));
  }

  void write(LocalType type) {
    switch (type) {
      case LocalType.Unit it -> page.text("unit");
      case LocalType.Int it -> page.text("int");
      case LocalType.Bool it -> page.text("bool");
      case LocalType.Text it -> page.text("string");
      case LocalType.Product it -> infix(it.first(), " * ", it.second(), this::write);
      case LocalType.Sum it -> infix(it.left(), " + ", it.right(), this::write);
      case LocalType.ListOf it -> prefix("list ", it.element());
    }
  }

  void write(ChoreographyType type) {
    switch (type) {
      case ChoreographyType.Unit it -> page.text("unit");
      case ChoreographyType.At it -> prefix(it.location() + ".", it.type());
      case ChoreographyType.Product it -> infix(it.first(), " * ", it.second(), this::write);
      case ChoreographyType.Sum it -> infix(it.left(), " + ", it.right(), this::write);
      case ChoreographyType.Arrow it -> arrow(it.parameter(), signOf(it), it.result(), this::write);
    }
  }

  void write(BehaviourType type) {
    switch (type) {
      case BehaviourType.Unit it -> page.text("unit");
      case BehaviourType.Box it -> {
        page.text("[");
        write(it.type());
        page.text("]");
      }
      case BehaviourType.Product it -> infix(it.first(), " * ", it.second(), this::write);
      case BehaviourType.Sum it -> infix(it.left(), " + ", it.right(), this::write);
      case BehaviourType.Arrow it -> arrow(it.parameter(), " -> ", it.result(), this::write);
    }
  }

  private void prefix(String word, LocalType operand) {
    page.text(word)
        .part(isInfix(operand) || operand instanceof LocalType.ListOf, () -> write(operand));
  }

  private <T> void infix(T left, String sign, T right, Consumer<T> writer) {
    page.part(isInfix(left), () -> writer.accept(left));
    page.text(sign).part(isInfix(right), () -> writer.accept(right));
  }

  private <T> void arrow(T parameter, String sign, T result, Consumer<T> writer) {
    page.part(isArrow(parameter), () -> writer.accept(parameter));
    page.text(sign).part(false, () -> writer.accept(result));
  }

  private static String signOf(ChoreographyType.Arrow arrow) {
    Set<Role> hidden = new TreeSet<>(arrow.locations());
    hidden.removeAll(arrow.parameter().locations());
    hidden.removeAll(arrow.result().locations());
    return hidden.isEmpty()
        ? " -> "
        : hidden.stream().map(Role::name).collect(Collectors.joining(", ", " -[", "]-> "));
  }

  private static boolean isArrow(Object type) {
    return type instanceof ChoreographyType.Arrow || type instanceof BehaviourType.Arrow;
  }

  /** Products, sums and arrows are the types with two parts. */
  private static boolean isInfix(Object type) {
    return ((Node) type).parts().size() == 2;
  }
}
