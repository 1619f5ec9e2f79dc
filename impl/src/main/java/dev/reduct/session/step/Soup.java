package dev.reduct.session.step;

import io.vavr.collection.TreeMap;
import io.vavr.collection.TreeSet;

/**
 * The objects of a configuration, indexed so that no step looks at the others.
 *
 * @param providers each object, by the channel that it provides
 * @param callers for each channel whose client is about to act on it, the client's own channel
 * @param active the channels on which the objects can take a step, without the observer
 * @param parts what the objects keep in the heap, at the most
 */
record Soup(
    TreeMap<Integer, ProcObject> providers,
    TreeMap<Integer, Integer> callers,
    TreeSet<Integer> active,
    long parts) {

  static Soup of(ProcObject only) {
    return new Soup(TreeMap.empty(), TreeMap.empty(), TreeSet.empty(), 0).plus(only);
  }

  ProcObject provider(int channel) {
    return providers.get(channel).get();
  }

  /** Returns the client of an active channel. */
  ProcObject client(int channel) {
    return provider(callers.get(channel).get());
  }

  Soup plus(ProcObject object) {
    TreeMap<Integer, Integer> newCallers =
        object.actsAsClient() ? callers.put(object.focus(), object.channel) : callers;
    return new Soup(
            providers.put(object.channel, object), newCallers, active, parts + object.parts())
        .around(object);
  }

  Soup minus(ProcObject object) {
    TreeMap<Integer, Integer> newCallers =
        object.actsAsClient() ? callers.remove(object.focus()) : callers;
    return new Soup(providers.remove(object.channel), newCallers, active, parts - object.parts())
        .around(object);
  }

  private Soup around(ProcObject changed) {
    Soup soup = reviewing(changed.channel);
    return changed.actsAsClient() ? soup.reviewing(changed.focus()) : soup;
  }

  private Soup reviewing(int channel) {
    ProcObject provider = providers.get(channel).getOrNull();
    boolean isActive =
        provider != null
            && (provider.actsAsProvider()
                ? callers.containsKey(channel)
                : !provider.actsAsClient());
    return isActive == active.contains(channel)
        ? this
        : new Soup(
            providers, callers, isActive ? active.add(channel) : active.remove(channel), parts);
  }
}
