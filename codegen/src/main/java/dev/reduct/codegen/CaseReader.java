package dev.reduct.codegen;

import static java.util.stream.Collectors.toSet;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.reduct.codegen.Component.Kind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/** Reads a {@link Case} from its interface and from the base class that its sort names. */
final class CaseReader {
  private static final Set<String> SUPPLIED = Set.of("summary", "form", "components");

  private final Types types;
  private final TypeElement type;
  private final TypeElement base;

  /** The methods of the base and of its superclasses, the nearest one for each name. */
  private final Map<String, ExecutableElement> baseMethods = new LinkedHashMap<>();

  CaseReader(ProcessingEnvironment compiler, TypeElement type) {
    this.types = compiler.getTypeUtils();
    this.type = type;
    this.base = classOf("base").orElseThrow(() -> new Mistake(type, "name a base in @Nodes"));
    for (Element it = base; it != null; it = types.asElement(((TypeElement) it).getSuperclass())) {
      methodsOf(it).forEach(method -> baseMethods.putIfAbsent(nameOf(method), method));
    }
  }

  Case read() {
    Optional<TypeName> nameType =
        type.getInterfaces().stream()
            .filter(it -> is(it, Library.VARIABLE))
            .findFirst()
            .map(it -> ParameterizedTypeName.get(Library.NAME, TypeName.get(argumentOf(it))));
    List<Component> components = nameType.isPresent() ? List.of() : components();
    List<? extends VariableElement> baseParameters = baseConstructor().getParameters();
    List<ParameterSpec> extras =
        baseParameters.stream()
            .filter(it -> !SUPPLIED.contains(nameOf(it)))
            .filter(it -> components.stream().noneMatch(c -> c.name().equals(nameOf(it))))
            .map(CaseReader::parameter)
            .toList();
    List<Component> operands =
        Stream.of("IsValue", "IsRedex")
            .flatMap(mark -> Marks.strings(type, mark, "after").stream())
            .map(name -> part(components, name))
            .toList();
    ExecutableElement plug = baseMethods.get("plug");
    Set<String> finalMethods =
        baseMethods.values().stream()
            .filter(it -> it.getModifiers().contains(Modifier.FINAL))
            .map(CaseReader::nameOf)
            .collect(toSet());
    return new Case(
        ClassName.get(type),
        nodeName(),
        ClassName.get(base),
        baseParameters,
        extras,
        finalMethods,
        components,
        operands,
        Marks.has(type, "IsValue"),
        nameType.orElse(null),
        plug == null ? null : TypeName.get(plug.getReturnType()));
  }

  private ClassName nodeName() {
    String pattern = (String) Marks.setting(type, "named").orElse("*Node");
    return ClassName.bestGuess(
        ClassName.get(base).packageName() + "." + pattern.replace("*", nameOf(type)));
  }

  private ExecutableElement baseConstructor() {
    List<ExecutableElement> all = ElementFilter.constructorsIn(base.getEnclosedElements());
    if (all.size() != 1) {
      throw new Mistake(base, "a base of generated nodes has exactly one constructor");
    }
    return all.getFirst();
  }

  /** Returns the accessors that nothing implements: of the interface first, then of the base. */
  private List<Component> components() {
    Map<String, ExecutableElement> accessors = new LinkedHashMap<>();
    collect(type, accessors);
    accessors.keySet().removeIf(baseMethods::containsKey);
    methodsOf(base).forEach(method -> accessors.put(nameOf(method), method));
    return accessors.values().stream()
        .filter(it -> it.getModifiers().contains(Modifier.ABSTRACT))
        .map(this::component)
        .toList();
  }

  private void collect(TypeElement from, Map<String, ExecutableElement> methods) {
    from.getInterfaces().forEach(it -> collect((TypeElement) types.asElement(it), methods));
    methodsOf(from).forEach(method -> methods.put(nameOf(method), method));
  }

  private Component component(ExecutableElement accessor) {
    String name = nameOf(accessor);
    if (!accessor.getParameters().isEmpty()) {
      throw new Mistake(accessor, "`" + name + "` is no accessor, so the base must implement it");
    }
    TypeMirror result = accessor.getReturnType();
    TypeName typeName = TypeName.get(result);
    if (!holdsSyntax(result) || Marks.strings(type, "Nodes", "data").contains(name)) {
      boolean isEnum = result instanceof DeclaredType it && isEnum(it);
      return new Component(name, Kind.DATUM, typeName, isEnum);
    }
    if (isSyntax(result)) {
      return new Component(name, Kind.PART, typeName, false);
    }
    TypeMirror item = argumentOf(result);
    if (is(result, Library.OPTION) && isSyntax(item)) {
      TypeName nullable = TypeName.get(item).annotated(Library.NULLABLE);
      return new Component(name, Kind.OPTIONAL_PART, nullable, false);
    }
    if (is(result, Library.LIST) && isSyntax(item)) {
      return new Component(name, Kind.LIST_OF_PARTS, typeName, false);
    }
    // Substitution would miss the syntax inside anything else.
    return classOf("row")
        .map(row -> types.getDeclaredType(row, isSyntax(item) ? item : argumentOf(item)))
        .filter(row -> types.isSubtype(row, result))
        .map(row -> new Component(name, Kind.ROW_OF_PARTS, TypeName.get(row), false))
        .orElseThrow(() -> new Mistake(accessor, "no node can hold its parts in a " + result));
  }

  private Component part(List<Component> components, String name) {
    return components.stream()
        .filter(it -> it.name().equals(name) && it.kind() != Kind.DATUM)
        .findFirst()
        .orElseThrow(() -> new Mistake(type, nameOf(type) + " has no part `" + name + "`"));
  }

  private Optional<TypeElement> classOf(String attribute) {
    return Marks.setting(type, attribute).map(it -> (TypeElement) ((DeclaredType) it).asElement());
  }

  /** Sorts, their cases and binders are the sealed interfaces that an accessor can return. */
  private static boolean isSyntax(TypeMirror type) {
    return type instanceof DeclaredType it
        && it.asElement().getKind().isInterface()
        && it.asElement().getModifiers().contains(Modifier.SEALED);
  }

  private static boolean holdsSyntax(TypeMirror type) {
    return isSyntax(type)
        || (type instanceof DeclaredType it
            && it.getTypeArguments().stream().anyMatch(CaseReader::holdsSyntax));
  }

  private static boolean isEnum(DeclaredType type) {
    return type.asElement().getKind() == ElementKind.ENUM;
  }

  private static boolean is(TypeMirror type, ClassName name) {
    return ClassName.get((TypeElement) ((DeclaredType) type).asElement()).equals(name);
  }

  private static TypeMirror argumentOf(TypeMirror type) {
    return ((DeclaredType) type).getTypeArguments().getLast();
  }

  private static ParameterSpec parameter(VariableElement parameter) {
    TypeName type = TypeName.get(parameter.asType());
    boolean isNullable =
        parameter.asType().getAnnotationMirrors().stream()
            .anyMatch(it -> TypeName.get(it.getAnnotationType()).equals(Library.NULLABLE.type()));
    return ParameterSpec.builder(
            isNullable ? type.annotated(Library.NULLABLE) : type, nameOf(parameter))
        .build();
  }

  private static List<ExecutableElement> methodsOf(Element type) {
    return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
        .filter(it -> !it.getModifiers().contains(Modifier.STATIC))
        .toList();
  }

  private static String nameOf(Element element) {
    return element.getSimpleName().toString();
  }
}
