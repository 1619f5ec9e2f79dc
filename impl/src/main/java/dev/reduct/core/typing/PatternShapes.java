package dev.reduct.core.typing;

import dev.reduct.core.Field;
import dev.reduct.core.Pattern;
import dev.reduct.core.Type;
import dev.reduct.core.internal.CommonTypes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Where types are inferred, solves the unknown parts of a subject's type from the arms of its
 * {@code case}: a record or a variant has just the labels that the patterns name.
 */
final class PatternShapes extends Rules {
  PatternShapes(Typer typer) {
    super(typer);
  }

  void impose(Type type, List<Pattern> patterns) {
    Pattern first =
        patterns.stream().filter(it -> !(it instanceof Pattern.Var)).findFirst().orElse(null);
    if (first == null) {
      return;
    }
    Map<String, List<Pattern>> byLabel = new LinkedHashMap<>();
    for (Pattern pattern : patterns) {
      for (Field<Pattern> part : partsOf(pattern)) {
        byLabel.computeIfAbsent(part.label(), label -> new ArrayList<>()).add(part.value());
      }
    }
    relations.unknowns().blame(first.span().getOrNull());
    Type shape =
        switch (first) {
          case Pattern.Tag it ->
              shapeOr(type, () -> Type.Variant.of(unknownFields(byLabel.keySet())));
          case Pattern.Rcd it -> shapeOr(type, () -> Type.Rcd.of(unknownFields(byLabel.keySet())));
          case Pattern.Literal it ->
              shapeOr(type, () -> infer(Gamma.forChecking(), it.value()).type());
          case Pattern.Succ it -> shapeOr(type, () -> CommonTypes.NAT);
          default -> Heads.of(type);
        };
    for (Field<Type> part : partsOf(shape)) {
      relations
          .budget()
          .run(() -> impose(part.value(), byLabel.getOrDefault(part.label(), List.of())));
    }
  }

  /** Returns a field of an unknown type for each label. */
  List<Field<Type>> unknownFields(Collection<String> labels) {
    return labels.stream().map(label -> new Field<>(label, relations.unknowns().fresh())).toList();
  }

  private static List<Field<Pattern>> partsOf(Pattern pattern) {
    return switch (pattern) {
      case Pattern.Tag it -> List.of(new Field<>(it.label(), it.payload()));
      case Pattern.Rcd it -> it.fields();
      case Pattern.Fold it -> List.of(new Field<>("fold", it.content()));
      default -> List.of();
    };
  }

  private static List<Field<Type>> partsOf(Type shape) {
    return switch (shape) {
      case Type.Variant it -> it.fields();
      case Type.Rcd it -> it.fields();
      case Type.Rec it -> List.of(new Field<>("fold", Heads.unrolled(it, it)));
      default -> List.of();
    };
  }
}
