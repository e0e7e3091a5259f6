package dev.clout.reduction;

import dev.clout.game.SizeFactor;
import dev.clout.graph.InputException;
import dev.clout.value.Semivalue;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Values and a size factor, from which each machine builds its {@link Payoffs} once, for all its threads. */
public final class PayoffTables implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Semivalue[] values;
    private final SizeFactor factor;
    private final int n;
    private final int given;
    private transient Payoffs @Nullable [] tables;

    /** @throws InputException if a value is not defined for the n nodes less the given ones */
    public PayoffTables(List<Semivalue> values, SizeFactor factor, int n, int given) {
        this.values = values.toArray(new Semivalue[0]);
        this.factor = factor;
        this.n = n;
        this.given = given;
        this.tables = Payoffs.of(values, factor, n, given);
    }

    /** One table for each value. */
    public synchronized Payoffs[] tables() {
        if (tables == null) {
            tables = Payoffs.of(List.of(values), factor, n, given);
        }
        return tables;
    }
}
