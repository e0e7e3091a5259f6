package dev.clout.game;

/** The decays of the published games. */
enum StandardDecay implements Decay {
    INVERSE {
        @Override
        public double at(double d) {
            return 1 / (1 + d);
        }
    },
    INVERSE_SQUARE {
        @Override
        public double at(double d) {
            return 1 / (1 + d * d);
        }
    },
    RECIPROCAL {
        @Override
        public double at(double d) {
            return d == 0 ? 0 : 1 / d;
        }
    },
    NONE {
        @Override
        public double at(double d) {
            return 1;
        }
    };

    @Override
    public boolean isFalling() {
        return true;
    }

    record Exponential(double rate) implements Decay {
        @Override
        public double at(double d) {
            // StrictMath gives the same bits before and after compilation, and on every machine of a cluster.
            return StrictMath.exp(-rate * d);
        }

        @Override
        public boolean isFalling() {
            return true;
        }
    }
}
