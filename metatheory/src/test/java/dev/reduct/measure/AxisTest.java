package dev.reduct.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class AxisTest {
  @Test
  void anAxisIsLogarithmicOnlyWhereTheValuesAreFarApart() {
    assertThat(Axis.around(DoubleStream.of(12, 41)).ticks())
        .containsExactly(0., 10., 20., 30., 40., 50.);
    assertThat(Axis.around(DoubleStream.of(0, 12, 410)).ticks()).containsExactly(10., 100., 1000.);
    assertThat(Axis.through(List.of(1., 2., 4.)).part(2)).isEqualTo(0.5);
    assertThat(Axis.through(List.of(1., 2., 3.)).part(2)).isEqualTo(0.5);
  }
}
