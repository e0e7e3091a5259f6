package dev.clout.game;

/** The size factors of the published games. */
enum StandardFactor implements SizeFactor {
    ONE,
    PER_MEMBER,
    PER_OUTSIDER;

    @Override
    public double of(int size, int n) {
        return switch (this) {
            case ONE -> 1;
            case PER_MEMBER -> 1.0 / size;
            case PER_OUTSIDER -> size == n ? 0 : 1.0 / (n - size);
        };
    }
}
