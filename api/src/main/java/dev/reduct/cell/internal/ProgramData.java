package dev.reduct.cell.internal;

import dev.reduct.binding.internal.Lambdas;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellProgram;
import dev.reduct.cell.CellType;
import dev.reduct.source.Span;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The class behind {@link CellProgram}.
 *
 * @param span where the process was written, which an abbreviation's own place does not tell
 */
public record ProgramData(
    boolean isTyped, List<Declaration> declarations, CellProc process, @Nullable Span span)
    implements CellProgram {

  /** The names that no program declares: of the messages that come in, go out, and are lost. */
  public static final List<String> PREDECLARED = List.of("i", "o", "e");

  /** The class behind {@link CellProgram.Declaration}. */
  public record Declared(CellProc.Ref name, Option<CellType> type, boolean isOutput)
      implements Declaration {
    @Override
    public String toString() {
      return (isOutput ? "output " : "name ") + name + type.fold(() -> "", it -> " : " + it) + ";";
    }
  }

  public ProgramData {
    declarations = List.copyOf(declarations);
  }

  public static @Nullable Span spanOf(CellProgram program) {
    return ((ProgramData) program).span;
  }

  @Override
  public CellProgram withTyped(boolean typed) {
    return new ProgramData(typed, declarations, process, span);
  }

  @Override
  public CellProgram withProcess(CellProc other) {
    Lambdas.refuseEscaped(other);
    return new ProgramData(isTyped, declarations, other, other.span().getOrNull());
  }

  @Override
  public CellProgram withName(CellProc.Ref name, CellType type) {
    return with(new Declared(name, Option.some(type), false));
  }

  @Override
  public CellProgram withOutput(CellProc.Ref name) {
    return with(new Declared(name, Option.none(), true));
  }

  @Override
  public CellProgram withOutput(CellProc.Ref name, CellType type) {
    return with(new Declared(name, Option.some(type), true));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ProgramData that
        && isTyped == that.isTyped
        && declarations.equals(that.declarations)
        && process.equals(that.process);
  }

  @Override
  public int hashCode() {
    return Objects.hash(isTyped, declarations, process);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(isTyped ? "" : "untyped;\n");
    declarations.forEach(declaration -> text.append(declaration).append('\n'));
    return text.append(process).toString();
  }

  /** Throws unless a program may declare {@code name}. */
  public static void requireDeclarable(CellProc.Ref name, boolean isDeclared) {
    if (name.name().isFresh()) {
      throw new IllegalArgumentException("the fresh name `" + name + "` cannot be declared");
    }
    if (isDeclared || PREDECLARED.contains(name.name().text())) {
      throw new IllegalArgumentException("`" + name + "` is declared already");
    }
  }

  private CellProgram with(Declared declaration) {
    CellProc.Ref name = declaration.name();
    requireDeclarable(name, declarations.stream().anyMatch(it -> it.name().equals(name)));
    List<Declaration> more = new ArrayList<>(declarations);
    more.add(declaration);
    return new ProgramData(isTyped, more, process, span);
  }
}
