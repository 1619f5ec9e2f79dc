package dev.reduct.codegen;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Reads annotations by name. Their classes are in {@code api}, which is compiled later. */
final class Marks {
  private Marks() {}

  static boolean has(Element element, String mark) {
    return find(element, mark).isPresent();
  }

  /** Returns an attribute of {@code Nodes}: that of a case, or else that of its sort. */
  static Optional<Object> setting(TypeElement type, String attribute) {
    Element sort = Objects.requireNonNull(type.getEnclosingElement());
    return value(type, "Nodes", attribute).or(() -> value(sort, "Nodes", attribute));
  }

  static List<String> strings(Element type, String mark, String attribute) {
    List<?> values = (List<?>) value(type, mark, attribute).orElse(List.of());
    return values.stream().map(it -> (String) ((AnnotationValue) it).getValue()).toList();
  }

  private static Optional<Object> value(Element element, String mark, String attribute) {
    return find(element, mark).stream()
        .flatMap(it -> it.getElementValues().entrySet().stream())
        .filter(it -> it.getKey().getSimpleName().contentEquals(attribute))
        .map(it -> it.getValue().getValue())
        .findFirst();
  }

  private static Optional<? extends AnnotationMirror> find(Element element, String mark) {
    return element.getAnnotationMirrors().stream()
        .filter(it -> it.getAnnotationType().asElement().getSimpleName().contentEquals(mark))
        .findFirst();
  }
}
