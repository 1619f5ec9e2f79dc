package dev.reduct.codegen;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;

/** The classes that generated code uses. */
final class Library {
  private static final String BINDING = "dev.reduct.binding.internal";

  static final ClassName NODE = ClassName.get(BINDING, "Node");
  static final ClassName SUMMARY = ClassName.get(BINDING, "Summary");
  static final ClassName MAPPER = ClassName.get(BINDING, "Mapper");
  static final ClassName COMPARISON = ClassName.get(BINDING, "Comparison");
  static final ClassName COMPONENTS = ClassName.get(BINDING, "Components");
  static final ClassName OCCURRENCE = ClassName.get(BINDING, "Occurrence");
  static final ClassName NAME = ClassName.get("dev.reduct.binding", "Name");
  static final ClassName VARIABLE = ClassName.get("dev.reduct.binding", "Variable");
  static final ClassName OPTION = ClassName.get("io.vavr.control", "Option");
  static final ClassName LIST = ClassName.get("java.util", "List");

  static final AnnotationSpec NULLABLE =
      AnnotationSpec.builder(ClassName.get("org.jspecify.annotations", "Nullable")).build();

  private Library() {}
}
