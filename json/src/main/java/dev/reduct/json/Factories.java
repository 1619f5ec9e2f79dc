package dev.reduct.json;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.Node;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellProgram;
import dev.reduct.cell.internal.ProgramData;
import dev.reduct.session.DataExpr;
import dev.reduct.session.ProcCall;
import dev.reduct.session.ProcDef;
import dev.reduct.session.SessionProgram;
import dev.reduct.session.SessionType;
import dev.reduct.session.internal.Declaration;
import dev.reduct.session.internal.DeclarationList;
import dev.reduct.session.internal.Home;
import dev.reduct.session.internal.Spelling;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds Reduct's own syntax from its components. A case whose public factory {@code of} takes them
 * all goes through that. Any other is constructed, and then held to what its parser ensures.
 */
final class Factories {
  /** Where the names of a session are defined: in the program, if the document is one. */
  private final Home home = new Home();

  Function<List<Object>, Object> of(Class<?> type, List<Class<?>> components) {
    if (type == SessionProgram.class) {
      return parts -> sessionProgram(listOf(Declaration.class, parts.getFirst()));
    }
    if (type == ProcDef.class) {
      return parts -> process((String) parts.getFirst(), (SessionProgram) parts.getLast());
    }
    // A public factory knows no program, so a name that it made would lose its definition.
    boolean needsHome = type == SessionType.Named.class || type == ProcCall.class;
    for (Method method : type.getDeclaredMethods()) {
      if (!needsHome && method.getName().equals("of") && takes(method, components)) {
        return parts -> Reflection.call(() -> method.invoke(null, parts.toArray()));
      }
    }
    Constructor<?> constructor = BuiltInForms.classBehind(type).getConstructors()[0];
    return parts ->
        checked(Reflection.call(() -> constructor.newInstance(arguments(constructor, parts))));
  }

  Function<Name<?>, Node> ofVariable(Class<?> type) {
    Method free =
        Arrays.stream(BuiltInForms.classBehind(type).getMethods())
            .filter(it -> it.getName().equals("free"))
            .findFirst()
            .orElseThrow();
    return name -> (Node) Reflection.call(() -> free.invoke(null, arguments(free, List.of(name))));
  }

  private static boolean takes(Method factory, List<Class<?>> components) {
    Class<?>[] parameters = factory.getParameterTypes();
    return parameters.length == components.size()
        && IntStream.range(0, parameters.length)
            .allMatch(i -> parameters[i].isAssignableFrom(components.get(i)));
  }

  /** The parameters after the components are a span, which is left out, and perhaps a home. */
  private @Nullable Object[] arguments(Executable maker, List<?> parts) {
    Class<?>[] parameters = maker.getParameterTypes();
    @Nullable Object[] arguments =
        Arrays.copyOf(parts.toArray(), parameters.length, Object[].class);
    for (int i = 0; i < arguments.length; i++) {
      if (parameters[i] == Home.class) {
        arguments[i] = home;
      }
    }
    return arguments;
  }

  private static Object checked(Object built) {
    switch (built) {
      case DataExpr.NatLit it -> DataExpr.of(it.value());
      case SessionType.Named it -> Spelling.name(it.name());
      case ProcCall it -> Spelling.process(it.name());
      case Declaration.TypeDef it -> Spelling.name(it.name());
      case Declaration.ProcBody it -> Spelling.process(it.name());
      case Declaration.Exec it -> Spelling.process(it.name());
      case Declaration.Decl it -> requireSignature(it);
      case CellProgram it -> requireDeclarable(it.declarations());
      default -> {}
    }
    return built;
  }

  private static void requireSignature(Declaration.Decl decl) {
    Spelling.process(decl.name());
    require(
        decl.sorts().size() == decl.parameters().values().size(), "give one sort for each value");
    require(
        decl.uses().size() == decl.parameters().used().size(),
        "give one type for each used channel");
  }

  private static void requireDeclarable(List<CellProgram.Declaration> declarations) {
    Set<CellProc.Ref> declared = new HashSet<>();
    declarations.forEach(it -> ProgramData.requireDeclarable(it.name(), !declared.add(it.name())));
  }

  private static void require(boolean holds, String rule) {
    if (!holds) {
      throw new Fault(rule);
    }
  }

  private SessionProgram sessionProgram(List<Declaration> declarations) {
    home.settle(declarations);
    return new DeclarationList(home);
  }

  private static ProcDef process(String name, SessionProgram program) {
    return program
        .process(name)
        .getOrElseThrow(() -> new Fault("the program does not declare " + Fault.quoted(name)));
  }

  private static <T> List<T> listOf(Class<T> element, Object list) {
    return ((List<?>) list).stream().map(element::cast).toList();
  }
}
