package dev.clout.game;

import java.util.ArrayList;
import java.util.List;

/**
 * One part of a node's score.
 *
 * @param reason where it comes from, in plain words
 * @param amount how much it adds; negative for a loss
 */
public record Part(String reason, double amount) {
    /** {@code parts}, and then what every node gets for changing the group's size factor, unless that is 0. */
    public static List<Part> withSizeEffect(List<Part> parts, double amount) {
        List<Part> all = new ArrayList<>(parts);
        if (amount != 0) {
            all.add(new Part(
                    "making the group one larger, which changes its divisor (the same for every node)", amount));
        }
        return List.copyOf(all);
    }
}
