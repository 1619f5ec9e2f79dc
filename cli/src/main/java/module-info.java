import org.jspecify.annotations.NullMarked;

/** The {@code reduct} command. It uses only the exported API, and {@code value.Itemized}. */
@NullMarked
module dev.reduct.cli {
  requires dev.reduct.jms;
  requires dev.reduct.metatheory;
  requires info.picocli;
  requires java.naming;
  requires org.jline.reader;
  requires org.jline.terminal;
}
