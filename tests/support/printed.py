"""Printed calculations, as their reader hands them on."""

from firecheck.models.project.printed import PrintedOrigin


def with_calculations(project, *calculations):
    origin = project.origin
    printed = PrintedOrigin(origin.place, origin.lines, origin.files, origin.warnings, calculations)
    return project.model_copy(update={"origin": printed})
