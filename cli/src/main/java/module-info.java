import org.jspecify.annotations.NullMarked;

/** The {@code reduct} command. As a module, it can reach only what Reduct exports. */
@NullMarked
module dev.reduct.cli {
  requires dev.reduct.metatheory;
  requires info.picocli;
  requires org.jline.reader;
  requires org.jline.terminal;
}
