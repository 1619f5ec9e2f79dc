package dev.reduct.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Finds the cases of each sort that is marked {@code Nodes}, and writes their files. */
@SupportedAnnotationTypes("dev.reduct.binding.internal.generate.Nodes")
public final class NodeProcessor extends AbstractProcessor {
  /** For the compiler's service loader. */
  public NodeProcessor() {}

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (TypeElement sort : ElementFilter.typesIn(round.getRootElements())) {
      try {
        if (Marks.has(sort, "Nodes")) {
          write(sort);
        }
      } catch (Mistake mistake) {
        processingEnv.getMessager().printError(mistake.getMessage(), mistake.place);
      } catch (IOException failure) {
        processingEnv.getMessager().printError("cannot write the nodes: " + failure, sort);
      }
    }
    return false;
  }

  private void write(TypeElement sort) throws IOException {
    Map<ClassName, TypeSpec.Builder> files = new LinkedHashMap<>();
    for (TypeElement type : casesOf(sort)) {
      if (Marks.has(type, "ByHand")) {
        continue;
      }
      Case form = new CaseReader(processingEnv, type).read();
      TypeSpec.Builder node = ClassWriter.classOf(form);
      ClassName outer = form.node().enclosingClassName();
      if (outer == null) {
        files.put(form.node(), node);
      } else {
        files
            .computeIfAbsent(outer, name -> holder(name, sort))
            .addType(node.addModifiers(Modifier.STATIC).build());
      }
    }
    for (Map.Entry<ClassName, TypeSpec.Builder> file : files.entrySet()) {
      TypeSpec type = file.getValue().addOriginatingElement(sort).build();
      JavaFile.builder(file.getKey().packageName(), type)
          .addFileComment("Generated from $L. Do not edit.", sort.getQualifiedName())
          .skipJavaLangImports(true)
          .build()
          .writeTo(processingEnv.getFiler());
    }
  }

  /** Returns the sort and the interfaces inside it, but for those that another one extends. */
  private List<TypeElement> casesOf(TypeElement sort) {
    List<TypeElement> all = new ArrayList<>(ElementFilter.typesIn(sort.getEnclosedElements()));
    all.add(sort);
    return all.stream()
        .filter(type -> type.getKind().isInterface())
        .filter(type -> all.stream().noneMatch(other -> extendsDirectly(other, type)))
        .toList();
  }

  private boolean extendsDirectly(TypeElement type, TypeElement parent) {
    return type.getInterfaces().stream()
        .anyMatch(it -> processingEnv.getTypeUtils().isSameType(it, parent.asType()));
  }

  private static TypeSpec.Builder holder(ClassName name, TypeElement sort) {
    return TypeSpec.classBuilder(name)
        .addJavadoc("The classes behind the cases of {@link $T}.", sort)
        .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
        .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build());
  }
}
