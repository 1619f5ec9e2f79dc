package dev.reduct.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.cell.CellPattern;
import dev.reduct.cell.CellProc;
import dev.reduct.cell.CellProgram;
import dev.reduct.cell.CellType;
import dev.reduct.choreography.Behaviour;
import dev.reduct.choreography.BehaviourType;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyType;
import dev.reduct.choreography.Local;
import dev.reduct.choreography.LocalType;
import dev.reduct.choreography.Part;
import dev.reduct.core.Pattern;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.session.Channel;
import dev.reduct.session.DataExpr;
import dev.reduct.session.Proc;
import dev.reduct.session.ProcCall;
import dev.reduct.session.ProcDef;
import dev.reduct.session.SessionProgram;
import dev.reduct.session.SessionType;
import dev.reduct.session.internal.Declaration;
import dev.reduct.source.Diagnostics;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Users keep these documents for good. A change that fails here needs a new version. */
class GoldenTest {
  @ParameterizedTest
  @MethodSource("dev.reduct.json.Sample#all")
  <T> void theFormatIsAsItWas(Sample<T> sample) {
    T back = sample.format().read(sample.stored()).getOrElseThrow(Diagnostics::toException);

    assertThat(back).isEqualTo(sample.value());
    assertThat(sample.format().write(back)).isEqualTo(sample.stored());
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        Term.class,
        Term.Arm.class,
        Type.class,
        Pattern.class,
        SessionType.class,
        Proc.class,
        ProcCall.class,
        DataExpr.class,
        Channel.class,
        ProcDef.class,
        SessionProgram.class,
        Declaration.class,
        Choreography.class,
        ChoreographyType.class,
        Local.class,
        LocalType.class,
        Behaviour.class,
        BehaviourType.class,
        Part.class,
        CellProc.class,
        CellProc.Reaction.class,
        CellProc.Join.class,
        CellPattern.class,
        CellType.class,
        CellType.Element.class,
        CellProgram.class
      })
  void everyCaseIsInAKeptDocument(Class<?> sort) {
    assertThat(casesOf(sort)).isNotEmpty().allMatch(STORED_CASES::contains);
  }

  private static final Set<String> STORED_CASES =
      Sample.all().stream()
          .flatMap(
              it ->
                  java.util.regex.Pattern.compile("\"case\": \"(.*?)\"")
                      .matcher(it.stored())
                      .results())
          .map(it -> it.group(1))
          .collect(Collectors.toSet());

  private static Stream<String> casesOf(Class<?> type) {
    List<Class<?>> inside =
        Stream.ofNullable(type.getPermittedSubclasses())
            .flatMap(Arrays::stream)
            .filter(it -> it.getNestHost() == type.getNestHost())
            .toList();
    return inside.isEmpty()
        ? Stream.of(type.getCanonicalName().substring(type.getPackageName().length() + 1))
        : inside.stream().flatMap(GoldenTest::casesOf);
  }
}
