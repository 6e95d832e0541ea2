package org.kvant.outgoing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Addresses are judged as values: nothing here connects or looks a name up. */
class NetworksTest {
    private static final Networks USUAL = new Networks(List.of(), List.of(Networks.parse("93.184.216.7/24")));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "127.0.0.1",
                "127.255.0.9",
                "0.0.0.0",
                "10.1.2.3",
                "172.16.0.1",
                "172.31.255.255",
                "192.168.1.1",
                "169.254.169.254",
                "100.64.0.1",
                "198.18.0.1",
                "224.0.0.1",
                "255.255.255.255",
                "93.184.216.200",
                "::",
                "::1",
                "::ffff:10.0.0.1",
                "::10.0.0.1",
                "fe80::1",
                "fc00::1",
                "fd00:ec2::254",
                "ff02::1",
                "64:ff9b::a00:1",
                "2002:a00:1::",
                "2001::1"
            })
    void theseAreThePortalsOwn(String literal) throws UnknownHostException {
        assertThat(USUAL.admit(InetAddress.getByName(literal))).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"93.184.217.1", "172.32.0.1", "100.128.0.1", "223.255.255.255", "2a00:1450::1"})
    void theseArePublic(String literal) throws UnknownHostException {
        assertThat(USUAL.admit(InetAddress.getByName(literal))).isTrue();
    }

    @Test
    void theOperatorAllowsJustTheRangeNamed() throws IOException {
        Networks networks = Networks.ofThisMachine(List.of(Networks.parse("10.1.0.0/16"), Networks.parse("10.9.9.9")));

        assertThat(networks.admit(InetAddress.getByName("10.1.200.3"))).isTrue();
        assertThat(networks.admit(InetAddress.getByName("10.9.9.9"))).isTrue();
        assertThat(networks.admit(InetAddress.getByName("10.9.9.8"))).isFalse();
        assertThat(networks.own()).anyMatch(range -> range.contains(Networks.parse("127.0.0.2")));
        assertThatThrownBy(() -> Networks.parse("intranet")).hasMessageContaining("intranet");
    }

    @Test
    void aSignatureIsThatOfTheStandardWebhooksExample() {
        assertThat(Webhooks.signature(
                        "whsec_MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw",
                        "msg_p5jXN8AQM9LWM0D4loKWxJek",
                        1614265330,
                        "{\"test\": 2432232314}"))
                .isEqualTo("v1,g0hM9SsE+OTPJTGt/tmIKtSyZlE3uFJELVlNIOLJ1OE=");
    }
}
