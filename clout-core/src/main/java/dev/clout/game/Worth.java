package dev.clout.game;

import java.io.Serializable;

/**
 * A characteristic function. It is called from several threads at once, never for the empty coalition, and must give
 * one coalition the same finite worth every time.
 */
@FunctionalInterface
public interface Worth extends Serializable {
    double of(Coalition coalition);
}
