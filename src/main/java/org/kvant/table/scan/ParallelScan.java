package org.kvant.table.scan;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.kvant.input.CsvLines;
import org.kvant.table.MappedTable;
import org.kvant.table.scan.ChunkParser.Parsed;
import org.kvant.tape.TapeWriter;

/**
 * Reads the rest of an order log on two threads. The caller's thread reads or inflates, writes results in the file's
 * order, and parses whenever it is ahead; a helper only parses.
 *
 * <p>A chunk is parsed on the guess that it starts a row, with lines counted from zero. If it fails, or the chunk before
 * it ended inside quotes, it is parsed again in its turn, so that a refusal names the first bad line by its true number.
 */
public final class ParallelScan {
    private static final int CHUNKS_AHEAD = 4;
    private static final int MANY_TRACKS = 200;

    private final TapeWriter tape;
    private final ChunkSource source;
    private final ChunkParser parser;
    private final Deque<Job> inOrder = new ArrayDeque<>();
    private final BlockingQueue<Job> unclaimed = new LinkedBlockingQueue<>();
    private final Deque<Chunk> spare = new ArrayDeque<>();
    private Chunk unfinished = new Chunk();
    private long lines;

    private record Job(Chunk chunk, CompletableFuture<Optional<Parsed>> guess) {}

    private ParallelScan(MappedTable table, CsvLines csv, TapeWriter tape) {
        this.tape = tape;
        source = new ChunkSource(csv.lines().rest(), csv.lines().mostBytes());
        parser = new ChunkParser(table, csv, tape.newBatch());
        lines = csv.lines().number();
    }

    /** Returns the number of the last line. */
    public static long read(MappedTable table, CsvLines csv, TapeWriter tape) {
        tape.endBatch();
        ParallelScan scan = new ParallelScan(table, csv, tape);
        Chunk first = new Chunk();
        scan.source.fill(first);
        if (first.last) {
            scan.parseInTurn(first);
            return scan.lines;
        }
        Thread helper = new Thread(() -> scan.help(new ChunkParser(table, csv, tape.newBatch())), "report-scan");
        helper.setDaemon(true);
        helper.start();
        try {
            scan.submit(first);
            scan.run();
            return scan.lines;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } finally {
            helper.interrupt();
        }
    }

    private void run() throws InterruptedException {
        while (source.hasMore() || !inOrder.isEmpty()) {
            if (!inOrder.isEmpty() && inOrder.element().guess().isDone()) {
                commit(inOrder.remove());
            } else if (source.hasMore() && inOrder.size() < CHUNKS_AHEAD) {
                Chunk chunk = spare.isEmpty() ? new Chunk() : spare.pop();
                source.fill(chunk);
                submit(chunk);
            } else {
                Job job = unclaimed.poll();
                if (job == null) {
                    commit(inOrder.remove());
                } else {
                    guess(job, parser);
                }
            }
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
        }
    }

    private void submit(Chunk chunk) {
        Job job = new Job(chunk, new CompletableFuture<>());
        inOrder.add(job);
        unclaimed.add(job);
    }

    private void help(ChunkParser own) {
        try {
            while (true) {
                guess(unclaimed.take(), own);
            }
        } catch (InterruptedException finished) {
            Thread.currentThread().interrupt();
        }
    }

    private void guess(Job job, ChunkParser with) {
        try {
            job.guess().complete(Optional.of(with.parse(job.chunk(), 0)));
        } catch (RuntimeException | Error toBeRepeatedInTurn) {
            job.guess().complete(Optional.empty());
        }
    }

    private void commit(Job job) {
        Optional<Parsed> guess = job.guess().join();
        Chunk chunk = job.chunk();
        if (unfinished.length > 0) {
            unfinished.append(chunk.bytes, 0, chunk.length);
            unfinished.last = chunk.last;
            parseInTurn(unfinished);
        } else if (guess.isPresent()) {
            append(chunk, guess.get(), lines);
        } else {
            parseInTurn(chunk);
        }
        spare.push(chunk);
    }

    private void parseInTurn(Chunk chunk) {
        append(chunk, parser.parse(chunk, lines), 0);
    }

    private void append(Chunk chunk, Parsed parsed, long linesNotCounted) {
        if (parsed.batch().tracks() > MANY_TRACKS) {
            source.widen();
        }
        tape.append(parsed.batch(), linesNotCounted);
        lines += parsed.lines();
        unfinished = new Chunk();
        unfinished.append(chunk.bytes, parsed.end(), chunk.length);
    }
}
