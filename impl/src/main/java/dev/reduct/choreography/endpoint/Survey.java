package dev.reduct.choreography.endpoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reduct.binding.internal.Node;
import dev.reduct.choreography.Behaviour;
import dev.reduct.choreography.Network;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.internal.Phrase;
import dev.reduct.stack.Depth;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/** What endpoints must know of a whole network: who talks to whom, and its SHA-256. */
public final class Survey {
  private final Depth depth = new Depth();
  private final MessageDigest sha = sha256();
  private final Map<Role, SortedSet<Role>> peers = new HashMap<>();
  private final byte[] fingerprint;

  public Survey(Network network) {
    MessageDigest whole = sha256();
    for (Role l : network.locations()) {
      update(whole, l);
      whole.update(digest((Node) network.at(l), l, new IdentityHashMap<>()));
    }
    this.fingerprint = whole.digest();
  }

  /** Returns a hash of all projections, which no bound name enters. */
  byte[] fingerprint() {
    return fingerprint.clone();
  }

  /** Returns the locations that l's projection names, or whose projections name l. */
  SortedSet<Role> peersOf(Role l) {
    return Collections.unmodifiableSortedSet(peers.getOrDefault(l, Collections.emptySortedSet()));
  }

  private byte[] digest(Node node, Role l, IdentityHashMap<Node, byte[]> known) {
    byte[] digest = known.get(node);
    if (digest != null) {
      return digest;
    }
    List<byte[]> parts = new ArrayList<>();
    for (Node part : node.children()) {
      parts.add(depth.descend(() -> digest(part, l, known)));
    }
    List<Object> data = node.data();
    update(sha, tagOf(node) + data.size());
    for (Object datum : data) {
      update(sha, datum);
      if (datum instanceof Role other) {
        peers.computeIfAbsent(l, unused -> new TreeSet<>()).add(other);
        peers.computeIfAbsent(other, unused -> new TreeSet<>()).add(l);
      }
    }
    parts.forEach(sha::update);
    digest = sha.digest();
    known.put(node, digest);
    return digest;
  }

  /** Peers of every release must agree on these tags, so a class that moves keeps its old one. */
  private static String tagOf(Node node) {
    String name =
        switch (node) {
          case Behaviour.Fun function -> "BehaviourNodes$FunNode";
          case Behaviour.LetRec recursion -> "BehaviourNodes$LetRecNode";
          default ->
              node.getClass().getName().substring(node.getClass().getPackageName().length() + 1);
        };
    return node instanceof Phrase ? "dev.reduct.choreography.internal." + name : "binder";
  }

  private static void update(MessageDigest digest, Object datum) {
    String text = datum.toString();
    digest.update((text.length() + ":" + text).getBytes(UTF_8));
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
