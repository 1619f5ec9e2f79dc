package dev.reduct.codegen;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import java.util.Objects;
import java.util.Optional;

/**
 * What one accessor of a case returns, and the code for it in each method of the node.
 *
 * @param type that of the field and of the constructor's parameter
 */
record Component(String name, Kind kind, TypeName type, boolean isEnum) {
  enum Kind {
    PART,
    OPTIONAL_PART,
    LIST_OF_PARTS,
    ROW_OF_PARTS,
    DATUM
  }

  /** Returns what the constructor stores. */
  CodeBlock checked() {
    if (kind == Kind.OPTIONAL_PART || type.isPrimitive()) {
      return CodeBlock.of(name);
    }
    return kind == Kind.LIST_OF_PARTS
        ? CodeBlock.of("$T.copyOf($N)", Library.LIST, name)
        : CodeBlock.of("$T.requireNonNull($N)", Objects.class, name);
  }

  CodeBlock addedTo(CodeBlock summary) {
    String method = kind == Kind.PART || kind == Kind.OPTIONAL_PART ? "plus" : "plusAll";
    return CodeBlock.of("$T.$N($L, $N)", Library.SUMMARY, method, summary, name);
  }

  CodeBlock isValue() {
    return kind == Kind.PART
        ? CodeBlock.of("(($T) $N).isValue()", Library.NODE, name)
        : CodeBlock.of("$T.areValues($N)", Library.SUMMARY, name);
  }

  CodeBlock mapped() {
    return switch (kind) {
      case PART -> CodeBlock.of("mapper.apply($N)", name);
      case OPTIONAL_PART -> CodeBlock.of("mapper.applyIfPresent($N)", name);
      case LIST_OF_PARTS -> CodeBlock.of("mapper.applyToAll($N)", name);
      case ROW_OF_PARTS -> CodeBlock.of("mapper.applyToRow($N)", name);
      case DATUM -> CodeBlock.of(name);
    };
  }

  /** Returns the test that {@code that} has the same. */
  CodeBlock matches() {
    String test =
        switch (kind) {
          case PART, OPTIONAL_PART -> "parts.same($1N, that.$1N)";
          case LIST_OF_PARTS -> "parts.allSame($1N, that.$1N)";
          case ROW_OF_PARTS -> "parts.sameRows($1N, that.$1N)";
          case DATUM -> {
            if (type.equals(TypeName.DOUBLE)) {
              yield "Double.compare($1N, that.$1N) == 0";
            }
            yield isEnum || type.isPrimitive() ? "$1N == that.$1N" : "$1N.equals(that.$1N)";
          }
        };
    return CodeBlock.of(test, name);
  }

  /** Returns what is no node here: a datum itself, or the labels of a row. */
  Optional<CodeBlock> datum() {
    return switch (kind) {
      case DATUM -> Optional.of(CodeBlock.of(name));
      case ROW_OF_PARTS -> Optional.of(CodeBlock.of("$N.labels()", name));
      case PART, OPTIONAL_PART, LIST_OF_PARTS -> Optional.empty();
    };
  }

  Optional<CodeBlock> hash() {
    if (type.isPrimitive()) {
      return Optional.of(CodeBlock.of("$T.hashCode($N)", type.box(), name));
    }
    // The hash of an enum's constant differs from run to run.
    return datum().map(it -> CodeBlock.of(isEnum ? "$L.name().hashCode()" : "$L.hashCode()", it));
  }
}
