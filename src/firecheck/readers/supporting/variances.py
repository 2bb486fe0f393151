"""Reads a reviewer's file of variances."""

from pathlib import Path

from firecheck.models.records.record import validated
from firecheck.models.supporting.variances import Variances
from firecheck.readers.yaml import read_yaml


def load_variances(path: Path) -> Variances:
    return validated(Variances, read_yaml(path))
