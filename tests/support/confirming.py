"""A small pack and project, and an engineer who fills in the workbook of confirmations."""

import datetime

import openpyxl

import firecheck
from firecheck.models.provision import ProvisionUse
from firecheck.readers.supporting.confirmations import load_confirmations
from firecheck.reports.wording.wording import Wording
from firecheck.rules.loader import load_pack
from firecheck.writers.confirmations.rows import ExportedRows
from firecheck.writers.confirmations.workbook import confirmations_workbook

PACK = """\
pack: town
title: Town code
edition: "2020"
tables:
  - {id: most_speed, clause: Table 3, rows: {steel-sch40: 20 ft/s, otherwise: 10 ft/s}}
values:
  - {id: short_run, title: {en: short run, es: tramo corto}, value: 1 m}
classifications:
  - id: duty
    title: {en: Hose duty, es: Obligación de gabinetes}
    clause: "2"
    labels: {due: {en: due, es: se exigen}, free: {en: not due, es: no se exigen}}
    cases:
      - {value: due, clause: 2(a), when: floors > 3}
      - {value: due, clause: 2(b), when: floors > 1}
    otherwise: free
load_cases:
  - id: top
    title: {en: Top hose, es: Gabinete alto}
    hoses: {pick: highest, count: 1, flow: 100 gpm, min_pressure: 30 psi}
rules:
  - id: yard
    title: {en: Yard hydrants, es: Hidrantes de patio}
    when: floors > 50
    review: {en: Confirm one within 30 m., es: Confirme uno a menos de 30 m.}
  - id: speed
    clause: "8.10"
    title: {en: Water velocity, es: Velocidad del agua}
    note: A note.
    for: pipes
    cases: [top]
    when: length > short_run
    check: velocity
    at_most: most_speed(material)
  - id: hoses
    clause: "2"
    clause_from: duty
    title: {en: Hoses where due, es: Gabinetes donde se exigen}
    when: duty == 'due'
    check: count(hoses)
    at_least: 2
"""
# 100 gpm runs at 21.45 ft/s in 1 1/4 in pipe, and there is one hose: both rules that apply fail.
PROJECT = """\
format: 1
name: Shed
units: us
building: {floors: 2}
nodes: [{id: tank, elevation: 200}, {id: hose, elevation: 0}]
pipes: [{id: main, from: tank, to: hose, size: 1 1/4, length: 4, material: steel-sch40}]
supplies: [{id: tank, node: tank, kind: tank}]
hoses: [{node: hose, flow: 100, min_pressure: 30}]
scenarios: [{id: design, hoses: [hose]}]
"""
SIGNED = {"Who": "Engineer A", "When": datetime.date(2024, 3, 4)}
BOTH = {"Figure confirmed": "yes", "Clause confirmed": "yes", **SIGNED}


def rows_of(sheet):
    """Each row's cells by their headings."""
    headings, *rows = sheet.iter_rows()
    return [{heading.value: cell for heading, cell in zip(headings, row, strict=True)} for row in rows]


class Office:
    """A folder with the pack, the project and a fresh export."""

    def __init__(self, folder):
        self.folder = folder / "office"
        self.folder.mkdir()
        self.pack = folder / "town.yaml"
        self.pack.write_text(PACK, "utf-8")
        self.project = folder / "shed.yaml"
        self.project.write_text(PROJECT, "utf-8")
        self.file = self.folder / "confirmations.xlsx"
        self.export()

    def export(self, lang="en", packs=None):
        say = Wording(lang)
        loaded = [load_pack(path) for path in packs or [self.pack]]
        rows = ExportedRows(loaded, ProvisionUse({}, 0, ()), load_confirmations(self.folder), say)
        self.file.write_bytes(confirmations_workbook(rows, say, datetime.date(2024, 1, 1)))

    def edit(self, change):
        book = openpyxl.load_workbook(self.file)
        change(book)
        book.save(self.file)

    def mark(self, id, cells):
        def fill(book):
            [row] = [row for sheet in book.worksheets[1:3] for row in rows_of(sheet) if row["Identifier"].value == id]
            for heading, value in cells.items():
                row[heading].value = value

        self.edit(fill)

    def change_pack(self, old, new):
        assert old in PACK
        self.pack.write_text(PACK.replace(old, new), "utf-8")

    def review(self, pack=None):
        return firecheck.check(self.project, codes=[], packs=[pack or self.pack])

    def text(self, pack=None, **options):
        return " ".join(firecheck.render(self.review(pack), office=self.folder, detail="full", **options).split())

    def problems(self):
        return [(problem.code, str(problem.place).rpartition(":")[2]) for problem in self.loaded().problems]

    def loaded(self):
        return load_confirmations(self.folder)
