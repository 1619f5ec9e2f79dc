package dev.reduct.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * One case of a sort, such as {@code Term.If}.
 *
 * @param node the class to write
 * @param baseParameters those of the base's constructor
 * @param extras those of them that the node's constructor passes on, such as a span
 * @param finalMethods the names of the base's final methods
 * @param operands the parts that are evaluated first, in order
 * @param nameType the type of the name, if the case is a variable
 * @param holeType the type of what fills an evaluation context, if the base has those
 */
record Case(
    ClassName type,
    ClassName node,
    ClassName base,
    List<? extends VariableElement> baseParameters,
    List<ParameterSpec> extras,
    Set<String> finalMethods,
    List<Component> components,
    List<Component> operands,
    boolean isValue,
    @Nullable TypeName nameType,
    @Nullable TypeName holeType) {

  List<Component> parts() {
    return components.stream().filter(it -> it.kind() != Component.Kind.DATUM).toList();
  }
}
