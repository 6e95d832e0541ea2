package org.kvant.outgoing;

import inet.ipaddr.IPAddress;
import inet.ipaddr.IPAddressNetwork;
import inet.ipaddr.IPAddressString;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where a webhook may go: to the public internet, and to what the operator has allowed besides.
 *
 * @param own the networks that this machine is on, which may be public ones
 */
public record Networks(List<IPAddress> allowed, List<IPAddress> own) {
    /** By IANA's registries of special-purpose addresses, with multicast and the ranges that carry an IPv4 address. */
    private static final List<IPAddress> NOT_PUBLIC = Stream.of(
                    "0.0.0.0/8",
                    "10.0.0.0/8",
                    "100.64.0.0/10",
                    "127.0.0.0/8",
                    "169.254.0.0/16",
                    "172.16.0.0/12",
                    "192.0.0.0/24",
                    "192.0.2.0/24",
                    "192.88.99.0/24",
                    "192.168.0.0/16",
                    "198.18.0.0/15",
                    "198.51.100.0/24",
                    "203.0.113.0/24",
                    "224.0.0.0/3",
                    "::/3",
                    "4000::/2",
                    "8000::/1",
                    "2001::/23",
                    "2001:db8::/32",
                    "2002::/16",
                    "3fff::/20")
            .map(Networks::parse)
            .toList();

    public static Networks ofThisMachine(List<IPAddress> allowed) throws SocketException {
        return new Networks(
                allowed,
                NetworkInterface.networkInterfaces()
                        .flatMap(card -> card.getInterfaceAddresses().stream())
                        .map(bound -> valueOf(bound.getAddress()).toPrefixBlock(bound.getNetworkPrefixLength()))
                        .toList());
    }

    /** An address, or a range such as 10.1.0.0/16. */
    public static IPAddress parse(String text) {
        IPAddress range = text.isBlank() ? null : new IPAddressString(text).getAddress();
        if (range == null) {
            throw new IllegalArgumentException("'" + text + "' is not a network such as 10.1.0.0/16");
        }
        return range.toPrefixBlock();
    }

    public boolean admit(InetAddress address) {
        IPAddress value = valueOf(address);
        return allowed.stream().anyMatch(range -> range.contains(value))
                || Stream.concat(NOT_PUBLIC.stream(), own.stream()).noneMatch(range -> range.contains(value));
    }

    /** By its bytes, which leaves out an IPv6 zone. */
    private static IPAddress valueOf(InetAddress address) {
        return new IPAddressNetwork.IPAddressGenerator().from(address.getAddress());
    }
}
