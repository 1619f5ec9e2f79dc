package dev.reduct.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RemoteRunTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          run --at A | give all of --at, --broker and --name
          run --at A --name a.b --broker vm://0 | --name takes letters
          run --at C --name r --broker vm://0 | `C` is none of the locations
          run --at A --name r --broker vm://0 --projected | takes no --at
          run --at A --name r --broker vm://0 --queues {run} | a pattern of queues
          run --at A --name r --broker vm://0 --silence 0 | a silence lasts
          run --at A --name r --broker vm://0 --peer-timeout 0 | above 0
          run --at A --name r --broker vm://0?password=hunter2 | takes no user or password
          run --at A --name r --broker vm://ann:hunter2@0 | takes no user or password
          run --at A --name r --broker localhost:1 | write tcp://localhost:1
          run --at A --name r --broker tcp://localhost | takes tcp://HOST:PORT
          run --at A --name r --broker tcp://localhost:1x | takes tcp://HOST:PORT
          run --at A --name r --broker tcp://localhost:616161 | takes tcp://HOST:PORT
          run --at A --name r --broker (tcp://localhost:1,tcp://:2) | not `tcp://:2`
          run --at A --name r --broker absent.properties | no such file
          """)
  void aWrongOptionIsAUsageErrorThatRepeatsNoSecret(String words, String complaint) {
    assertThat(errorOf(words, 2)).contains(complaint).doesNotContain("hunter2");
  }

  @Test
  void aBrokerThatNeverAnswersIsATimeout() throws IOException {
    try (ServerSocket mute = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String url = "tcp://127.0.0.1:" + mute.getLocalPort();

      assertThat(errorOf("run --at A --name r --peer-timeout 200ms --broker " + url, 1))
          .contains("peer-timeout", "A has waited for the broker");
    }
  }

  private static String errorOf(String words, int exit) {
    List<String> arguments = new ArrayList<>(List.of(words.split(" ")));
    arguments.addAll(List.of("--syntax", "pir", "-e", "main := A.1 ~> B"));
    ByteArrayOutputStream output = new ByteArrayOutputStream();

    assertThat(new Cli(InputStream.nullInputStream(), output, output).run(arguments))
        .isEqualTo(exit);
    return output.toString(UTF_8);
  }
}
