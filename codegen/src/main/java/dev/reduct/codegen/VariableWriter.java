package dev.reduct.codegen;

import static dev.reduct.codegen.Library.NODE;
import static dev.reduct.codegen.Library.SUMMARY;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import java.util.Objects;
import java.util.stream.Stream;

/** Writes the members of a variable: a free one has a name, and a bound one only its summary. */
final class VariableWriter extends ClassWriter {
  private static final AnnotationSpec UNCHECKED =
      AnnotationSpec.builder(SuppressWarnings.class).addMember("value", "$S", "unchecked").build();
  private static final TypeName ANY_NAME =
      ParameterizedTypeName.get(Library.NAME, WildcardTypeName.subtypeOf(Object.class));

  private final TypeName nameType;

  VariableWriter(Case form, TypeName nameType) {
    super(form);
    this.nameType = nameType;
  }

  @Override
  void addMembers() {
    TypeName nullableName = nameType.annotated(Library.NULLABLE);
    node.addSuperinterface(Library.OCCURRENCE)
        .addField(nullableName, "name", PRIVATE, FINAL)
        .addMethod(
            MethodSpec.constructorBuilder()
                .addModifiers(PRIVATE)
                .addParameter(long.class, "summary")
                .addParameter(nullableName, "name")
                .addParameters(form.extras())
                .addStatement(superCall(CodeBlock.of("summary")))
                .addStatement("this.name = name")
                .build());
    add(factory("free", nameType, "name"), "return $L", free(CodeBlock.of("name")));
    add(factory("bound", TypeName.INT, "index"), "return $L", bound());
    add(method(PUBLIC, TypeName.INT, "index"), "return range() - 1");
    add(
        overriding(PUBLIC, nameType, "name"),
        "return $T.requireNonNull(name, $S)",
        Objects.class,
        "a bound variable has no name");
    add(
        overriding(PUBLIC, NODE, "asFree").addAnnotation(UNCHECKED).addParameter(ANY_NAME, "name"),
        "return $L",
        free(CodeBlock.of("($T) name", nameType)));
    add(overriding(PUBLIC, NODE, "asBound").addParameter(int.class, "index"), "return $L", bound());
    add(
        matches(),
        "return other instanceof $T that && range() == that.range() && $T.equals(name, that.name)",
        form.node(),
        Objects.class);
    add(data(), "return $T.of(name == null ? range() : name)", Library.LIST);
    add(dataHash(), "return name == null ? range() : name.hashCode()");
  }

  private MethodSpec.Builder factory(String name, TypeName type, String parameter) {
    return method(PUBLIC, form.node(), name)
        .addModifiers(STATIC)
        .addParameter(type, parameter)
        .addParameters(form.extras());
  }

  private CodeBlock free(CodeBlock name) {
    return instance(Stream.of(CodeBlock.of("$T.free(name)", SUMMARY), name));
  }

  private CodeBlock bound() {
    return instance(Stream.of(CodeBlock.of("$T.bound(index)", SUMMARY), CodeBlock.of("null")));
  }
}
