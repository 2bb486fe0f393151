"""How a server is set up."""

import ipaddress
from dataclasses import dataclass
from pathlib import Path

from firecheck.models.place import Place
from firecheck.models.problems import InputError, Invalid

SHORTEST_TOKEN = 16


@dataclass(frozen=True)
class ServerSettings:
    """Who may reach a server, and how much it takes on."""

    host: str = "127.0.0.1"
    token: str | None = None
    names: tuple[str, ...] = ()
    """Further host names by which it may be reached."""
    workers: int = 2
    waiting: int = 30
    """How many more checks may wait their turn."""
    upload_bytes: int = 50_000_000
    seconds: float = 300
    office: Path | None = None

    def __post_init__(self) -> None:
        needs_token = self.token is not None or self.names or not is_loopback(self.host)
        if needs_token and len(self.token or "") < SHORTEST_TOKEN:
            raise InputError([Invalid("needs-token", length=SHORTEST_TOKEN).at(Place("--token"))])


def address_of(host: str) -> ipaddress.IPv4Address | ipaddress.IPv6Address | None:
    try:
        return ipaddress.ip_address(host.strip("[]"))
    except ValueError:
        return None


def is_loopback(host: str) -> bool:
    if host == "localhost":
        return True
    address = address_of(host)
    return address is not None and address.is_loopback
