package dev.clout.search;

import dev.clout.run.Job;
import dev.clout.run.Options;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/**
 * Runs many short jobs that share memory, on this machine's threads. Each thread's scratch space is kept from one job
 * to the next. A block must write only to cells of its own, so that nothing depends on who runs it.
 */
public final class Workers<S> {
    private final Supplier<S> factory;
    private final Options options;
    private final ConcurrentLinkedQueue<S> idle;

    public Workers(Supplier<S> factory, Options options) {
        this(factory, new ConcurrentLinkedQueue<>(), options);
    }

    /** Workers that share their spare scratch space with others. */
    public Workers(Supplier<S> factory, ConcurrentLinkedQueue<S> idle, Options options) {
        this.idle = idle;
        this.factory = factory;
        this.options = options.locally();
    }

    /** Workers whose only scratch space is the options for work inside a block. */
    public static Workers<Options> of(Options options) {
        return new Workers<>(options::inOneBlock, options);
    }

    /** Runs the blocks 0 to {@code blocks} − 1. */
    public void forEach(int blocks, ObjIntConsumer<S> body) {
        options.run("Searching", new Blocks(blocks, body));
    }

    private final class Blocks implements Job<Boolean> {
        private static final long serialVersionUID = 1L;

        private final int blocks;
        private final ObjIntConsumer<S> body;

        Blocks(int blocks, ObjIntConsumer<S> body) {
            this.blocks = blocks;
            this.body = body;
        }

        @Override
        public int blocks() {
            return blocks;
        }

        @Override
        public Worker<Boolean> newWorker() {
            S kept = idle.poll();
            S scratch = kept == null ? factory.get() : kept;
            return new Worker<>() {
                @Override
                public void run(int block) {
                    body.accept(scratch, block);
                }

                @Override
                public Boolean result() {
                    return idle.add(scratch);
                }
            };
        }

        @Override
        public Boolean merge(Boolean left, Boolean right) {
            return left;
        }
    }
}
