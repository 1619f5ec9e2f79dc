package dev.reduct.codegen;

import static dev.reduct.codegen.Library.NODE;
import static dev.reduct.codegen.Library.SUMMARY;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.Locale;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;

/** What the classes of all cases share: the header, the call of the base, and some signatures. */
abstract sealed class ClassWriter permits NodeWriter, VariableWriter {
  final Case form;
  final TypeSpec.Builder node;

  ClassWriter(Case form) {
    this.form = form;
    this.node =
        TypeSpec.classBuilder(form.node())
            .addJavadoc("The class behind {@link $T}.", form.type())
            .addModifiers(PUBLIC, FINAL)
            .superclass(form.base())
            .addSuperinterface(form.type());
  }

  static TypeSpec.Builder classOf(Case form) {
    TypeName nameType = form.nameType();
    ClassWriter writer =
        nameType == null ? new NodeWriter(form) : new VariableWriter(form, nameType);
    writer.addMembers();
    return writer.node;
  }

  abstract void addMembers();

  /** Adds a method with its last statement, unless the base has a final one of that name. */
  final void add(MethodSpec.Builder method, String statement, Object... arguments) {
    MethodSpec whole = method.addStatement(statement, arguments).build();
    if (!form.finalMethods().contains(whole.name())) {
      node.addMethod(whole);
    }
  }

  final CodeBlock superCall(CodeBlock summary) {
    return CodeBlock.of(
        "super($L)", listed(form.baseParameters().stream().map(it -> forBase(it, summary))));
  }

  private CodeBlock forBase(VariableElement parameter, CodeBlock summary) {
    return switch (parameter.getSimpleName().toString()) {
      case "summary" -> form.isValue() ? asValue(summary) : summary;
      case "form" -> CodeBlock.of("$T.$N", parameter.asType(), constantName());
      case "components" ->
          CodeBlock.of(
              "new Object[] {$L}",
              listed(form.components().stream().map(it -> CodeBlock.of(it.name()))));
      case String name -> CodeBlock.of(name);
    };
  }

  private CodeBlock asValue(CodeBlock summary) {
    Stream<CodeBlock> conditions = form.operands().stream().map(Component::isValue);
    return CodeBlock.of(
        "$T.value($L, $L)", SUMMARY, summary, form.operands().isEmpty() ? true : all(conditions));
  }

  private String constantName() {
    return form.type().simpleName().replaceAll("(?<=.)(?=[A-Z])", "_").toUpperCase(Locale.ROOT);
  }

  /** Returns a call of the constructor, which passes the extras on as they are. */
  final CodeBlock instance(Stream<CodeBlock> arguments) {
    Stream<CodeBlock> extras = form.extras().stream().map(it -> CodeBlock.of(it.name()));
    return CodeBlock.of("new $T($L)", form.node(), listed(Stream.concat(arguments, extras)));
  }

  static MethodSpec.Builder matches() {
    return overriding(PROTECTED, TypeName.BOOLEAN, "matches")
        .addParameter(NODE, "other")
        .addParameter(Library.COMPARISON, "parts");
  }

  static MethodSpec.Builder data() {
    return overriding(PUBLIC, ParameterizedTypeName.get(Library.LIST, ClassName.OBJECT), "data");
  }

  static MethodSpec.Builder dataHash() {
    return overriding(PROTECTED, TypeName.INT, "dataHash");
  }

  static MethodSpec.Builder overriding(Modifier access, TypeName result, String name) {
    return method(access, result, name).addAnnotation(Override.class);
  }

  static MethodSpec.Builder method(Modifier access, TypeName result, String name) {
    return MethodSpec.methodBuilder(name).addModifiers(access).returns(result);
  }

  static CodeBlock all(Stream<CodeBlock> conditions) {
    return conditions.collect(CodeBlock.joining("$W&& "));
  }

  static CodeBlock listed(Stream<CodeBlock> items) {
    return items.collect(CodeBlock.joining(",$W"));
  }
}
