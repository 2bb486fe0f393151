"""Reads projects as people have them. Every format ends as an InputTree, from which the models are built.

A reader is a module with `read_project(path) -> InputTree`, listed in `formats.py`. `epanet` is the one to copy for
another program's files, `yaml` for keys that people type, and `tables` for their tables. Each reader:

- takes its bytes from `files.read_bytes`, which holds the limit on size, and puts their digest in `InputTree.files`;
- builds `Entries` and `Items` under the models' own keys, with each value as text and the `Place` where it was read;
- leaves it to `project.project_from` to judge those values, and the references between them;
- raises `InputError` where it cannot go on, puts any other fault in `InputTree.problems`, and tells in
  `InputTree.warnings` what it left out or took for granted. Their wording is in `models/problems.yaml`.

A drawing is no project by itself: see `drawn`.
"""
