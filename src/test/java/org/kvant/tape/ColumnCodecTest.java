package org.kvant.tape;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ColumnCodecTest {
    @Property(tries = 1000, seed = "20261220")
    void differencesOfEveryWidthAndSignComeBack(@ForAll long seed) {
        Random random = new Random(seed);
        int unusedBits = random.nextInt(64);
        int zeros = random.nextInt(3) == 0 ? 0 : random.nextInt(64);
        long[] values = LongStream.iterate(
                        random.nextLong() >> random.nextInt(64),
                        value -> value + (random.nextLong() >> unusedBits << zeros))
                .limit(random.nextInt(1, Blocks.MOST_ROWS + 1))
                .toArray();
        byte[] bytes = new byte[5 + ColumnCodec.mostBytes(values.length) + Long.BYTES];
        random.nextBytes(bytes);

        int end = ColumnCodec.write(values, 0, values.length, bytes, 5);
        long[] read = new long[values.length];

        assertThat(ColumnCodec.read(bytes, 5, read, 0, read.length, 0)).isEqualTo(end);
        assertThat(read).isEqualTo(values);
    }

    @Test
    void aColumnOfOneValueTakesNoRoomPerRow() {
        long[] values = LongStream.generate(() -> 300).limit(Blocks.MOST_ROWS).toArray();
        byte[] bytes = new byte[32];
        long[] read = new long[values.length];

        assertThat(ColumnCodec.write(values, 0, values.length, bytes, 0)).isEqualTo(5);
        ColumnCodec.read(bytes, 0, read, 0, read.length, 7);
        assertThat(read).containsOnly(307);
    }
}
