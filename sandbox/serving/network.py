"""This computer's addresses, and which of them a class is likeliest to reach."""

import ipaddress
import re
import socket

import psutil

VIRTUAL = re.compile(
    r"br-|bridge|docker|tailscale|tap|u?tun|vbox|veth|virbr|virtual|vm|wg|zt", re.I
)
WIRELESS = re.compile(r"wi-?fi|wl", re.I)


def lan_addresses() -> list[str]:
    """Likeliest first: VPNs and virtual machines give a laptop addresses that no phone can use."""
    up = {name for name, stats in psutil.net_if_stats().items() if stats.isup}
    ranked = sorted(
        # An address that ends in 1 is usually this computer's side of a virtual network.
        (
            bool(VIRTUAL.match(name)),
            one.address.endswith(".1"),
            not WIRELESS.match(name),
            one.address,
        )
        for name, addresses in psutil.net_if_addrs().items()
        for one in addresses
        if name in up and one.family == socket.AF_INET and not is_local(one.address)
    )
    return [address for *_, address in ranked]


def is_local(host: str) -> bool:
    """Whether a host name or address is of no use to other computers."""
    try:
        address = ipaddress.ip_address(host)
    except ValueError:
        return host == "localhost"
    return address.is_loopback or address.is_unspecified or address.is_link_local
