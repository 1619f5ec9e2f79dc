package dev.reduct.choreography.typing;

import dev.reduct.choreography.Role;
import dev.reduct.choreography.internal.Results;
import java.util.List;
import java.util.SortedSet;

/**
 * All that checking a closed choreography C finds out.
 *
 * @param locations locs(C)
 * @param named the locations anywhere in C, which includes functions that it never mentions
 */
public record Checked(
    Typed root, SortedSet<Role> locations, SortedSet<Role> named, List<Results.HostUse> hostUses) {}
