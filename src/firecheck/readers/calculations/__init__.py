"""Reads a hydraulic calculation as its author printed it.

    sources -> layout/ -> columns -> rows -> network/ -> proof/ -> project_rows

`reading` runs these for one document, `section` for a project that names documents, and `alone` for a document that is
given in place of a project.
"""
