package dev.reduct.session.internal;

import dev.reduct.session.ProcDef;
import dev.reduct.session.SessionProgram;
import dev.reduct.session.SessionType;
import dev.reduct.session.internal.print.DeclarationWriter;
import io.vavr.control.Option;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The class behind {@link SessionProgram}. */
public record DeclarationList(Home home) implements SessionProgram {
  public static DeclarationList of(List<Declaration> declarations) {
    Home home = new Home();
    home.settle(declarations);
    return new DeclarationList(home);
  }

  public List<Declaration> all() {
    return home.declarations();
  }

  /** Returns the declarations of one kind, in order. */
  public <D extends Declaration> List<D> all(Class<D> kind) {
    return all().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  @Override
  public List<ProcDef> processes() {
    return all(Declaration.Decl.class).stream()
        .<ProcDef>map(decl -> new ProcDefinition(decl, home))
        .toList();
  }

  @Override
  public Option<ProcDef> process(String name) {
    return Option.ofOptional(processes().stream().filter(it -> it.name().equals(name)).findFirst());
  }

  @Override
  public Option<SessionType> type(String name, SessionType... arguments) {
    boolean isDefined =
        all(Declaration.TypeDef.class).stream().anyMatch(it -> it.name().equals(name));
    return Option.when(isDefined, () -> new NamedNode(name, List.of(arguments), home, null));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DeclarationList that && meanings().equals(that.meanings());
  }

  @Override
  public int hashCode() {
    return meanings().hashCode();
  }

  @Override
  public String toString() {
    return all().stream().map(DeclarationWriter::text).collect(Collectors.joining("\n"));
  }

  private List<List<Object>> meanings() {
    return all().stream().map(Declaration::meaning).toList();
  }
}
