package dev.reduct.conformance;

import dev.reduct.binding.Variable;
import dev.reduct.choreography.Transport;
import dev.reduct.derivation.Judgment;
import dev.reduct.metatheory.Generator;
import dev.reduct.print.Precedence;
import dev.reduct.session.SessionHost;
import dev.reduct.source.Resolver;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One line for each fact about the exported API that a user's program can depend on. */
final class Signatures {
  private static final List<String> MODULES =
      List.of("api", "impl", "dsl", "metatheory", "testkit", "jms", "json");

  /** Users implement these, so a new abstract method would break them. */
  private static final List<Class<?>> OPEN =
      List.of(
          Generator.class,
          Judgment.class,
          Precedence.class,
          Resolver.class,
          SessionHost.Body.class,
          Transport.class,
          Variable.class);

  private final Set<Class<?>> exported = new HashSet<>();

  private Signatures() {}

  static Set<String> ofExportedApi() {
    Signatures signatures = new Signatures();
    modules().forEach(signatures::collect);
    return signatures.exported.stream().flatMap(signatures::lines).collect(Collectors.toSet());
  }

  static Set<ModuleReference> modules() {
    Stream<Path> folders = MODULES.stream().map(it -> Path.of("..", it, "target", "classes"));
    return ModuleFinder.of(folders.toArray(Path[]::new)).findAll();
  }

  static List<String> exportedPackages(ModuleReference module) {
    return module.descriptor().exports().stream()
        .filter(export -> !export.isQualified())
        .map(ModuleDescriptor.Exports::source)
        .toList();
  }

  private void collect(ModuleReference module) {
    List<String> packages = exportedPackages(module);
    try (ModuleReader reader = module.open()) {
      for (String file : reader.list().filter(it -> it.endsWith(".class")).toList()) {
        String name = file.substring(0, file.length() - ".class".length()).replace('/', '.');
        if (packages.contains(name.substring(0, Math.max(0, name.lastIndexOf('.'))))) {
          Stream.of(Class.forName(name, false, getClass().getClassLoader()))
              .filter(Signatures::isPublic)
              .forEach(exported::add);
        }
      }
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  private static boolean isPublic(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isPublic(type.getEnclosingClass()));
  }

  private Stream<String> lines(Class<?> type) {
    Stream<String> supertypes =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Stream.of(type.getGenericInterfaces()))
            .map(Type::getTypeName)
            .filter(name -> !name.equals(Object.class.getName()) && !name.contains(".internal."))
            .map(name -> "extends " + name);
    Stream<String> members =
        Stream.<Member[]>of(
                type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
            .flatMap(Stream::of)
            .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
            .map(Signatures::signature);
    return Stream.of(Stream.of(kind(type) + parameters(type)), supertypes, members)
        .flatMap(Function.identity())
        .map(fact -> (type.getName() + ": " + fact).replaceAll("\\bjava\\.lang\\.(?=[A-Z])", ""));
  }

  /** A type that a switch or a pattern can exhaust has all its cases in one line. */
  private String kind(Class<?> type) {
    if (type.isEnum()) {
      return "enum " + Arrays.toString(type.getEnumConstants());
    }
    if (type.isRecord()) {
      return "record "
          + Stream.of(type.getRecordComponents()).map(RecordComponent::getName).toList();
    }
    if (OPEN.contains(type)) {
      return "open "
          + Stream.of(type.getMethods())
              .filter(it -> Modifier.isAbstract(it.getModifiers()))
              .map(Method::getName)
              .sorted()
              .toList();
    }
    List<String> cases =
        Stream.ofNullable(type.getPermittedSubclasses())
            .flatMap(Stream::of)
            .filter(exported::contains)
            .map(Class::getSimpleName)
            .sorted()
            .toList();
    return cases.isEmpty() ? (type.isInterface() ? "interface" : "class") : "sealed " + cases;
  }

  private static String signature(Member member) {
    String modifier = Modifier.isStatic(member.getModifiers()) ? "static " : "";
    return switch (member) {
      case Field field -> modifier + field.getName() + " " + field.getGenericType().getTypeName();
      case Method method ->
          modifier
              + method.getName()
              + names(method.getGenericParameterTypes())
              + " "
              + method.getGenericReturnType().getTypeName()
              + parameters(method)
              + thrown(method);
      default -> "new" + names(((Constructor<?>) member).getGenericParameterTypes());
    };
  }

  private static String parameters(GenericDeclaration declaration) {
    return Stream.of(declaration.getTypeParameters())
        .map(it -> " " + it + names(it.getBounds()).replace("(java.lang.Object)", ""))
        .collect(Collectors.joining());
  }

  private static String thrown(Method method) {
    return method.getExceptionTypes().length == 0
        ? ""
        : " throws " + names(method.getExceptionTypes());
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", ", "(", ")"));
  }
}
