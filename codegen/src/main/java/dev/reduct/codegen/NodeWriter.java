package dev.reduct.codegen;

import static dev.reduct.codegen.Library.NODE;
import static dev.reduct.codegen.Library.NULLABLE;
import static dev.reduct.codegen.Library.SUMMARY;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.reduct.codegen.Component.Kind;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes the members of a node that has parts and data. */
final class NodeWriter extends ClassWriter {
  NodeWriter(Case form) {
    super(form);
  }

  @Override
  void addMembers() {
    node.addAnnotation(componentNames()).addMethod(constructor());
    form.components().forEach(this::addField);
    if (!form.parts().isEmpty()) {
      addMap();
    }
    addMatches();
    addData();
    addHash();
    TypeName holeType = form.holeType();
    if (holeType != null && !form.operands().isEmpty()) {
      addEvaluationContexts(holeType);
    }
  }

  private AnnotationSpec componentNames() {
    Stream<CodeBlock> names = form.components().stream().map(it -> CodeBlock.of("$S", it.name()));
    return AnnotationSpec.builder(Library.COMPONENTS)
        .addMember("value", "{$L}", listed(names))
        .build();
  }

  private MethodSpec constructor() {
    CodeBlock summary = CodeBlock.of("$T.LEAF", SUMMARY);
    for (Component part : form.parts()) {
      summary = part.addedTo(summary);
    }
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder().addModifiers(PUBLIC);
    form.components().forEach(it -> constructor.addParameter(it.type(), it.name()));
    constructor.addParameters(form.extras()).addStatement(superCall(summary));
    form.components()
        .forEach(it -> constructor.addStatement("this.$N = $L", it.name(), it.checked()));
    return constructor.build();
  }

  private void addField(Component component) {
    String name = component.name();
    TypeName type = component.type();
    node.addField(type, name, PRIVATE, FINAL);
    if (component.kind() == Kind.OPTIONAL_PART) {
      TypeName option = ParameterizedTypeName.get(Library.OPTION, type.withoutAnnotations());
      add(overriding(PUBLIC, option, name), "return $T.of($N)", Library.OPTION, name);
      add(method(PUBLIC, type, name + "OrNull"), "return $N", name);
    } else {
      add(overriding(PUBLIC, type, name), "return $N", name);
    }
  }

  private void addMap() {
    MethodSpec.Builder map = overriding(PUBLIC, NODE, "map").addParameter(Library.MAPPER, "mapper");
    form.parts().forEach(it -> map.addStatement("$T $N = $L", it.type(), newName(it), it.mapped()));
    Stream<CodeBlock> unchanged =
        form.parts().stream().map(it -> CodeBlock.of("$N == $N", newName(it), it.name()));
    CodeBlock copy = copy(it -> CodeBlock.of(it.kind() == Kind.DATUM ? it.name() : newName(it)));
    add(map, "return $L ? this : $L", all(unchanged), copy);
  }

  private void addMatches() {
    Stream<CodeBlock> dataThenParts =
        form.components().stream()
            .sorted(Comparator.comparing(it -> it.kind() != Kind.DATUM))
            .map(Component::matches);
    CodeBlock sameClass = CodeBlock.of("other instanceof $T that", form.node());
    add(matches(), "return $L", all(Stream.concat(Stream.of(sameClass), dataThenParts)));
  }

  private void addData() {
    List<CodeBlock> data = form.components().stream().flatMap(it -> it.datum().stream()).toList();
    if (!data.isEmpty()) {
      add(data(), "return $T.of($L)", Library.LIST, listed(data.stream()));
    }
  }

  private void addHash() {
    CodeBlock hash = CodeBlock.of("$L", form.type().canonicalName().hashCode());
    for (CodeBlock datum : form.components().stream().flatMap(it -> it.hash().stream()).toList()) {
      hash = CodeBlock.of("31 * ($L) + $L", hash, datum);
    }
    add(dataHash(), "return $L", hash);
  }

  /** The hole of an evaluation context is the first operand that is no value yet. */
  private void addEvaluationContexts(TypeName holeType) {
    MethodSpec.Builder pending = overriding(PUBLIC, holeType.annotated(NULLABLE), "pending");
    MethodSpec.Builder plug = overriding(PUBLIC, holeType, "plug").addParameter(holeType, "part");
    for (Component hole : form.operands()) {
      CodeBlock filled =
          copy(
              it ->
                  it.equals(hole) ? CodeBlock.of("($T) part", it.type()) : CodeBlock.of(it.name()));
      pending.addStatement("if (!$L) return ($T) $N", hole.isValue(), holeType, hole.name());
      plug.addStatement("if (!$L) return $L", hole.isValue(), filled);
    }
    add(pending, "return null");
    add(plug, "return super.plug(part)");
  }

  private CodeBlock copy(Function<Component, CodeBlock> argument) {
    return instance(form.components().stream().map(argument));
  }

  private static String newName(Component part) {
    return "new" + Character.toUpperCase(part.name().charAt(0)) + part.name().substring(1);
  }
}
