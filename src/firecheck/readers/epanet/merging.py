"""Puts the network of an EPANET file into the project that names it."""

from firecheck.models.problems import Problem
from firecheck.models.project.project import SECTIONS
from firecheck.models.records.tree import Entries
from firecheck.readers.epanet import network_from
from firecheck.readers.merging import merge_section


def merge_network(root: Entries, text: str, file: str) -> list[Problem]:
    """Gives the warnings. Raises InputError."""
    network = network_from(text, file, with_units=True)
    for section, network_rows in network.root.items():
        has_own_scenarios = section == "scenarios" and root.get(section) is not None
        if section in SECTIONS and not has_own_scenarios:
            merge_section(root, section, network_rows)
    return list(network.warnings)
