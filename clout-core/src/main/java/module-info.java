/** Game-theoretic network centrality. Start at {@link dev.clout.Clout}. */
@SuppressWarnings({"module", "requires-automatic"})
module dev.clout.core {
    requires transitive org.jspecify;
    requires it.unimi.dsi.fastutil.core;
    requires ojalgo;

    exports dev.clout;
    exports dev.clout.catalogue;
    exports dev.clout.community;
    exports dev.clout.containment;
    exports dev.clout.game;
    exports dev.clout.game.coalition;
    exports dev.clout.game.influence;
    exports dev.clout.game.item;
    exports dev.clout.game.rules;
    exports dev.clout.graph;
    exports dev.clout.insight;
    exports dev.clout.note;
    exports dev.clout.pick;
    exports dev.clout.run;
    exports dev.clout.seeding;
    exports dev.clout.value;
    exports dev.clout.family.neighbourhood to
            dev.clout.spark;
    exports dev.clout.reduction to
            dev.clout.spark;
    exports dev.clout.structure to
            dev.clout.vector;
    exports dev.clout.assignment to
            dev.clout.cli;
    exports dev.clout.layout to
            dev.clout.cli;
    exports dev.clout.thread to
            dev.clout.io;
    exports dev.clout.text to
            dev.clout.cli,
            dev.clout.spark,
            dev.clout.io;

    uses dev.clout.structure.Lanes.Provider;
}
