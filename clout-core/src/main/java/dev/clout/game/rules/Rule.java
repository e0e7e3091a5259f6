package dev.clout.game.rules;

import java.io.Serializable;

/**
 * One rule of a marginal contribution net.
 *
 * @param pattern the groups that it applies to
 * @param worth what it adds to them
 * @param place where it was written, for messages
 */
record Rule(Pattern pattern, double worth, String place) implements Serializable {}
