package dev.clout.search.critical;

/** What a removal is to leave as little of as it can. */
public enum Remains {
    /** The weight of the pairs that are still connected. */
    PAIRS {
        @Override
        double of(Fragments left) {
            return left.pairs;
        }

        @Override
        double guide(Fragments left) {
            return left.pairs;
        }

        @Override
        double gain(double piece, double inside, double wall, double wallSquares) {
            double rest = piece - inside - wall;
            return inside * rest + wall * (inside + rest) + (wall * wall - wallSquares) / 2;
        }
    },

    /** The weight of the heaviest piece. */
    LARGEST_PIECE {
        @Override
        double of(Fragments left) {
            return left.heaviest();
        }

        @Override
        double guide(Fragments left) {
            return left.heaviest() + Math.sqrt(2 * Math.max(0, left.pairs));
        }

        /** Cubes favour the heaviest pieces, yet also reward a cut of the second heaviest, which must shrink too. */
        @Override
        double gain(double piece, double inside, double wall, double wallSquares) {
            double rest = piece - inside - wall;
            return piece * piece * piece - inside * inside * inside - rest * rest * rest;
        }
    };

    abstract double of(Fragments left);

    /** A stand-in for {@link #of} that has no plateaus. */
    abstract double guide(Fragments left);

    /** What a cut of a piece is worth, from the weights of the piece, the inside and the wall, and the wall's squared weights. */
    abstract double gain(double piece, double inside, double wall, double wallSquares);
}
