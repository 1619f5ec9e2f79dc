package dev.reduct.benchmarks.compare;

import dev.reduct.benchmarks.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The command {@code benchmarks/run compare [--corpus DIR] [GROUP...]}. */
public final class Compare {
  private Compare() {}

  public static void main(String[] arguments) throws IOException {
    List<String> groups = List.of(arguments);
    Path corpus = null;
    if (groups.size() >= 2 && groups.getFirst().equals("--corpus")) {
      corpus = Path.of(groups.get(1)).toAbsolutePath();
      groups = groups.subList(2, groups.size());
    }
    if (!Contests.GROUPS.containsAll(groups)) {
      System.err.println("usage: benchmarks/run compare [--corpus DIR] [GROUP...]");
      System.err.println("The groups are " + String.join(", ", Contests.GROUPS) + ".");
      System.exit(2);
    }

    Path target = Files.createDirectories(Programs.HOME.resolve("target"));
    Report report = new Report();
    Contests contests = new Contests(new Peers(), corpus, report);
    (groups.isEmpty() ? Contests.GROUPS : groups).forEach(contests::run);

    System.out.print(report.toMarkdown());
    Path table = Files.writeString(target.resolve("performance.md"), report.toMarkdown());
    Path chart =
        Files.writeString(target.resolve("performance.svg"), Chart.toSvg(report.comparisons()));
    System.err.println("wrote " + table + " and " + chart);
  }
}
