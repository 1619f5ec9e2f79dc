package dev.reduct.cli;

import dev.reduct.cli.terminal.Exit;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.List;

/** Runs the command on the standard streams, and exits with its code. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    configure();
    Cli cli =
        new Cli(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            true);
    try {
      System.exit(cli.run(List.of(args)));
    } catch (RuntimeException | StackOverflowError bug) {
      System.err.println("reduct: internal error, which is a bug in Reduct: " + bug);
      if (Boolean.getBoolean("reduct.debug")) {
        throw bug;
      }
      System.exit(Exit.BUG.code);
    }
  }

  static void configure() {
    // picocli would load these classes by reflection, for converters that no option uses.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    // A broker's client would make the JVM warn of sun.misc.Unsafe.
    System.getProperties().putIfAbsent("io.netty.noUnsafe", "true");
  }
}
