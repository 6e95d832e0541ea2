package org.kvant.report.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kvant.tape.TapeRow;

class ClientNumbersTest {
    @ParameterizedTest
    @CsvSource({"1,2", "7,2", "100,3", "100,300", "1000,10"})
    void itGivesTheLatestOrderOfANumberAmongThoseItRemembers(int most, int putsPerSearch) {
        Random random = new Random(most);
        ClientNumbers numbers = new ClientNumbers(most);
        List<String> put = new ArrayList<>();
        for (int step = 0; step < 20_000; step++) {
            String clientId = "заявка-".repeat(random.nextInt(4)) + random.nextInt(most);
            if (random.nextInt(putsPerSearch) > 0) {
                put.add(clientId);
                numbers.put(clientId, put.size());
            } else {
                long latest = put.lastIndexOf(clientId) + 1;
                assertThat(numbers.get(clientId)).isEqualTo(latest > put.size() - most ? latest : TapeRow.UNKNOWN);
            }
        }
    }
}
