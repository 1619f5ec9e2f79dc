package dev.reduct.cli.broker;

import dev.reduct.cli.request.Input;
import dev.reduct.cli.request.UsageException;
import io.vavr.control.Option;
import jakarta.jms.ConnectionFactory;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.naming.Context;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import javax.naming.NoInitialContextException;

/**
 * A broker's client, found through JNDI. That of Artemis is in a folder beside the command's jar.
 */
final class Provider {
  private static final String ARTEMIS =
      "org.apache.activemq.artemis.jndi.ActiveMQInitialContextFactory";
  private static final String FACTORY = "ConnectionFactory";

  /** A trust store holds only public keys, so its password proves nobody's identity. */
  private static final Pattern CREDENTIAL_IN_URL =
      Pattern.compile("(?i)//[^/?]*@|[?&;.](user(name)?|\\w*(?<!trustStore)password)=");

  private static final Pattern SECRET =
      Pattern.compile(
          "(?im)(?:password|credentials|principal|user(?:name)?)=([^&;\\n]+)|//([^/?\\n]+)@");

  private static final Pattern ADDRESS = Pattern.compile("tcp://[^/?#,;)]*");
  private static final int LAST_PORT = 65_535;

  private final Properties environment;
  private final ClassLoader loader;

  /** The broker is a URL of Artemis, or else a file of JNDI properties. */
  Provider(String broker, Option<String> classPath) {
    if (CREDENTIAL_IN_URL.matcher(broker).find()) {
      throw new UsageException(
          "others can read an argument, so --broker takes no user or password. Set"
              + " REDUCT_BROKER_USER and REDUCT_BROKER_PASSWORD, give --credentials FILE, or put"
              + " the URL in a file of JNDI properties");
    }
    if (broker.matches("[\\w.-]+:[0-9]+")) {
      throw new UsageException("--broker takes a URL; write tcp://" + broker);
    }
    this.environment = broker.contains("://") ? artemisAt(broker) : propertiesIn(broker);
    if (!environment.containsKey(Context.INITIAL_CONTEXT_FACTORY)) {
      throw new UsageException(
          broker + " needs a line " + Context.INITIAL_CONTEXT_FACTORY + "=...");
    }
    this.loader = new URLClassLoader(jarsOn(classPath), Provider.class.getClassLoader());
  }

  static Properties propertiesIn(String file) {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(String.join("\n", Input.linesOf(file))));
    } catch (IOException | IllegalArgumentException e) {
      throw new UsageException(file + " is no file of properties; write a backslash twice");
    }
    return properties;
  }

  ClassLoader loader() {
    return loader;
  }

  /** The calling thread must have {@link #loader} as its context. */
  @SuppressWarnings("BanJNDI") // Only the user chooses the directory and the name, never a peer.
  ConnectionFactory factory() throws NamingException {
    String name = environment.getProperty("reduct.factory", FACTORY);
    try {
      if (new InitialContext(environment).lookup(name) instanceof ConnectionFactory factory) {
        return factory;
      }
      throw new UsageException("`" + name + "` is no jakarta.jms.ConnectionFactory");
    } catch (NoInitialContextException e) {
      throw new UsageException(
          "cannot load %s; give its jars with --class-path"
              .formatted(environment.getProperty(Context.INITIAL_CONTEXT_FACTORY)));
    }
  }

  /** A client may quote its settings in a message. */
  String withoutSecrets(String message) {
    List<String> secrets =
        environment.entrySet().stream()
            .flatMap(setting -> SECRET.matcher(setting.toString()).results())
            .map(found -> found.group(found.group(1) == null ? 2 : 1))
            .sorted(Comparator.comparingInt(String::length).reversed())
            .toList();
    return secrets.stream().reduce(message, (text, secret) -> text.replace(secret, "***"));
  }

  /** Artemis reports a malformed address in the same words as a closed port. */
  private static void requireHostAndPort(String address) {
    int port;
    try {
      port = new URI(address).getPort();
    } catch (URISyntaxException e) {
      port = -1;
    }
    if (port < 1 || port > LAST_PORT) {
      throw new UsageException("--broker takes tcp://HOST:PORT, not `" + address + "`");
    }
  }

  private static Properties artemisAt(String url) {
    ADDRESS.matcher(url).results().forEach(found -> requireHostAndPort(found.group()));
    Properties environment = new Properties();
    environment.setProperty(Context.INITIAL_CONTEXT_FACTORY, ARTEMIS);
    environment.setProperty("connectionFactory." + FACTORY, url);
    return environment;
  }

  private static URL[] jarsOn(Option<String> classPath) {
    try {
      List<URL> urls = new ArrayList<>();
      for (Path entry : classPath.isDefined() ? entriesOf(classPath.get()) : bundled()) {
        urls.add(entry.toUri().toURL());
        if (Files.isDirectory(entry)) {
          try (Stream<Path> files = Files.list(entry)) {
            for (Path jar : files.filter(it -> it.toString().endsWith(".jar")).sorted().toList()) {
              urls.add(jar.toUri().toURL());
            }
          }
        }
      }
      return urls.toArray(URL[]::new);
    } catch (IOException | URISyntaxException | InvalidPathException e) {
      throw new UsageException("cannot read the jars of the broker's client: " + e.getMessage());
    }
  }

  private static List<Path> entriesOf(String classPath) {
    return Stream.of(classPath.split(File.pathSeparator, -1))
        .map(entry -> Path.of(entry.replaceFirst("\\*$", "")))
        .toList();
  }

  private static List<Path> bundled() throws URISyntaxException {
    URL jar = Provider.class.getProtectionDomain().getCodeSource().getLocation();
    return List.of(Path.of(jar.toURI()).resolveSibling("artemis"));
  }
}
