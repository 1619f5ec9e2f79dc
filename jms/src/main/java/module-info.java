import org.jspecify.annotations.NullMarked;

/** The transport of choreographies for any Jakarta Messaging broker. */
@NullMarked
module dev.reduct.jms {
  requires transitive dev.reduct.api;
  requires transitive jakarta.messaging;

  exports dev.reduct.jms;
}
